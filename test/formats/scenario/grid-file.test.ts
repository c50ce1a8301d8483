import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDemandMap } from "../../../src/formats/scenario/demand-map-file.js";
import { InputError } from "../../../src/model/errors.js";
import { damaged } from "../../support/input-files.js";

const CLEAN = "1,2.5,0\n4,5,10\n";

test.each([
  CLEAN,
  "1;2,5;0;\n;;;\n4;5;10;",
  "Levels, by cell\n\n1\t2.5\t0\n4\t5\t10",
  "# 3 by 2\n 1 2.5  0\n 4 5   10\n",
])("%j is read", (text) => {
  expect(parseDemandMap(text, "grid").map(String)).toEqual(["1,2.5,0", "4,5,10"]);
});

test.each([
  ["", /is empty/],
  ["1,2\n3\n4,5", /line 2: this row has 1 levels, but line 1 has 2/],
  ["1,2\n3,-4", /line 2: column 2 is -4/],
  ["1,,2\n3,4,5", /line 1: column 2 is empty/],
  ["NaN,NaN\n3,4", /line 1: column 1 is "NaN"/],
  ["#DIV/0!,2\n3,4", /line 1: column 1 is "#DIV/],
  ["51.5,0.1,10\n35.7,139.7,9\n28.6,77.2,7", /look like points/],
  ["Breite,Länge,Wert\n51,1,10\n35,139,9", /line 1: this row labels the columns/],
  ["lat,45,135,225,315\n45,1,5,2,3\n-45,1,1,2,9", /line 1: this row labels/],
  [",0,1,2\n0,1,5,2\n1,1,1,2", /line 1: this row labels/],
  ["80,1,2,3,9\n60,5,1,1,1\n40,1,7,1,1\n20,2,2,2,3", /first column labels/],
  ["0,0\n0,0", /every level is 0/],
  [`${[...Array(24).keys()]}\n${Array(24).fill(1)}`, /numbers the columns/],
])("%j is refused", (text, message) => {
  expect(() => parseDemandMap(text, "grid")).toThrow(message);
});

test("a damaged grid gives a rectangle of levels or an input error", () => {
  const property = fc.property(damaged(CLEAN), (text) => {
    try {
      const grid = parseDemandMap(text, "grid");
      return grid.every((row) => row.length === grid[0].length && row.every((level) => level >= 0));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
