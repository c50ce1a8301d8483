import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseTable } from "../../../src/formats/input/table.js";
import { csvLine, fixedCell, secondsCell, textCell, unguardText } from "../../../src/formats/output/csv.js";

test("text never opens a formula, and reads back unchanged", () => {
  const awkward = fc.string({ unit: fc.constantFrom(..."=+-@'\",;|\t\n aé1") }).map((text) => text.trimEnd());
  fc.assert(
    fc.property(awkward, (name) => {
      const text = `index,name\n${csvLine([0, textCell(name)])}`;
      expect(parse(text)[1][1]).not.toMatch(/^\s*[=+\-@]/);
      expect(unguardText(parseTable(text, "test", ["index", "name"])[0].text("name"))).toBe(name);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("ordinary names are written as they are", () => {
  expect(["IRIDIUM 106", "STARLINK-1008", "'Twas"].map(textCell)).toEqual(["IRIDIUM 106", "STARLINK-1008", "'Twas"]);
});

test("numbers carry no negative zero and no binary noise", () => {
  expect([fixedCell(-1e-9, 6), fixedCell(-1.5, 3), secondsCell(3 * 0.1)]).toEqual(["0.000000", "-1.500", "0.3"]);
});
