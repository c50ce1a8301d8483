import { InputError } from "../../errors.js";
import { quote, readTextWithNames } from "../input/text.js";
import type { ElementFile, ElementFormat } from "./format.js";
import { OMM_CSV } from "./omm-csv.js";
import { OMM_JSON } from "./omm-json.js";
import { TLE } from "./tle.js";

/** Tried in order. TLE is last, because Space-Track's OMM files carry TLE lines as well. */
const FORMATS: ElementFormat[] = [OMM_JSON, OMM_CSV, TLE];

export const ELEMENT_FORMAT_NAMES = FORMATS.map((format) => format.name).join(", ");

export const looksLikeElements = (text: string): boolean => FORMATS.some((format) => format.recognises(text));

export async function readElements(path: string): Promise<ElementFile> {
  const { text, warnings } = await readTextWithNames(path);
  const file = parseElements(text, path);
  return { ...file, warnings: [...warnings, ...file.warnings] };
}

/** At least one element set, in whichever format the text turns out to be. */
export function parseElements(text: string, source: string): ElementFile {
  const file = FORMATS.find((format) => format.recognises(text))?.parse(text, source);
  if (file && file.entries.length > 0) return file;
  throw new InputError(`${source}: no element sets (${ELEMENT_FORMAT_NAMES}) were found. ${describeFound(text)}`);
}

export function describeFound(text: string): string {
  if (text.trim() === "") return "The file is empty.";
  if (/CCSDS_OMM_VERS/.test(text.slice(0, 2000))) return "It is OMM as XML or KVN: download it as CSV or JSON.";
  const kind = /<(!doctype html|html)/i.test(text.slice(0, 2000)) ? "is a web page that starts" : "starts";
  return `The file ${kind} ${quote(text)}. If it is a failed download, fetch it again.`;
}
