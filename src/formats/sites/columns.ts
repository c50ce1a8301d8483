import { type Role, role } from "../input/column.js";
import { DELIMITERS, type DelimitedLine, decimalMarkOf, splitDelimited } from "../input/delimited.js";
import type { DecimalMark } from "../input/number.js";
import type { TableRow } from "../input/table.js";

/** Leaves room for products of two amounts, summed over every pair. */
const MAX_AMOUNT = 1e15;
const AMOUNT_ENDING = /^(\d{4}|max|est|total|count|k|m|thousands|millions?|usd|[kmgt]?(bps|bits|bytes))?$/;

/** A column of weights or demands. Only their proportions count, so a year or a unit after the name changes nothing. */
export function amountRole(names: readonly string[]): Role {
  return {
    ...role(names),
    unitOf: (key, name) => (key.startsWith(name) && AMOUNT_ENDING.test(key.slice(name.length)) ? 1 : undefined),
  };
}

/** Gives back a value that was read from the column, if it is in range. */
export function within(row: TableRow, column: string, value: number, [min, max]: [number, number], hint = ""): number {
  if (value >= min && value <= max) return value;
  throw row.error(`${column} is ${value}, but must be from ${min} to ${max.toLocaleString("en-US")}.${hint}`);
}

/** A weight or a demand. */
export function amount(row: TableRow, column: string): number {
  return within(row, column, row.number(column), [0, MAX_AMOUNT]);
}

export const widthOf = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** The rows of a file with no known header, parted as its last row is, without comments and the titles above them. */
export function bareRows(written: string, source: string): { lines: DelimitedLine[]; mark: DecimalMark } {
  const text = written.split("\n").map((line) => (/^#( |$)/.test(line.trimStart()) ? "" : line));
  const lastLine = text.findLast((line) => /\d/.test(line)) ?? text.findLast((line) => line.trim()) ?? "";
  const delimiter = DELIMITERS.find((candidate) => lastLine.includes(candidate));
  const parted = delimiter ? text : text.map((line) => line.trim().replace(/\s+/g, "\t"));
  const all = splitDelimited(parted.join("\n"), source, delimiter ?? "\t");
  const first = all.findIndex(({ cells }) => widthOf(cells) > 1 && (delimiter || /\d/.test(cells.join())));
  const lines = first < 0 ? [] : all.slice(first);
  return { lines, mark: decimalMarkOf(lines, delimiter ?? "\t") };
}
