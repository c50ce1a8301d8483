import { leadingJsonKeys, parseJson } from "../input/json.js";
import { fieldsOf, isGroup, recordRows } from "../input/record.js";
import { unusedWarnings } from "../input/unused.js";
import { isElementHeader } from "./columns.js";
import type { ElementFormat } from "./format.js";
import { elementsOfRows } from "./records.js";

const OMM_KEY = /"(MEAN_MOTION|NORAD_CAT_ID)"\s*:/i;
const QUOTED_TLE = /("|\\n)1 [ \dA-Z]{4}\d[A-Z ] .{0,20}\d\.\d{4}/;

/** Records with OMM's keys, classical elements or a TLE's lines. Numbers may be bare (CelesTrak) or quoted (Space-Track). */
export const ELEMENTS_JSON: ElementFormat = {
  name: "JSON",
  recognises(text) {
    const keys = leadingJsonKeys(text);
    // A scenario's shell may have been given such keys by mistake.
    if (!/^\s*[[{]/.test(text) || keys.includes("shells") || keys.includes("per_plane")) return false;
    return isElementHeader(keys) || OMM_KEY.test(text) || QUOTED_TLE.test(text.slice(0, 20_000));
  },
  parse(text, source) {
    const beside: string[] = [];
    const rowOf = recordRows(source, "record");
    const records = recordsOf(parseJson(text, source), beside);
    const file = elementsOfRows(records.map((record, index) => rowOf(index + 1, fieldsOf(record))));
    return { ...file, warnings: [...file.warnings, ...unusedWarnings(source, "key", beside)] };
  },
};

/** A list, lists inside a wrapper whose other keys go to `beside`, records under their names, or a single record. */
function recordsOf(json: unknown, beside: string[]): unknown[] {
  if (Array.isArray(json)) return json.every((item) => typeof item === "string") ? [json] : json;
  if (!isGroup(json)) return [json];
  const entries = Object.entries(json);
  const holdsList = (value: unknown): boolean =>
    isGroup(value) && Object.values(value).some(Array.isArray(value) ? isGroup : holdsList);
  if (holdsList(json)) {
    for (const [key, value] of entries) if (!holdsList(value)) beside.push(key);
    return entries.flatMap(([, value]) => (holdsList(value) ? recordsOf(value, beside) : []));
  }
  const isRecord = (value: unknown) =>
    isGroup(value) && (isElementHeader(fieldsOf(value).map(([key]) => key)) || QUOTED_TLE.test(JSON.stringify(value)));
  if (!entries.every(([, value]) => isRecord(value))) return [json];
  return entries.map(([name, value]) => (Array.isArray(value) ? { name, tle: value } : { name, ...value }));
}
