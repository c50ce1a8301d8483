import type { DemandMap } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { DELIMITERS, decimalMarkOf, splitDelimited } from "../input/delimited.js";
import { parseNumber } from "../input/number.js";
import { Layout, TableRow } from "../input/row.js";
import { quote, readText } from "../input/text.js";

const MAX_GRID_BYTES = 32 * 2 ** 20;
/** Leaves room for products of two levels, summed over every pair, in single precision. */
const MAX_LEVEL = 1e15;
/** A spreadsheet's error cells start with `#` too. */
const COMMENT = /^\s*#(?!N\/A|[A-Z/0]+[!?]|#+[,;\t])/;
/** A row of these is damaged data, not a title to skip. */
const FAILED_NUMBER = /^(nan|n\/?a|null|-?inf(inity)?|-|#.*)$/i;
/** A first row that counts up this far is a header of column numbers. */
const MIN_NUMBERED_COLUMNS = 12;

export async function readDemandMap(path: string): Promise<DemandMap> {
  return parseDemandMap(await readText(path, MAX_GRID_BYTES), path);
}

/** Rows of levels with no labels. Lines above them that hold no number are a title, and `#` starts a comment line. */
export function parseDemandMap(written: string, source: string): DemandMap {
  const text = written.split("\n").map((line) => (COMMENT.test(line) ? "" : line));
  const lastLine = text.findLast((line) => /\d/.test(line))?.trim() ?? "";
  const delimiter = DELIMITERS.find((candidate) => lastLine.includes(candidate));
  const delimited = delimiter ? text : text.map((line) => line.trim().replace(/\s+/g, "\t"));
  const all = splitDelimited(delimited.join("\n"), source, delimiter ?? "\t");
  const first = all.findIndex(({ cells }) => mostlyNumbers(cells));
  if (first < 0) {
    const seen = written.trim() ? `starts ${quote(written)}` : "is empty";
    throw new InputError(`${source}: a demand grid is rows of numbers, but the file ${seen}.`);
  }

  const lines = all.slice(first);
  const widthOf = (cells: string[]) => cells.findLastIndex(Boolean) + 1;
  const columns = Array.from({ length: widthOf(lines[0].cells) }, (_, index) => `column ${index + 1}`);
  const layout = new Layout(source, columns, decimalMarkOf(lines, delimiter ?? "\t"));
  const grid = lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    if (widthOf(cells) === columns.length) return columns.map((column) => levelAt(row, column));
    throw row.error(`this row has ${widthOf(cells)} levels, but line ${lines[0].line} has ${columns.length}.`);
  });
  if (columns.length >= MIN_NUMBERED_COLUMNS && grid[0].every((level, column) => level === grid[0][0] + column)) {
    throw new InputError(`${source}, line ${lines[0].line}: this row numbers the columns. Remove it, and any labels.`);
  }
  if (grid.some((row) => row.some((level) => level > 0))) return grid;
  throw new InputError(`${source}: every level is 0, which leaves no demand to plan for. Raise some, or use uniform.`);
}

function mostlyNumbers(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.filter((cell) => parseNumber(cell) !== null || FAILED_NUMBER.test(cell)).length >= filled.length / 2;
}

function levelAt(row: TableRow, column: string): number {
  const level = row.number(column);
  if (level >= 0 && level <= MAX_LEVEL) return level;
  throw row.error(`${column} is ${level}, but a level must be 0 to ${MAX_LEVEL.toExponential()}. Remove any labels.`);
}
