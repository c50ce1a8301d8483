import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeWholeFile } from "../formats/output/write-file.js";
import { InputError, option } from "../model/errors.js";

/** Call it before the work begins, so that a refusal costs nothing. */
export function checkRoomFor(dir: string, names: readonly string[], force = false): void {
  if (existsSync(dir) && !statSync(dir).isDirectory())
    throw new InputError(`${dir} is a file. Give ${option("out")} a folder.`);
  const taken = force ? undefined : names.find((name) => existsSync(join(dir, name)));
  if (taken)
    throw new InputError(`${join(dir, taken)} exists. Name another folder, or add ${option("force")} to replace it.`);
}

/** Each file appears only when it is complete, and other files in the folder are left alone. */
export async function writeFiles(dir: string, files: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(files)) await writeWholeFile(join(dir, name), [text]);
}
