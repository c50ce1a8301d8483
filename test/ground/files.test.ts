import fc from "fast-check";
import { expect, test } from "vitest";
import { findSite } from "../../src/formats/sites/find-site.js";
import { loadGroundDemand, loadSites } from "../../src/formats/sites/load.js";
import { parseSites } from "../../src/formats/sites/sites-file.js";
import { parseTraffic } from "../../src/formats/sites/traffic-file.js";
import { InputError } from "../../src/model/errors.js";
import { gravityTraffic } from "../../src/model/sites.js";
import { largestCities } from "../../src/traffic/sites/cities.js";
import { SiteNames } from "../../src/traffic/sites/names.js";
import { damaged, inputFiles } from "../support/input-files.js";
import { describeWithShared, sharedPath } from "../support/shared.js";
import { site } from "./networks.js";

const SITES = [site("Oslo", 59.9, 10.75), site("São Paulo", -23.5, -46.6), site("New York", 40.7, -74)];

test.each([
  "name,latitude,longitude\nOslo,59.9,10.75\nSão Paulo,-23.5,-46.6\nNew York,40.7,-74\n",
  "Our sites\nLng;City;Lat\n10,75;Oslo;59,9\n-46,6;São Paulo;-23,5\n\n-74;New York;40,7",
  "# Hypatia\nStations,,,,\n0,Oslo,59.9,10.75,0\n1,São Paulo,-23.5,-46.6,0\n2,New York,40.7,-74,0.0,1.0,2.0,3.0\n",
])("sites are read from %j", (text) => {
  expect(parseSites(text, "f")).toEqual({ sites: SITES, weighted: false, warnings: [] });
});

test("weights set gravity, and namesakes are numbered", () => {
  const { sites } = parseSites("name,lat,lon,population\nA,0,0,1\na,0,1,2\nB,0,2,3", "f");
  expect(sites.map(({ name }) => name)).toEqual(["A #1", "a #2", "B"]);
  expect([...gravityTraffic(sites)]).toEqual([0, 2, 3, 2, 0, 6, 3, 6, 0].map((product) => product / 11));
});

test.each([
  ["", "is empty"],
  ["name,lat\nA,1\nB,2", "line 1: the header lacks longitude"],
  ["name,lat,lon\nA,139,35\nB,0,0", "line 2: lat is 139"],
  ["name,lat,lon,weight\nA,0,0,1\nB,0,0,-1", "line 3: weight is -1"],
  ["name,lat,lon\nA,1,1\nB,2,2\nTotal,3,3", "line 4: this row looks like a spreadsheet's total"],
  ["name,lat,lon\nA,0,0", "2 to 2000 sites"],
  ["0,A,1,2,37000\n1,B,1,2,28000", "A weight needs a header"],
  ["0,A,1,2,0\n1,B,5,1,2,0", "line 2: this row is"],
])("the sites %j are refused", (text, message) => {
  expect(() => parseSites(text, "f")).toThrow(message);
});

test.each([
  "from,to,demand\nOslo,sao paulo,1\nSão Paulo,Oslo,2\n0,2,0.5",
  ",New York,Oslo,São Paulo\nOslo,0.5,,1\nSão Paulo,,2,0",
  "source,destination,demand\nOslo,São Paulo,3\nNew York,Oslo,0.5",
  "Rate (Mbps);dst_city;src_city\n3;Oslo;São Paulo\n0,5;New York;Oslo",
  "site1\tsite2\tvolume\nOslo\tSão Paulo\t3\nNew York\tOslo\t0.5",
  "Oslo,São Paulo,3\nNew York,Oslo,0.5",
  "0 3 0.5\n0 0 0\n0 0 0",
  "Traffic\n0;1;0,5\n2;0;0\n0;0;0",
])("traffic is read from %j", (text) => {
  expect(parseTraffic(text, "f", SITES)).toEqual({
    traffic: Float64Array.of(0, 3, 0.5, 3, 0, 0, 0.5, 0, 0),
    warnings: [],
  });
});

test("sites called A and B head a matrix or a pair list", () => {
  const read = (text: string) => [...parseTraffic(text, "f", [site("A", 0, 0), site("B", 0, 9)]).traffic];
  for (const text of [",A,B\nA,0,2\nB,0,0", "a,b,demand\nA,B,2", "A,B,2"]) expect(read(text)).toEqual([0, 2, 2, 0]);
});

