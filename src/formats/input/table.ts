import { InputError } from "../../model/errors.js";
import { role } from "./column.js";
import { DELIMITERS, type DelimitedLine, decimalMarkOf, splitDelimited } from "./delimited.js";
import { columnKey, Layout, TableRow } from "./row.js";
import { quote, readText } from "./text.js";

export type { TableRow };

/** How far down a header is looked for, past titles and comments. */
export const MAX_LINES_ABOVE_HEADER = 100;

export interface Header {
  line: number;
  delimiter: string;
  /** Those of the wanted columns that it lacks. */
  missing: string[];
}

/** The rows of a delimited file whose header has the `required` columns, in any order and case, among others. */
export async function readTable(path: string, required: readonly string[]): Promise<TableRow[]> {
  return parseTable(await readText(path), path, required);
}

export function parseTable(text: string, source: string, required: readonly string[]): TableRow[] {
  const found = findHeader(text, required);
  if (!found) {
    const seen = text.trim() ? `it starts ${quote(text)}` : "it is empty";
    throw new InputError(`${source}: the file needs a header with ${required.join(", ")}, but ${seen}.`);
  }
  if (found.missing.length > 0) {
    throw new InputError(`${source}, line ${found.line}: the header lacks ${found.missing.join(", ")}.`);
  }
  const [header, ...lines] = splitDelimited(text, source, found.delimiter, found.line);
  const layout = new Layout(source, header.cells, decimalMarkOf(lines, found.delimiter), "line", found.line);
  for (const name of required) layout.require(role([name]));
  // Files joined end to end repeat their header.
  const isHeader = (cells: string[]) => header.cells.every((name, index) => name === cells[index]);
  return rowsUnder(
    layout,
    lines.filter(({ cells }) => !isHeader(cells)),
  );
}

export function rowsUnder(layout: Layout, lines: DelimitedLine[]): TableRow[] {
  return lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    row.refuseCellsPast(layout.columns.length);
    return row;
  });
}

/** The line near the top, and the delimiter, that give the most of the `wanted` columns. Null if none gives any. */
export function findHeader(text: string, wanted: readonly string[]): Header | null {
  let best: Header | null = null;
  for (const [index, line] of text.split("\n", MAX_LINES_ABOVE_HEADER).entries()) {
    for (const delimiter of DELIMITERS) {
      const keys = new Set(line.slice(0, 100_000).split(delimiter).map(columnKey));
      const missing = wanted.filter((name) => !keys.has(columnKey(name)));
      if (missing.length < (best?.missing ?? wanted).length) best = { line: index + 1, delimiter, missing };
    }
    if (best?.missing.length === 0) break;
  }
  return best;
}
