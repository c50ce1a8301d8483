import { expect, test } from "vitest";
import { storedForm } from "../../src/formats/plan-folder/stored-form.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { parseSites } from "../../src/formats/sites/sites-file.js";
import { restoreSites, storeSites } from "../../src/formats/sites/stored.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { gravityTraffic } from "../../src/model/sites.js";
import { manySitesWarning } from "../../src/planning/rules/many-sites.js";
import { siteSnapshotOf } from "../../src/routing/sites/snapshot.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { inputFiles } from "../support/input-files.js";

const read = (text: string) => parseSites(text, "f");
const feature = (coordinates: unknown, properties: object, type = "Point") => ({
  type: "Feature",
  geometry: { type, coordinates },
  properties,
});
const geojson = (features: object[], more = {}) => JSON.stringify({ type: "FeatureCollection", ...more, features });
const mark = (name: string, at: string, data = "") =>
  `<Placemark><name>${name}</name><ExtendedData>${data}</ExtendedData><Point><coordinates> ${at} </coordinates></Point></Placemark>`;
const kml = (marks: string) => `<?xml version="1.0"?>\n<kml><Document><Folder>${marks}</Folder></Document></kml>`;

test.each([
  geojson([feature([-78.5, -0.25], { name: "Quito" }), feature([15.5, 78.25, 0], { NAME: "Svalbard" })]),
  kml(mark("Quito", "-78.5,-0.25,0") + mark("<![CDATA[Svalbard]]>", "15.5, 78.25")),
  '{"stations": [{"name": "Quito", "lat": -0.25, "lng": -78.5}, {"name": "Svalbard", "lat": 78.25, "lng": 15.5}]}',
  "name,latitude_degree,longitude_degree\nQuito,-0.25,-78.5\nSvalbard,78.25,15.5",
  "name,lat,lon\nQuito,0°15'S,78°30'W\nSvalbard,78°15'N,15°30'E",
  "Station Name;GS Lat;GS Lon\nQuito;0,25 S;78,5 W\nSvalbard;N78,25;E15,5",
  "X,Y,name\n-78.5,-0.25,Quito\n15.5,78.25,Svalbard",
  'WKT,name\n"POINT (-78.5 -0.25)",Quito\n"POINT (15.5 78.25)",Svalbard',
  "name lat lon\nQuito -0.25 -78.5\nSvalbard 78.25 15.5",
])("%j gives the same two sites", (text) => {
  expect(read(text).sites).toEqual([
    { name: "Quito", latitudeDeg: -0.25, longitudeDeg: -78.5, altitudeM: 0, weight: 1 },
    { name: "Svalbard", latitudeDeg: 78.25, longitudeDeg: 15.5, altitudeM: 0, weight: 1 },
  ]);
  expect(read(text).warnings).toEqual([]);
});

test.each([
  ["-0.25 -78.5 2850.0\n78.25 15.5 0.0\n", { name: "Site 0", latitudeDeg: -0.25, altitudeM: 2850 }],
  ["Quito,-0.25,-78.5\nSvalbard,78.25,15.5", { name: "Quito", latitudeDeg: -0.25 }],
  ["1,-0.25,-78.5\n2,78.25,15.5", { name: "1", latitudeDeg: -0.25 }],
])("%j has no header, and says how it was read", (text, first) => {
  expect(read(text).sites[0]).toMatchObject({ longitudeDeg: -78.5, ...first });
  expect(read(text).warnings).toEqual([expect.stringContaining("has no header")]);
});

