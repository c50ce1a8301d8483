import { InputError } from "../../model/errors.js";
import { parseNumber } from "../input/number.js";
import { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { amount, bareRows, widthOf } from "./columns.js";

export const TRAFFIC_FORMS =
  "Give a pair list with the header from,to,demand, or a matrix with site names above and beside it";

export type Entry = [from: number, to: number, demand: number];
export type Lookup = (row: TableRow, written: string) => number;

export function* matrixEntries(text: string, source: string, sites: number, lookup: Lookup): Generator<Entry> {
  const { lines, mark } = bareRows(text, source);
  if (lines.length < 2) {
    throw new InputError(
      `${source}: the file ${text.trim() ? `starts ${quote(text)}` : "is empty"}. ${TRAFFIC_FORMS}.`,
    );
  }
  const columns = Array.from({ length: widthOf(lines[0].cells) }, (_, index) => `column ${index + 1}`);
  const layout = new Layout(source, columns, mark);
  const rows = lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    if (widthOf(cells) <= columns.length) return row;
    throw row.error(`this row has ${widthOf(cells)} cells, but line ${lines[0].line} has ${columns.length}.`);
  });

  if (parseNumber(lines[0].cells[0]) !== null) {
    if (rows.length !== sites || columns.length !== sites) {
      throw rows[0].error(
        `a matrix without names must be ${sites} by ${sites}, not ${rows.length} by ${columns.length}. ${TRAFFIC_FORMS}.`,
      );
    }
    for (const [from, row] of rows.entries())
      for (const [to, column] of columns.entries()) yield [from, to, amount(row, column)];
    return;
  }
  const labelled = columns.slice(1);
  const withForms: Lookup = (row, written) => {
    try {
      return lookup(row, written);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${error.message}\n${TRAFFIC_FORMS}.`) : error;
    }
  };
  const targets = labelled.map((column) => withForms(rows[0], rows[0].text(column)));
  for (const row of rows.slice(1)) {
    const from = lookup(row, row.text(columns[0]));
    for (const [at, column] of labelled.entries()) if (row.text(column)) yield [from, targets[at], amount(row, column)];
  }
}
