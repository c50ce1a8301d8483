// Tables whose columns are known by their roles, not by fixed names.
import { InputError } from "../../model/errors.js";
import { findColumn, findNamesake, type Role } from "./column.js";
import { DELIMITERS, type DelimitedLine, decimalMarkOf, splitDelimited } from "./delimited.js";
import { parseNumber } from "./number.js";
import { Layout, type TableRow } from "./row.js";
import { MAX_LINES_ABOVE_HEADER, rowsUnder } from "./table.js";

/** Aligned reports part their columns with runs of spaces, and have single ones within a cell. */
const SEPARATORS = [...DELIMITERS, / {2,}/g, / +/g];
const COMMENT = /^[ \t]{0,80}(#|%|\/\/)( |$)/;
const RULE = /^[-=: ]*$/;

export interface Table {
  layout: Layout;
  rows: TableRow[];
}

export type HeaderTest = (cells: string[]) => boolean;

/** A column in an unknown unit counts, so that its reader can say what is wrong with it. */
export function hasRoles(...roles: Role<unknown>[]): HeaderTest {
  return (cells) => roles.every((role) => findColumn(cells, role) ?? findNamesake(cells, role));
}

/** The first line near the top that passes the test, and what parts its cells. A header may be written as a comment. */
export function locateHeader(text: string, isHeader: HeaderTest): { line: number; separator: string | RegExp } | null {
  const lines = text.split("\n", MAX_LINES_ABOVE_HEADER).map((line) => line.slice(0, 10_000));
  for (const [index, line] of lines.entries()) {
    const bare = line.replace(COMMENT, "").trim();
    const width = (row: string, separator: string | RegExp) => row.trim().split(separator).length;
    const below = lines.slice(index + 1).find((row) => row.trim()) ?? "";
    const fitsBelow = (separator: string | RegExp) =>
      !COMMENT.test(below) && /\d/.test(below) && width(below, separator) === width(bare, separator);
    const separator = SEPARATORS.find((candidate) => {
      // Prose that happens to name the columns is no header.
      const isSpaced = typeof candidate !== "string";
      if (COMMENT.test(line) ? !fitsBelow(candidate) : isSpaced && /[,;|\t]/.test(below)) return false;
      return isHeader(bare.split(candidate));
    });
    if (separator) return { line: index + 1, separator };
  }
  return null;
}

const countNumbers = (cells: string[]) => cells.filter((cell) => parseNumber(cell) !== null).length;

/**
 * Each header that passes the test, with the rows below it; none if there is no such header. Cells are parted by a
 * delimiter or by spaces. Titles, comments and ruled lines are skipped.
 */
export function findTables(text: string, source: string, isHeader: HeaderTest): Table[] {
  const found = locateHeader(text, isHeader);
  if (!found) return [];
  const { line: first, separator } = found;
  const delimiter = typeof separator === "string" ? separator : "\t";
  const written = text.split("\n").map((line, index) => {
    if (COMMENT.test(line) && index !== first - 1) return "";
    const bare = line.replace(COMMENT, "");
    if (typeof separator === "string") return bare;
    return bare
      .trim()
      .replace(/(\d{4}-\d\d-\d\d) (\d\d:)/, "$1T$2")
      .replace(separator, "\t");
  });
  const headless = written.slice(0, first - 1).findIndex((line) => countNumbers(line.split(delimiter)) >= 3);
  if (headless >= 0) {
    throw new InputError(
      `${source}, line ${headless + 1}: this row has no header like line ${first} above it. Add one.`,
    );
  }
  const lines = splitDelimited(written.join("\n"), source, delimiter, first);
  const mark = decimalMarkOf(lines, delimiter);
  return splitAtHeaders(lines, isHeader).map(([header, ...below]) => {
    const layout = new Layout(source, header.cells, mark, "line", header.line);
    return { layout, rows: rowsUnder(layout, below) };
  });
}

function splitAtHeaders(lines: DelimitedLine[], isHeader: HeaderTest): DelimitedLine[][] {
  const isTitle = ({ cells }: DelimitedLine) =>
    countNumbers(cells) === 0 && cells.filter((cell) => /\d/.test(cell)).length <= 1;
  const tables: DelimitedLine[][] = [];
  for (const line of lines) {
    const table = tables[tables.length - 1];
    if (!table || (line.cells.every((cell) => parseNumber(cell) === null) && isHeader(line.cells))) {
      while (table?.length > 1 && isTitle(table[table.length - 1])) table.pop();
      tables.push([line]);
    } else if (!line.cells.every((cell) => RULE.test(cell))) table.push(line);
  }
  return tables;
}
