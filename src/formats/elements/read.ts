import { InputError } from "../../model/errors.js";
import { quote } from "../input/text.js";
import type { ElementFile, ElementFormat } from "./format.js";
import { ELEMENTS_JSON } from "./json.js";
import { OMM_KVN } from "./omm-kvn.js";
import { OMM_XML } from "./omm-xml.js";
import { ELEMENT_TABLE, TLE_TABLE } from "./tables.js";
import { TLE } from "./tle.js";

/** Tried in order. TLE is last, because Space-Track's OMM files carry TLE lines as well. */
const FORMATS: ElementFormat[] = [ELEMENTS_JSON, OMM_XML, OMM_KVN, ELEMENT_TABLE, TLE_TABLE, TLE];

const ELEMENT_FORMAT_NAMES = FORMATS.map((format) => format.name).join(", ");

export const looksLikeElements = (text: string): boolean => FORMATS.some((format) => format.recognises(text));

/** At least one element set, in whichever format the text turns out to be. */
export function parseElements(text: string, source: string): ElementFile {
  const file = FORMATS.find((format) => format.recognises(text))?.parse(text, source);
  if (file && file.entries.length > 0) return file;
  throw new InputError(`${source}: no element sets (${ELEMENT_FORMAT_NAMES}) were found. ${describeFound(text)}`);
}

export function describeFound(text: string): string {
  if (text.trim() === "") return "The file is empty.";
  const top = text.slice(0, 2000);
  const isPage = /<(!doctype html|html)/i.test(top);
  const isData = !isPage && (top.match(/\d+(\.\d+)?/g) ?? []).length >= 6;
  const advice = isData
    ? "A table needs a header that names time, latitude, longitude and altitude; or time, x, y and z; " +
      "or semi_major_axis, inclination, raan and mean_anomaly."
    : "If it is a failed download, fetch it again.";
  return `The file ${isPage ? "is a web page that starts" : "starts"} ${quote(text)}. ${advice}`;
}
