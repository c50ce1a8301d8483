import { existsSync } from "node:fs";
import { SCHEMA_FILE } from "../formats/json-schema/json-schema.js";
import { writeWholeFile } from "../formats/output/write-file.js";
import { scenarioTemplate } from "../formats/scenario/template.js";
import { InputError, option } from "../model/errors.js";

/** Gives a commented scenario to start from, and writes it to any file that is named. */
export async function init(file: string | null, { preset, force }: { preset?: string; force?: boolean }) {
  // Editors that use the YAML language server then complete and check the keys.
  const text = `# yaml-language-server: $schema=${SCHEMA_FILE}\n${scenarioTemplate(preset)}`;
  if (file === null) return text;
  if (!force && existsSync(file)) {
    throw new InputError(`${file} exists. Name another file, or add ${option("force")} to replace it.`);
  }
  await writeWholeFile(file, [text]);
  return text;
}
