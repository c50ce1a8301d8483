import type { KeyedTables } from "../../metrics/tables.js";

/** The locale is fixed, so that the output reads the same on every machine. */
export function decimal(value: number, mostDecimals = 0): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: mostDecimals });
}

export function duration(timeS: number): string {
  if (timeS < 9.95) return `${timeS.toFixed(1)} s`;
  const wholeS = Math.round(timeS);
  if (wholeS < 60) return `${wholeS} s`;
  if (wholeS < 3600) return `${Math.floor(wholeS / 60)} min ${wholeS % 60} s`;
  return `${Math.floor(wholeS / 3600)} h ${Math.floor(wholeS / 60) % 60} min`;
}

const MAX_RANGES = 12;

/** Rising whole numbers as "0-3, 7, 9-12". */
export function ranges(values: readonly number[]): string {
  const firsts = values.filter((value, at) => values[at - 1] !== value - 1);
  const lasts = values.filter((value, at) => values[at + 1] !== value + 1);
  const parts = firsts.map((first, at) => (first === lasts[at] ? `${first}` : `${first}-${lasts[at]}`));
  return parts.slice(0, MAX_RANGES).join(", ") + (parts.length > MAX_RANGES ? " and more" : "");
}

export const statesText = (states: readonly number[]): string =>
  `state${states.length === 1 ? "" : "s"} ${ranges(states)}`;

export function tablesText({ tables, key }: KeyedTables): string {
  return [...tables.map(({ title, rows }) => (title ? `${title}\n` : "") + table(rows)), key].join("\n\n");
}

/** Aligned columns: the first to the left and the rest to the right. */
export function table(rows: readonly string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  return rows.map((row) => row.map(pad).join("   ").trimEnd()).join("\n");
}
