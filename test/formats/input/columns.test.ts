import fc from "fast-check";
import { expect, test } from "vitest";
import { coordinateReader, LATITUDE, LONGITUDE, parseAngleDeg } from "../../../src/formats/input/angle.js";
import { KM_PER_UNIT, role } from "../../../src/formats/input/column.js";
import { findTables, hasRoles } from "../../../src/formats/input/find-tables.js";
import { readTimes, TIME } from "../../../src/formats/input/time.js";
import { taiToUtcMs } from "../../../src/formats/input/time-scale.js";
import { unusedColumnWarnings } from "../../../src/formats/input/unused.js";

function places(text: string) {
  const [{ layout, rows }] = findTables(text, "t", hasRoles(LATITUDE, LONGITUDE));
  const readers = [LATITUDE, LONGITUDE].map((one) => coordinateReader(layout, one));
  return { layout, rows, degrees: rows.map((row) => readers.map((read) => read(row))) };
}

test.each([
  "lat,lon\n-12.05,-77.5",
  "Latitude (°);Longitude (°)\n-12,05;-77,5",
  "latitude_degree|longitude_degree\n12.05S|77.5 w",
  "lat,lng\n12°03'S,77°30'00\"W",
  "lat\tlong\nS 12 03\tW77:30:00",
  "lat,lon\n-12d03m00s,77° 30′ West",
  "lat,lon\n12d03m00sS,77.5 degrees W",
  "lat,Longitude (°W)\n-12.05°,77.5°",
  "lat,N/S,lon,lon_dir\n12.05,S,77.5,W",
  `lat_rad,lon_rad\n${(-12.05 * Math.PI) / 180},${(-77.5 * Math.PI) / 180}`,
  "# The lat and lon of places\n# lat lon\n-12.05 -77.5\n# end",
  "Places by lat and lon\nlat,lon\n-12.05,-77.5",
  "Title\n\n Lat (deg)   Lon (deg)\n ---------   ---------\n   -12.050     -77.500",
])("%j is one place", (text) => {
  expect(places(text).degrees).toEqual([[expect.closeTo(-12.05, 9), expect.closeTo(-77.5, 9)]]);
});

test.each([
  ["lat,lon\n77W,12S", /line 2: lat "77W" must be north or south/],
  ["lat,lon\n-12S,77W", /both a minus sign and a side/],
  ["lat,lon\n12°61'S,77W", /not an angle/],
  ["lat,lon\n12.5°30'S,77W", /not an angle/],
  ["lat,lon\n12.5-,77", /not an angle/],
  ["lat,ns,lon\n-12,N,77", /not the side/],
  ["Lat (grad),lon\n1,2", /line 1: "Lat \(grad\)" cannot be read as the latitude/],
  ["lat,lon,LAT\n1,2,3", /twice/],
])("%j is refused", (text, message) => expect(() => places(text)).toThrow(message));

test("degrees, minutes and seconds give their angle, with its sign even under one degree", () => {
  const property = fc.property(fc.nat(179), fc.nat(59), fc.nat(59), (d, m, s) => {
    for (const text of [`-${d}°${m}'${s}"`, `${d} ${m} ${s} W`, `-${d}:${m}:${s}`]) {
      expect(parseAngleDeg(text, LONGITUDE.hemispheres)).toBeCloseTo(-(d + m / 60 + s / 3600), 9);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("a unit is read from the header, and columns that hold something and are not read are named", () => {
  const { layout, rows } = places("lat,lon,Alt (m),owner,empty,rev\n1,2,4200,me,,7");
  const { name, unit } = layout.require(role(["altitude", "alt"], KM_PER_UNIT));
  expect(rows[0].number(name) * unit).toBeCloseTo(4.2, 9);
  expect(unusedColumnWarnings(rows, /^rev$/)).toEqual(['t: the column "owner" is not used.']);
});

function times(header: string, ...cells: unknown[]) {
  const [{ layout, rows }] = findTables(`${header},x\n${cells.join(",1\n")},1`, "t", hasRoles(TIME, role(["x"])));
  return readTimes(rows, layout.require(TIME));
}
const NOON_MS = Date.UTC(2026, 2, 14, 12);

test.each([
  ["timestamp", 1773489600, 1773489660, true],
  ["Time (s)", 1773489600, 1773489660, true],
  ["time", 1773489600000, 1773489660000, true],
  ["t", "1773489600000000000", "1773489660000000000", true],
  ["unix_ms", 1773489600000, 1773489660000, false],
  ["epoch", 61113.5, 61113.500694, true],
  ["MJD", 61113.5, 61113.500694, false],
  ["time", 2461114, 2461114.00069, true],
  ["Julian Date", 2461114, 2461114.000694444, false],
  ["date", 46095.5, 46095.50069444, true],
  ["gps_time", 1457524818, 1457524878, true],
  ["seconds_since_j2000", 826761669.184, 826761729.184, false],
  ["mjd2000", 9569.5, 9569.50069444, false],
  ["time", 20260314120000, 20260314120100, false],
  ["utc", "20260314T120000Z", "2026073120100.000", false],
  ["Time (TAIG)", "14 Mar 2026 12:00:37", "14 Mar 2026 12:01:37", false],
  ["date,time", "2026-03-14,12:00:00", "2026-03-14,12:01:00", false],
])("%s of %s is noon on 14 March 2026", (header, first, second, isInferred) => {
  const { undated, timesMs, warnings } = times(header, first, second);
  expect(timesMs.map(taiToUtcMs)).toEqual([expect.closeTo(NOON_MS, 2), expect.closeTo(NOON_MS + 60_000, 2)]);
  expect([undated, warnings.length]).toEqual([false, Number(isInferred)]);
});

test.each([
  ["time", 0, 60, 0],
  ["time", 61113, 61173, 61_113_000],
  ["time_min", 1, 2, 60_000],
  ["time_ns", 0, 6e10, 0],
])("%s of %s counts from the start", (header, first, second, firstMs) => {
  expect(times(header, first, second)).toMatchObject({ undated: true, timesMs: [firstMs, firstMs + 60_000] });
});

test.each([
  [826761669, 826761729],
  [1457524818, 1457524878],
  [31114, 31114.0007],
  [2026.19, 2026.190002],
])("a bare %s is not guessed", (first, second) => {
  expect(() => times("time", first, second)).toThrow(/line 2: .* several kinds of time/);
});
