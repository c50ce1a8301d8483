import fc from "fast-check";
import { expect, test } from "vitest";
import { parseRaster, rasterCells } from "../../../src/formats/input/raster.js";
import { parseDemandMap } from "../../../src/formats/scenario/demand-map-file.js";
import { loadScenario } from "../../../src/formats/scenario/load.js";
import { inputFiles } from "../../support/input-files.js";

const raster = (header: object, body = "1 2 3\n4 -9999 6\n") =>
  `${Object.entries({ ncols: 3, nrows: 2, xllcorner: 170, yllcorner: 0, cellsize: 10, ...header })
    .flatMap(([key, value]) => (value === null ? [] : `${key} ${value}\n`))
    .join("")}${body}`;

test.each([
  raster({}),
  raster({}, "1 2\n3\n4 -9999\n6"),
  raster({ NODATA_value: "nan" }, "1 2 3\n4 nan 6"),
  raster({ NODATA_value: "-3.40282e+38" }, "1 2 3\n4 -3.4028234663852886e+38 6"),
  raster({ xllcorner: null, yllcorner: null, XLLCENTER: 175, YLLCENTER: 5, cellsize: null, dx: 10, dy: 10 }),
])("%j has five cells across the date line", (text) => {
  expect([...rasterCells(parseRaster(text, "f"))].map(Object.values)).toEqual([
    [15, 175, 1],
    [15, -175, 2],
    [15, -165, 3],
    [5, 175, 4],
    [5, -165, 6],
  ]);
  const map = parseDemandMap(text, "f");
  expect([map.length, map[7][35], map[7][0], map[8][1], map.flat().reduce((a, b) => a + b)]).toEqual([18, 1, 2, 6, 16]);
});

test.each([
  [raster({ nrows: 3 }), "says 3 rows (nrows) of 3 values (ncols), but 6 values follow"],
  [raster({ ncols: 2, nrows: 3 }), "line 6: this row has 3 values"],
  [raster({}, "1 2 3\n4 5\n"), "line 7: this row has 2 values"],
  [raster({}, "1 2 3\n4 -1 6\n"), 'line 7: value 2 is "-1"'],
  [raster({ cellsize: null }), "lacks cellsize"],
  [raster({ cellsize: 0 }), 'line 5: cellsize is "0"'],
  [raster({ xllcorner: 500000, cellsize: 1000 }), "not degrees"],
  [raster({ ncols: 3600, nrows: 900, cellsize: 0.1, xllcorner: 0 }), "Make them coarser"],
])("%j is refused", (text, message) => expect(() => parseRaster(text, "f")).toThrow(message));

test("a raster of any extent keeps its demand", () => {
  const tenths = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 10);
  const property = fc.property(
    tenths(-1800, 3000),
    tenths(-900, 500),
    tenths(1, 150),
    (xllcorner, yllcorner, cellsize) => {
      const map = parseDemandMap(raster({ xllcorner, yllcorner, cellsize }), "f");
      const sum = map.reduce((all, row) => all + row.reduce((a, b) => a + b), 0);
      expect((sum * (180 / map.length) * (360 / map[0].length)) / cellsize ** 2).toBeCloseTo(16, 1);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test("points are added up in cells, unless they fill a raster", () => {
  const warnings: string[] = [];
  const map = parseDemandMap("lon,lat,level,note\n1,50,10,x\n2,51,5,\n-170,-80,1,", "f", (text) => warnings.push(text));
  expect([map.length, map[2][12], map[11][0]]).toEqual([12, 15, 1]);
  expect(warnings).toEqual(['f: the column "note" is not used.', expect.stringContaining("3 points")]);
  const rows = [-120, 0, 120].flatMap((x, column) => [-60, 0, 60].map((y, row) => `${x} ${y} ${3 * row + column}`));
  expect(parseDemandMap(`x y z\n${rows.join("\n")}`, "f").map(String)).toEqual(["6,7,8", "3,4,5", "0,1,2"]);
});

test.each<[string, (row: number, column: number) => number, RegExp | null]>([
  ["polar", (row) => Number(row < 5), /^100% .* nearer a pole .* demand\.sites/],
  ["peaked", (row, column) => (row === 40 && column % 50 === 7 ? 1e7 : 1), /^99% .* between its cells/],
  ["smooth", (row) => 90 - Math.abs(row - 45), null],
])("a %s map is warned of only if the satellites miss its demand", async (_, level, warning) => {
  const rows = Array.from({ length: 90 }, (_, row) => Array.from({ length: 180 }, (_, column) => level(row, column)));
  const shells = [{ planes: 4, per_plane: 6, phasing: 1, inclination_deg: 55, altitude_km: 2500 }];
  const demand = { grid: inputFiles({ "map.csv": rows.join("\n") }) };
  const { warnings } = await loadScenario({ constellation: { shells }, time: { states: 3 }, demand });
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
});
