import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { readFault, STANDARD_INPUT } from "./bytes.js";

/** Puts `sat2` before `sat10`, in any locale. */
export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

const statOrNull = (path: string) => stat(path).catch(() => null);

export async function isFolder(path: string): Promise<boolean> {
  return path !== STANDARD_INPUT && ((await statOrNull(path))?.isDirectory() ?? false);
}

/** The paths in a folder, without the hidden ones. `others` are subfolders, pipes and broken links. */
export async function listFolder(folder: string): Promise<{ files: string[]; others: string[] }> {
  const names = await readdir(folder).catch((error) => {
    throw readFault(folder, error);
  });
  const listing = { files: [] as string[], others: [] as string[] };
  for (const name of names.filter((name) => !name.startsWith(".")).sort(naturalOrder)) {
    const path = join(folder, name);
    ((await statOrNull(path))?.isFile() ? listing.files : listing.others).push(path);
  }
  return listing;
}