test.each([
  ["pop", "7", { weight: 7 }],
  ["Population (2020)", "7", { weight: 7 }],
  ["altitude_km", "4.1", { altitudeM: 4100 }],
  ["Height (ft)", "1000", { altitudeM: 304.8 }],
  ["alt", "120", { altitudeM: 120 }],
  ["min_elevation_deg", "5", { minElevationDeg: 5 }],
  ["Elevation mask (°)", "7.5", { minElevationDeg: 7.5, altitudeM: 0 }],
  ["elevation_deg", "10", { minElevationDeg: 10, altitudeM: 0 }],
])("%s is read from a table, GeoJSON and KML", (key, value, expected) => {
  for (const text of [
    `name,lat,lon,${key}\nA,2,1,${value}\nB,4,3,${value}`,
    geojson([feature([1, 2, 0], { [key]: Number(value) }), feature([3, 4], { [key]: value })]),
    kml(
      mark("A", "1,2", `<Data name="${key}"><value>${value}</value></Data>`) +
        mark("B", "3,4", `<SchemaData><SimpleData name="${key}">${value}</SimpleData></SchemaData>`),
    ),
  ]) {
    expect(read(text)).toMatchObject({ sites: [expected, expected], warnings: [] });
  }
});

test.each([
  ["name,lat,lon,owner,alt_miles\nA,1,2,x,1\nB,3,4,y,2", 'the columns "owner", "alt_miles" are not used'],
  ["name,lat,lon,elevation\nA,1,2,25\nB,3,4,10", "name it altitude_km or min_elevation_deg"],
  [geojson([feature([1, 2], { band: "Ka" }), feature([3, 4], {})]), 'the key "band" is not used'],
  [geojson([feature([1, 2], {}), feature([], {}, "Polygon"), feature([3, 4], {})]), "1 of its 3 features are left out"],
])("%j is read with a warning", (text, warning) =>
  expect(read(text).warnings).toEqual([expect.stringContaining(warning)]),
);

test.each([
  ["X,Y,name\n1196684,8380593,A\n1,2,B", "line 2: Y is 8380593, but must be from -90 to 90. Give degrees"],
  [geojson([feature([1, 2], {})], { crs: { properties: { name: "EPSG:3857" } } }), '"EPSG:3857"'],
  [geojson([feature([1, 2], { pop: 3 }), feature([3, 4], {})]), "record 2: this record lacks weight"],
  ["name,lat,lon,mask\nA,1,2,95\nB,3,4,5", "line 2: mask is 95"],
  ["0 1\n1 2\n", "line 1: this row is"],
  ["ncols 2\nnrows 1\n", "is an ESRI ASCII grid"],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));

test("a site's own minimum elevation is kept, and decides what it reaches", async () => {
  const { sites } = read("name,lat,lon,min_elevation_deg\nOwn,50,10,0\nShared,50,10,");
  const demand = { sites, traffic: gravityTraffic(sites), minElevationDeg: 20 };
  const space = snapshotOf((await loadScenario("iridium", { states: 1 })).problem, 0);
  const plain = sites.map(({ minElevationDeg: _, ...site }) => site);
  const at = (minElevationDeg: number) =>
    siteSnapshotOf(space, { ...demand, sites: plain, minElevationDeg }).groundLinks[0];
  expect(at(0).length).toBeGreaterThan(at(20).length);
  expect(siteSnapshotOf(space, demand).groundLinks).toEqual([at(0), at(20)]);
  expect(restoreSites(storeSites(demand), "f")).toEqual({ sites: demand.sites, traffic: demand.traffic });
});

test("the cost of very many pairs is told before planning", async () => {
  const { problem } = await loadScenario("paper", { states: 100 });
  const warningFor = (count: number) => {
    const { sites } = read(`lat,lon\n${"1,2\n".repeat(count)}`);
    const ground = { sites, traffic: gravityTraffic(sites), minElevationDeg: 25 };
    return manySitesWarning({ ...problem, demand: { ...problem.demand, kind: "sites", ...ground } });
  };
  expect(warningFor(1000)).toBeNull();
  expect(warningFor(2000)).toMatch(/1,999,000 pairs .* 10 min/);
});

test.each([
  ["", 1],
  ["5", 2],
])("with an own minimum elevation of '%s', which format 1 would ignore, a plan has format %i", async (own, format) => {
  const sites = inputFiles({ "sites.csv": `name,lat,lon,min_elevation_deg\nA,50,10,${own}\nB,0,10,` });
  const loaded = await loadScenario("iridium", { states: 1, demand: { sites } });
  expect(JSON.parse(storedForm(loaded, DEFAULT_OPTIONS).get("plan.json")).format).toBe(format);
});
