import { DELIMITERS, splitDelimited } from "../input/delimited.js";
import { findTables, locateHeader } from "../input/find-tables.js";
import { Layout } from "../input/row.js";
import { rowsUnder } from "../input/table.js";
import { isElementHeader } from "./columns.js";
import type { ElementFormat } from "./format.js";
import { elementsOfRows } from "./records.js";

/** OMM as CSV, or any other table with a column for each element. */
export const ELEMENT_TABLE: ElementFormat = {
  name: "a table of elements",
  recognises: (text) => locateHeader(text, isElementHeader) !== null,
  parse: (text, source) => elementsOfRows(findTables(text, source, isElementHeader).flatMap(({ rows }) => rows)),
};

const LINE_1 = String.raw`1 [ \dA-Z]{4}\d[A-Z ] .{9,11}\d\d\d\.\d{4}`;
const LINE_2 = String.raw`2 [ \dA-Z]{4}\d [ \d]{3}\.\d{4}`;
const BETWEEN = String.raw`[^\t;|,\n]{20,60}([\t;|,]).{0,300}?`;
/** Both lines in one row, in either order, or one below the other within a quoted cell. */
const IN_CELLS = new RegExp(
  `${LINE_1}${BETWEEN}${LINE_2}|${LINE_2}${BETWEEN}${LINE_1}|[\t;|,]"(?:[^"\n]{0,80}\n)?${LINE_1}[^"\n]{20,50}\n2 `,
);

/** A table whose cells hold the lines of TLEs, under any header or none. */
export const TLE_TABLE: ElementFormat = {
  name: "a table of TLEs",
  recognises: (text) => IN_CELLS.test(text.slice(0, 20_000)),
  parse(text, source) {
    const found = IN_CELLS.exec(text);
    const above = text.slice(0, found?.index).split("\n");
    const delimiter =
      found?.[1] ?? found?.[2] ?? DELIMITERS.find((candidate) => above.slice(-2).join("").includes(candidate)) ?? ",";
    const lines = splitDelimited(text, source, delimiter);
    const first = Math.max(
      0,
      lines.findIndex(({ line }) => line >= above.length),
    );
    const width = lines[first].cells.length;
    const header = lines[first - 1]?.cells.length === width ? lines[first - 1].cells : null;
    const named = width > 2 && !/^[12] /.test(lines[first].cells[0]);
    const columns =
      header ?? Array.from({ length: width }, (_, at) => (at === 0 && named ? "name" : `number ${at + 1}`));
    const rows = lines.slice(first).filter(({ cells }) => cells.join() !== header?.join());
    return elementsOfRows(rowsUnder(new Layout(source, columns, "."), rows));
  },
};
