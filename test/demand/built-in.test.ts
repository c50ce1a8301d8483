import { expect, test } from "vitest";
import { gdpGrid } from "../../scripts/gdp-grid.js";
import { readDemandMap } from "../../src/formats/scenario/demand-map-file.js";
import { demandLevels } from "../../src/model/demand-map.js";
import { builtInMap } from "../../src/traffic/satellites/built-in-maps.js";
import { describeWithShared, sharedPath } from "../support/shared.js";

function above(latitudeDeg: number, longitudeDeg: number): number[] {
  const [north, east] = [latitudeDeg, longitudeDeg].map((deg) => (deg * Math.PI) / 180);
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)].map((x) => 7000 * x);
}

test.each([
  ["gdp", 12],
  ["gdp-fine", 36],
])("%s is high over New York and Tokyo, and lowest over the Pacific and the poles", (name, rows) => {
  const grid = builtInMap(name) ?? [];
  expect(grid.map((row) => row.length)).toEqual(Array(rows).fill(2 * rows));
  const places = [above(40.7, -74), above(35.7, 139.7), above(-40, -130), above(90, 0), above(-90, 180)];
  const [newYork, tokyo, ...empty] = demandLevels(grid, Float64Array.from(places.flat()));
  expect(Math.min(newYork, tokyo)).toBeGreaterThanOrEqual(9);
  expect(empty).toEqual([1, 1, 1]);
});

test("GDP is shared by population, with three levels to a factor of ten", () => {
  const towns = [
    { country: "AA", population: 200, latitudeDeg: 45, longitudeDeg: -100 },
    { country: "AA", population: 12, latitudeDeg: 45, longitudeDeg: 100 },
    { country: "BB", population: 5000, latitudeDeg: -90, longitudeDeg: 180 },
  ];
  expect(gdpGrid(towns, new Map(Object.entries({ AA: 212, BB: 1 })), 2)).toEqual([
    [10, 1, 1, 7],
    [4, 1, 1, 1],
  ]);
});

describeWithShared("the reference demand grid", () => {
  test("equals the built-in one", async () => {
    expect(builtInMap("gdp")).toEqual(await readDemandMap(sharedPath("data/demand-24x12.csv")));
  });
});
