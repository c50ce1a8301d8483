import { InputError } from "../../errors.js";
import type { ElementFile } from "../elements/format.js";
import { describeFound, ELEMENT_FORMAT_NAMES, looksLikeElements, parseElements } from "../elements/read.js";
import { sourceName } from "../input/bytes.js";
import { isFolder, listFolder } from "../input/folder.js";
import { readTextWithNames } from "../input/text.js";

export async function readOrbitFiles(paths: readonly string[]): Promise<ElementFile> {
  const files: ElementFile[] = [];
  for (const given of paths) {
    for (const path of (await isFolder(given)) ? (await listFolder(given)).files : [given]) {
      const { text, warnings } = await readTextWithNames(path);
      const source = sourceName(path);
      if (!looksLikeElements(text)) {
        throw new InputError(`${source}: these are not element sets (${ELEMENT_FORMAT_NAMES}). ${describeFound(text)}`);
      }
      const file = parseElements(text, source);
      files.push({ ...file, warnings: [...warnings, ...file.warnings] });
    }
  }
  if (files.length === 0) throw new InputError(`${paths[0]}: the folder holds no files.`);
  return { entries: files.flatMap((file) => file.entries), warnings: files.flatMap((file) => file.warnings) };
}
