import { InputError } from "../../model/errors.js";
import { refuseDeepNesting } from "../input/nesting.js";
import { type Field, recordRows } from "../input/record.js";
import type { TableRow } from "../input/row.js";
import type { ElementFormat } from "./format.js";
import { ommEntry } from "./omm.js";

/** A list of messages or a single one, with numbers bare (CelesTrak) or quoted (Space-Track). */
export const OMM_JSON: ElementFormat = {
  name: "OMM JSON",
  recognises: (text) => /^\s*[[{]/.test(text) && /"(MEAN_MOTION|NORAD_CAT_ID)"\s*:/i.test(text),
  parse: (text, source) => ({ entries: rowsOf(parseJson(text, source), source).map(ommEntry), warnings: [] }),
};

function parseJson(text: string, source: string): unknown {
  refuseDeepNesting(text, source);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error as SyntaxError).message.replace(/\s+/g, " ");
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? `, line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(`${source}${line}: the JSON is broken (${message}). If it was cut short, download it again.`);
  }
}

function rowsOf(json: unknown, source: string): TableRow[] {
  const records: unknown[] = Array.isArray(json) ? json : [json];
  const rowOf = recordRows(source, "record");
  const fieldOf = ([key, value]: [string, unknown]): Field => [key, typeof value === "object" ? "" : String(value)];
  return records.map((record, index) => rowOf(index + 1, Object.entries(record ?? {}).map(fieldOf)));
}
