import { InputError } from "../../model/errors.js";
import { type Field, isKvnComment, kvnField, recordRows } from "../input/record.js";
import { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import type { EphemerisFile, EphemerisFormat } from "./format.js";
import { joinFiles, oemSegment } from "./oem.js";

/** A time, a position and a velocity, with or without an acceleration. */
const STATE_WIDTHS = [7, 10];

export const OEM_KVN: EphemerisFormat = {
  name: "OEM",
  recognises: (text) => /^[ \t]{0,80}CCSDS_OEM_VERS[ \t]{0,80}=/im.test(text.slice(0, 100_000)),
  parse,
};

function parse(text: string, source: string, stem: string): EphemerisFile {
  const layout = new Layout(source, ["EPOCH", "X", "Y", "Z"], ".");
  const blocks: { line: number; meta: Field[]; states: TableRow[] }[] = [];
  let part: "header" | "meta" | "states" | "covariance" = "header";
  for (const [index, written] of text.split("\n").entries()) {
    const line = written.trim();
    if (isKvnComment(line)) continue;
    const refuse = (expected: string) =>
      new InputError(`${source}, line ${index + 1}: ${quote(line)} is not ${expected}. Restore the line.`);
    const word = line.toUpperCase();
    const field = kvnField(line);
    const block = blocks[blocks.length - 1];
    if (word === "META_START") {
      blocks.push({ line: index + 1, meta: [], states: [] });
      part = "meta";
    } else if (field?.[0] === "CCSDS_OEM_VERS") part = "header";
    else if (part === "meta") {
      if (word === "META_STOP") part = "states";
      else if (field) block.meta.push(field);
      else throw refuse("KEY = value or META_STOP");
    } else if (part === "covariance") {
      if (word === "COVARIANCE_STOP") part = "states";
    } else if (part === "header") {
      if (word === "META_STOP") throw refuse("below a META_START");
    } else if (word === "COVARIANCE_START") part = "covariance";
    else {
      const cells = line.split(/\s+/);
      if (!STATE_WIDTHS.includes(cells.length)) throw refuse("a time, a position and a velocity");
      block.states.push(new TableRow(layout, index + 1, cells.slice(0, 4)));
    }
  }
  const rowOf = recordRows(source, "segment from line");
  return joinFiles(blocks.map(({ line, meta, states }) => oemSegment(rowOf(line, meta), states, source, stem)));
}
