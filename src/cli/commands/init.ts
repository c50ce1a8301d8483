import { existsSync } from "node:fs";
import type { Command } from "commander";
import { SCHEMA_FILE } from "../../formats/json-schema/json-schema.js";
import { writeWholeFile } from "../../formats/output/write-file.js";
import { scenarioTemplate } from "../../formats/scenario/template.js";
import { InputError } from "../../model/errors.js";
import { examples, printStream, tell } from "../print/output.js";

async function init(file: string, { preset, force }: { preset?: string; force?: boolean }): Promise<void> {
  // Editors that use the YAML language server then complete and check the keys.
  const text = `# yaml-language-server: $schema=${SCHEMA_FILE}\n${scenarioTemplate(preset)}`;
  if (file === "-") return printStream([text]);
  if (!force && existsSync(file))
    throw new InputError(`${file} exists. Name another file, or add --force to replace it.`);
  await writeWholeFile(file, [text]);
  tell(`Wrote ${file}. Edit it, then give it to orbweave plan.`);
}

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write a commented scenario file to start from")
    .argument("[file]", "the file to write, or - for standard output", "scenario.yaml")
    .option("--preset <name>", "start from this preset")
    .option("--force", "replace the file if it exists")
    .addHelpText("after", examples("init", "init mine.yaml --preset iridium"))
    .action(init);
}
