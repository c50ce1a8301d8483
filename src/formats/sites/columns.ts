import type { DelimitedLine } from "../input/delimited.js";
import { columnKey } from "../input/row.js";
import type { TableRow } from "../input/table.js";

/** Leaves room for products of two amounts, summed over every pair. */
const MAX_AMOUNT = 1e15;

/** The first of a column's accepted names that the header has. */
export function columnAmong(header: readonly string[], names: readonly string[]): string | undefined {
  return names.find((name) => header.some((cell) => columnKey(cell) === columnKey(name)));
}

export function numberWithin(row: TableRow, column: string, least: number, most: number, hint = ""): number {
  const value = row.number(column);
  if (value >= least && value <= most) return value;
  throw row.error(`${column} is ${value}, but must be from ${least} to ${most.toLocaleString("en-US")}.${hint}`);
}

/** A weight or a demand. */
export function amount(row: TableRow, column: string): number {
  return numberWithin(row, column, 0, MAX_AMOUNT);
}

/** Empties the lines that start with `# `, keeping the line numbers. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*#( .*)?$/gm, "");
}

/** The rows without the titles above them, which fill only their first cell. */
export function belowTitle(lines: DelimitedLine[]): DelimitedLine[] {
  const first = lines.findIndex(({ cells }) => cells.slice(1).some(Boolean));
  return lines.slice(Math.max(0, first));
}
