import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../../model/errors.js";
import { type DecimalMark, findDecimalMark } from "./number.js";

/** The comma comes last, as files with another delimiter often have decimal commas. */
export const DELIMITERS = ["\t", ";", "|", ","] as const;

export interface DelimitedLine {
  line: number;
  cells: string[];
}

/** The trimmed cells of every row from `firstLine` on, without blank rows. */
export function splitDelimited(text: string, source: string, delimiter: string, firstLine = 1): DelimitedLine[] {
  let start = 0;
  for (let line = 1; line < firstLine; line++) start = text.indexOf("\n", start) + 1;
  const rows: DelimitedLine[] = [];
  try {
    parse(text.slice(start), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      trim: delimiter !== "\t",
      on_record: (record: string[], { lines }) => {
        const cells = record.map((cell) => cell.trim());
        if (cells.some(Boolean)) rows.push({ line: firstLine - 1 + lines, cells });
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const line = (rows.at(-1)?.line ?? firstLine - 1) + 1;
    throw new InputError(`${source}, line ${line}: a quoted cell is not closed properly. Check its quotation marks.`);
  }
  return rows;
}

/** Where the numbers do not show it, semicolons are taken as the sign of a spreadsheet that writes decimal commas. */
export function decimalMarkOf(rows: DelimitedLine[], delimiter: string): DecimalMark {
  function* everyCell() {
    for (const { cells } of rows) yield* cells;
  }
  return findDecimalMark(everyCell()) ?? (delimiter === ";" ? "," : null);
}