test("unused columns of traffic, and numbers that may count from 1, are warned of", () => {
  expect(parseTraffic("from,to,demand,hour\n1,2,1,9", "f", SITES).warnings).toEqual([
    expect.stringContaining('so 1 is "São Paulo"'),
    'f: the column "hour" is not used.',
  ]);
});

test("a number is no index where sites are named by numbers", () => {
  expect(() => parseTraffic("from,to\n0,2", "f", [site("1", 0, 0), site("2", 0, 9)])).toThrow('is called "0"');
});

test("guessed letters and missing weights are warned of", async () => {
  const sites = inputFiles({ "sites.txt": Buffer.from("0,São Paulo,1,2,0\n1,B,3,4,0", "latin1") });
  const { warnings } = await loadGroundDemand({ sites, traffic: "gravity", minElevationDeg: 25 });
  expect(warnings).toEqual([expect.stringContaining("Windows-1252"), expect.stringContaining("same demand")]);
});

test("traffic that stays at its site is reported", () => {
  expect(parseTraffic("from,to\nOslo,Oslo\nOslo,New York", "f", SITES).warnings[0]).toContain("demand of 1 from sites");
});

test.each([
  ["from,to\nOslo,York", 'line 2: none of the 3 sites is called "York". Did you mean "New York"?'],
  ["from,to,amount\nOslo,New York,4", "lacks demand"],
  ["from,to,demand\nOslo,New York,0", "no demand"],
  ["0,1\n1,0", "must be 3 by 3"],
  ["here,there\nOslo,1", "header from,to,demand"],
])("the traffic %j is refused", (text, message) => {
  expect(() => parseTraffic(text, "f", SITES)).toThrow(message);
});

test("a damaged file is read as finite numbers, or refused as bad input", () => {
  const traffic = (text: string) => [...parseTraffic(text, "f", SITES).traffic];
  const places = (text: string) =>
    parseSites(text, "f").sites.flatMap(({ name, ...numbers }) => Object.values(numbers));
  for (const [sample, read] of [
    ["name,lat,lon,weight\nA,1.5,2,3\nB,4,5,6\n", places],
    ["0,A,1.5,2,3\n1,B,4,5,6\n", places],
    ["from,to,demand\nOslo,New York,2\n", traffic],
    [",Oslo,New York\nOslo,0,1\nNew York,2,0\n", traffic],
  ] as const) {
    const isSound = (text: string) => {
      try {
        return read(text).every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    };
    fc.assert(fc.property(damaged(sample), isSound), { seed: 3, numRuns: 300 });
  }
});

test("built-in cities are ranked, and found by the names that people use", async () => {
  const cities = largestCities(1000, "population");
  const found = (written: string) => findSite(new SiteNames(cities), written, true);
  expect(new Set(cities.map(({ name }) => name)).size).toBe(1000);
  expect(cities[found("london")]).toMatchObject({ name: "London, GB", latitudeDeg: expect.closeTo(51.5, 1) });
  expect(cities[found("New York")].name).toBe("New York City, US");
  expect(cities[found("Hyderabad, PK")].name).toBe("Hyderabad, PK");
  expect(found("Hyderabad")).toMatch(/2 sites.*\n.*Hyderabad, IN.*\n.*Hyderabad, PK/);
  expect(found("Londn")).toContain('Did you mean "London"?');
  expect((await loadSites("cities")).sites).toEqual(largestCities(100, "population"));
  const firstFive = async (list: string) => (await loadSites(`${list}:5`)).sites.map(({ name }) => name);
  expect(await firstFive("cities-gdp")).toContain("New York City, US");
  expect(await firstFive("cities")).not.toContain("New York City, US");
  await expect(loadSites("cities:1001")).rejects.toThrow("2 to 1000");
});

describeWithShared("Hypatia's own lists", () => {
  test.each([100, 1000])("of %i cities are read", async (count) => {
    const { sites } = await loadSites(sharedPath("data", "ground", `hypatia-cities-top${count}.txt`));
    expect(sites).toHaveLength(count);
    expect(sites[0]).toEqual(site("Tokyo", 35.6895, 139.69171));
  });
});
