import { InputError } from "../../errors.js";
import { refuseDeepNesting } from "../input/nesting.js";
import { Layout, TableRow } from "../input/row.js";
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
  let layout: Layout | undefined;
  let layoutKeys = "";
  return records.map((record, index) => {
    const fields = Object.entries(record ?? {});
    const keys = fields.map(([key]) => key);
    if (!layout || keys.join() !== layoutKeys) layout = new Layout(source, keys, ".", "record");
    layoutKeys = keys.join();
    const cells = fields.map(([, value]) => (typeof value === "object" ? "" : String(value).trim()));
    return new TableRow(layout, index + 1, cells);
  });
}
