import { InputError } from "../../model/errors.js";
import { type Column, columnKey, findColumn, findNamesake, type Role } from "./column.js";
import { type DecimalMark, isAmbiguous, parseNumber } from "./number.js";
import { quote } from "./text.js";

export { columnKey };

/** What a row's position counts, for messages. */
export type RowUnit = "line" | "record" | "segment" | "message from line" | "segment from line";

/** What the rows of one table share. It notes the columns that are asked for, so that the others can be named. */
export class Layout {
  private readonly byKey: Map<string, number>;
  private readonly byName = new Map<string, number>();

  constructor(
    readonly source: string,
    readonly columns: readonly string[],
    readonly decimalMark: DecimalMark,
    readonly unit: RowUnit = "line",
    /** Of the header or, for records, of the first that has these keys. */
    private readonly line = 1,
  ) {
    this.byKey = new Map(columns.map((name, index) => [columnKey(name), index]));
  }

  /** −1 for a column that is not there. */
  indexOf(column: string): number {
    const known = this.byName.get(column);
    if (known !== undefined) return known;
    const index = this.byKey.get(columnKey(column)) ?? -1;
    this.byName.set(column, index);
    return index;
  }

  find<Unit>(role: Role<Unit>): Column<Unit> | undefined {
    const column = findColumn(this.columns, role);
    const copies = column ? this.columns.filter((name) => columnKey(name) === columnKey(column.name)) : [];
    if (copies.length > 1) throw this.error(`the header has ${copies[0]} twice. Remove one.`);
    return column;
  }

  require<Unit>(role: Role<Unit>): Column<Unit> {
    const column = this.find(role);
    if (column) return column;
    const name = role.names[0];
    const namesake = findNamesake(this.columns, role);
    if (namesake && role.units.length > 0) {
      throw this.error(`${quote(namesake)} cannot be read as the ${name}. Give it in ${role.units.join(", ")}.`);
    }
    throw this.error(`${this.unit === "line" ? "the header" : "this record"} lacks ${name}. Add it.`);
  }

  /** The indices of the columns that no row has been asked for. */
  unread(): number[] {
    const read = new Set(this.byName.values());
    return [...this.columns.keys()].filter((index) => !read.has(index));
  }

  error(message: string): InputError {
    return new InputError(`${this.source}, ${this.unit} ${this.line}: ${message}`);
  }
}

/** One row of a table. A cell that cannot be read as asked raises an error with the file, line and column. */
export class TableRow {
  constructor(
    readonly layout: Layout,
    /** Counted from 1, as an editor shows it. */
    readonly line: number,
    readonly cells: readonly string[],
  ) {}

  /** Trimmed, and empty where the cell or its column is missing. */
  text(column: string): string {
    return this.cells[this.layout.indexOf(column)] ?? "";
  }

  number(column: string): number {
    const text = this.text(column);
    const value = parseNumber(text);
    if (value === null) {
      const remedy = /\d[., ']\d{3}\b/.test(text) ? " Use no digit grouping, and no unit." : "";
      throw this.error(`${column} is ${text ? quote(text) : "empty"}, but must be a number.${remedy}`);
    }
    if (isAmbiguous(text, this.layout.decimalMark)) {
      throw this.error(`${column} is ${quote(text)}, which may be a fraction or thousands. Use no digit grouping.`);
    }
    return value;
  }

  integer(column: string): number {
    const value = this.number(column);
    if (Number.isSafeInteger(value)) return value;
    throw this.error(`${column} is ${quote(this.text(column))}, but must be a whole number.`);
  }

  refuseCellsPast(width: number): void {
    const { cells } = this;
    if (!cells.slice(width).some(Boolean)) return;
    throw this.error(`${cells.length} cells are under a header of ${width}. Quote any cell that holds the delimiter.`);
  }

  error(message: string): InputError {
    return new InputError(`${this.layout.source}, ${this.layout.unit} ${this.line}: ${message}`);
  }
}
