/** What a file uses between the whole part of a number and its fraction; null where nothing in it shows. */
export type DecimalMark = "." | "," | null;

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Reads as a thousand or more in one country, and as a fraction in the next. */
const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A finite number, with a decimal point or comma. Null for anything else, such as an empty cell or `0x10`. */
export function parseNumber(text: string): number | null {
  const plain = text.trim().replace("\u2212", "-").replace(",", ".");
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : null;
}

/** The mark of the first number that can be read only one way. */
export function findDecimalMark(cells: Iterable<string>): DecimalMark {
  for (const cell of cells) {
    const mark = cell.includes(",") ? "," : cell.includes(".") ? "." : null;
    if (mark && !GROUPED.test(cell) && parseNumber(cell) !== null) return mark;
  }
  return null;
}

/** Whether the mark in a number like `1,234` may be grouping its thousands. */
export function isAmbiguous(text: string, mark: DecimalMark): boolean {
  return GROUPED.test(text) && !text.includes(mark ?? ".");
}
