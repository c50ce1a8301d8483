import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished, test } from "vitest";
import { readLevels, readRows } from "../../scripts/build-data.mjs";
import { readDemandMap } from "../../src/formats/scenario/demand-map-file.js";
import { MAX_CITIES } from "../../src/model/sites.js";
import { builtInMap } from "../../src/traffic/satellites/built-in-maps.js";
import { largestCities, largestMetros } from "../../src/traffic/sites/cities.js";
import { inputFiles } from "../support/input-files.js";

test.each([
  ["cities.csv", "population", largestCities(MAX_CITIES, "population")],
  ["cities.csv", "gdp_million_usd", largestCities(MAX_CITIES, "gdp")],
  ["metros.csv", "population", largestMetros(MAX_CITIES)],
])("the built-in sites are the rows of %s, ranked by %s", (file, column, sites) => {
  const rows = parse<Record<string, string>>(readFileSync(`data/${file}`), { columns: true });
  const ranked = rows.toSorted((x, y) => Number(y[column]) - Number(x[column])).slice(0, MAX_CITIES);
  expect(sites).toHaveLength(MAX_CITIES);
  expect(sites).toEqual(
    ranked.map((row) => ({
      name: expect.stringContaining(`${row.name}, ${row.country}`),
      latitudeDeg: Number(row.latitude_deg),
      longitudeDeg: Number(row.longitude_deg),
      altitudeM: 0,
      weight: Number(row[column]),
    })),
  );
});

test.each([
  ["gdp", "data/gdp-levels-15deg.csv"],
  ["gdp-fine", "data/gdp-levels-5deg.csv"],
])("the map %s is what a user gets by naming %s", async (name, path) => {
  expect(builtInMap(name)).toEqual(await readDemandMap(path));
});

test.each([
  ["name,people\nA,1\n", 'the header is "name,people", but must be "name,population"'],
  ["name,population\nA,1\nB\n", "line 3: the row needs 2 cells, but has 1"],
  ["name,population\nA,\n", 'line 2: population is "", but must be a number'],
])("the build refuses the table %j", (text, message) => {
  expect(() => readRows(inputFiles({ "table.csv": text }), ["name", "population"])).toThrow(message);
});

test("the build refuses a map that lacks a cell", () => {
  const path = inputFiles({ "map.csv": "latitude_deg,longitude_deg,level\n0,-90,1\n" });
  expect(() => readLevels(path, 180)).toThrow("the cell at 0,90 is missing");
});

test("a changed table makes the build out of date", () => {
  const cwd = mkdtempSync(join(tmpdir(), "orbweave-stamp-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const folder of ["data", "kernel", "scripts", "src"]) cpSync(folder, join(cwd, folder), { recursive: true });
  mkdirSync(join(cwd, "dist"));
  const evaluate = (expression: string) => {
    const script = `import * as stamp from "./scripts/build-stamp.mjs"; console.log(${expression});`;
    return execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" }).trim();
  };
  evaluate("await stamp.stamped(async () => {})");
  expect(evaluate("stamp.isBuilt()")).toBe("true");
  appendFileSync(join(cwd, "data/metros.csv"), "Atlantis,GR,36.400,25.400,1\n");
  expect(evaluate("stamp.isBuilt()")).toBe("false");
});
