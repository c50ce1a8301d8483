import { accessSync, constants, existsSync, lstatSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, option } from "../../model/errors.js";
import { explainWriteFault } from "./write-fault.js";

/** The path if it exists, or else the nearest above it that does. */
export function nearestFolder(path: string): string {
  let at = resolve(path);
  while (!existsSync(at) && at !== dirname(at)) at = dirname(at);
  return at;
}

/** Call it before the work begins. Making the folder would report a read-only disk as a missing path. */
export function checkWritable(dir: string, remedy?: string): void {
  try {
    const nearest = nearestFolder(dir);
    if (statSync(nearest).isDirectory()) accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw explainWriteFault(error, dir, remedy);
  }
}

/** For names that the product chooses within a folder. A link there leads somewhere that the user did not name. */
export function refuseLinks(dir: string, names: readonly string[]): void {
  if (!existsSync(dir) || !statSync(dir).isDirectory()) return;
  for (const path of names.map((name) => join(dir, name))) {
    const found = lstatSync(path, { throwIfNoEntry: false });
    if (!found || found.isFile() || found.isDirectory()) continue;
    const kind = found.isSymbolicLink() ? "a symbolic link" : "a pipe or a device";
    throw new InputError(`${path} is ${kind}, and nothing is written through it. Remove it, or move it away.`);
  }
}

/** Refuses a folder in which these files could not be written, or would replace others. */
export function checkRoomFor(dir: string, names: readonly string[], force = false): void {
  if (existsSync(dir) && !statSync(dir).isDirectory())
    throw new InputError(`${dir} is a file. Give ${option("out")} a folder.`);
  checkWritable(dir);
  refuseLinks(dir, names);
  const taken = force ? undefined : names.find((name) => existsSync(join(dir, name)));
  if (taken)
    throw new InputError(`${join(dir, taken)} exists. Name another folder, or add ${option("force")} to replace it.`);
}
