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
