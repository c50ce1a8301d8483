import { expect, test } from "vitest";
import { parseTable } from "../../../src/formats/input/table.js";

const read = (text: string) =>
  parseTable(text, "t.csv", ["id", "range_km"]).map((row) => [row.integer("id"), row.number("range_km")]);

test.each([
  ["commas", "id,range_km\n1,2.5\n2,.4E1\n"],
  ["semicolons and decimal commas", "id;range_km\n1;2,500\n2;4\n"],
  ["tabs", "id\tnote\trange_km\n1\t\t2.5\n2\t\t4"],
  ["another case and order", " Range km , ID \n 2.5 , 1 \n4,2\n"],
  ["a title and blank rows", 'The "best, ranges\n\nid,range_km\n,\n1,2.5\n\n2,4\n\n'],
  ["quoted cells", '"id","range_km"\n"1","2,5"\n"2","4"\n'],
  ["two files joined", "id,range_km\n1,2.5\nid,range_km\n2,4\n"],
])("a table with %s is read", (_, text) => {
  expect(read(text)).toEqual([
    [1, 2.5],
    [2, 4],
  ]);
});

test.each([
  ["", /it is empty/],
  ["id,length\n1,2\n", /line 1: the header lacks range_km/],
  ["id,range_km,ID\n", /has id twice/],
  ["Title\n\nid,range_km\n\n1,0x10\n", /t\.csv, line 5: range_km is "0x10"/],
  ["id,range_km\n1,\n", /range_km is empty/],
  ["id,range_km\n1.5,2\n", /whole number/],
  ["id,range_km\n1,2,5\n", /line 2: 3 cells/],
  ['id,range_km\n1,"1,234"\n', /fraction or thousands/],
  ["id;range_km\n1;0,5\n2;1.234\n", /line 3: .*fraction or thousands/],
  ['id,range_km\n1,2\n"2,4\n', /line 3: a quoted cell/],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
