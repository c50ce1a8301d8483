import { expect, test } from "vitest";
import { parseElements } from "../../../src/formats/elements/read.js";
import { walkerConstellation } from "../../../src/orbits/walker.js";
import { EPOCH_MS, entry, ommCsv, ommRecord, ring, tleLines } from "../../support/element-sets.js";
import { loadOrbits, maxErrorKm, planeSizes } from "../../support/fleets.js";

const read = (text: string) => parseElements(text, "sets");
const [ONE, TWO] = tleLines();
const DAY_MS = 86_400_000;

test.each([
  JSON.stringify([{ tle0: "0 SAT-42", tle1: ONE, tle2: TWO, norad_cat_id: 42 }]),
  JSON.stringify({ member: [{ line2: TWO, line1: ONE, name: "SAT-42" }] }),
  JSON.stringify({ info: { satname: "SAT-42" }, tle: `${ONE}\r\n${TWO}` }),
  JSON.stringify({ "SAT-42": [ONE, TWO] }),
  JSON.stringify({ "SAT-42": { line1: ONE, line2: TWO } }),
  JSON.stringify([["SAT-42", ONE, TWO]]),
  JSON.stringify(["SAT-42", ONE, TWO]),
  JSON.stringify({ data: [ommRecord(entry(42))] }),
  `Name;Line 1;Line 2\nSAT-42;${ONE};${TWO}`,
  `"SAT-42","${ONE}","${TWO}"`,
  `line2,name,line1\n${TWO},SAT-42,${ONE}`,
  `name,tle\nSAT-42,"${ONE}\n${TWO}"`,
])("%j gives the set", (text) => expect(read(text)).toEqual({ entries: [entry(42)], warnings: [] }));

test("JSON with a record on each line is a list", () => {
  const text = [1, 2].map((id) => JSON.stringify(ommRecord(entry(id)))).join("\n");
  expect(read(text).entries).toEqual([entry(1), entry(2)]);
});

const tags = (record: object) =>
  Object.entries(record)
    .map(([key, value]) => `<${key}>${value}</${key}>`)
    .join("");
const RECORD = ommRecord(entry(42));

test.each([
  [`<ndm><omm><segment/></omm><omm><segment>${tags(RECORD)}</segment></omm></ndm>`, /record 1: skipped as empty/],
  [`<ndm><omm><segment>${tags(RECORD)}</segment></omm><omm/></ndm>`, /record 2: skipped as empty/],
  [JSON.stringify([RECORD, null, { OBJECT_NAME: "LOST" }]), /record 2, 3 \(LOST\): skipped/],
  [`${ommCsv([entry(42)])}LOST,,,,,,,,43,\n`, /line 3 \(LOST\): skipped/],
  [JSON.stringify([{ ...RECORD, ELEMENT_SET_NO: 9, plane: 3 }]), /^sets: the key "plane" is not used/],
  [JSON.stringify({ page: 1, data: [RECORD] }), /the key "page" is not used/],
  [`name,l1,l2,owner\nSAT-42,${ONE},${TWO},me`, /the column "owner" is not used/],
])("%j gives the set and one warning", (text, warning) => {
  expect(read(text)).toEqual({ entries: [entry(42)], warnings: [expect.stringMatching(warning)] });
});

test("without BSTAR there is no drag, and a warning", () => {
  const { entries, warnings } = read(JSON.stringify({ ...RECORD, BSTAR: undefined }));
  expect([entries, warnings]).toEqual([[entry(42, { bstarPerEarthRadius: 0 })], [expect.stringMatching(/no BSTAR/)]]);
});

test.each([
  ["19366.50000000", "2020-01-01T12:00:00Z", /2019 has no day 366, so the epoch is read as 1 January 2020/],
  ["26000.50000000", "2025-12-31T12:00:00Z", /2026 has no day 0, so the epoch is read as 31 December 2025/],
])("the TLE epoch %s is %s, with a warning", (epoch, time, warning) => {
  expect(read(tleLines("00042", epoch).join("\n"))).toMatchObject({
    entries: [{ elements: { epochMs: Date.parse(time) } }],
    warnings: [expect.stringMatching(warning)],
  });
});

test.each([
  [["3/14/2026 6:07", "3/14/2026 0:53"], [/cut to the minute.* 230 km/]],
  [["2026-03-14 06:07:00", "2026-03-14 00:53:00", "2026-03-13 11:19:00"], [/cut to the minute/]],
  [["14.03.2026", "13.03.2026"], [/cut to the day/]],
  [["2026-03-14 06:07:11", "2026-03-14 00:53:42", "2026-03-13 11:19:03"], [/cut to the second.* 3.8 km/]],
  [
    ["46095.25", "46095.37"],
    [/spreadsheet's day numbers/, /cut to the 864 s/],
  ],
  [["2026-03-14T06:07:11.123", "2026-03-14T00:53:42.507", "2026-03-13T11:19:03.001"], []],
  [["2026-03-14T06:00:00", "2026-03-15T06:00:00", "2026-03-16T06:00:00"], []],
])("the epochs %j give the warnings %s", (epochs, expected) => {
  const text = JSON.stringify(epochs.map((EPOCH) => ({ ...RECORD, EPOCH })));
  expect(read(text).warnings).toEqual(expected.map((warning) => expect.stringMatching(warning)));
});

const DESIGN = walkerConstellation(
  [{ pattern: "delta", planes: 3, perPlane: 4, phasing: 0, inclinationDeg: 53, altitudeKm: 1200 }],
  EPOCH_MS,
);
const rad = (deg: number) => (deg * Math.PI) / 180;

test.each<[string, (node: number, phase: number, index: number) => unknown[]]>([
  [
    "name,epoch,semi_major_axis_km,eccentricity,inclination_deg,raan_deg,arg_perigee_deg,mean_anomaly_deg",
    (node, phase, at) => [`S${at}`, "2026-03-14T06:00:00Z", 7578.137, 0, 53, node, 0, phase],
  ],
  [
    "Epoch (MJD),a (m),e,i (rad),RAAN (rad),argp (rad),nu (rad)",
    (node, phase) => [61113.25, 7578137, 0, rad(53), rad(node), 1, rad(phase) - 1],
  ],
  ["id,Altitude (km),Inc,RAAN,Arg of Latitude", (node, phase, at) => [at, 1200, 53, node, phase]],
  [
    "sat,period_min,inclination,ascending_node,true_anomaly",
    (node, phase) => ["same", 109.42169, "53°", node, phase + 360],
  ],
])("a table of %s is within 15 km of its design", async (header, row) => {
  const rows = DESIGN.satellites.map((_, at) => row(120 * Math.floor(at / 4), 90 * (at % 4), at));
  const { problem, warnings } = await loadOrbits([header, ...rows].join("\n"), {}, { start: "2026-03-14T06:00:00Z" });
  expect(planeSizes(problem.constellation)).toEqual([[4, 4, 4]]);
  expect(maxErrorKm(problem.constellation, DESIGN, 600)).toBeLessThan(15);
  expect(warnings[0]).toMatch(/flown as SGP4 mean elements/);
});

// Vallado's example 2-1 solves Kepler's equation for M = 235.4° and e = 0.4: E is 220.512074767522°.
test("a true anomaly becomes its mean anomaly", () => {
  const trueRad = 2 * Math.atan(Math.sqrt(1.4 / 0.6) * Math.tan(rad(220.512074767522) / 2));
  const [{ elements }] = read(`sma,ecc,inc,raan,ta_rad\n20000,0.4,50,10,${trueRad}`).entries;
  expect(elements.meanAnomalyDeg + 360).toBeCloseTo(235.4, 8);
});

test.each([
  ["a,i,raan,ma\n550,53,0,0", /line 2: a is 550, .* name the column altitude_km/],
  ["a,i,raan,ma\n6928137,53,0,0", /For metres, name the column semi_major_axis_m/],
  ["sma,inc,raan\n7000,53,0", /line 1: the header lacks mean_anomaly/],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));

test("angles that look like radians are warned of", () => {
  expect(read("a,i,raan,ma\n7000,0.9,0,0\n7000,0.9,2,2\n7000,0.9,4,4").warnings[1]).toMatch(/end their names in _rad/);
});

const LOW = ring(1, 6, 1400, 53, 10);
const changed = (sets, change) => sets.map((set, at) => ({ ...set, ...change(set, at) }));
const later = (sets, days: number) =>
  changed(sets, ({ elements }) => ({ elements: { ...elements, epochMs: elements.epochMs + days * DAY_MS } }));
const renamed = (sets) => changed(sets, ({ id }) => ({ name: `OTHER-${id}` }));

test.each([
  ["two shells that count from 1", [...LOW, ...ring(1, 6, 1800, 80, 10)], 12],
  ["two shells of one inclination", [...LOW, ...ring(1, 6, 1390, 53, 10)], 12],
  ["two planes that count from 1", [...LOW, ...ring(1, 6, 1400, 53, 15)], 12],
  ["shells made a week apart", [...LOW, ...later(ring(1, 6, 1400, 70, 10), 7)], 12],
  ["other names a month later", [...LOW, ...later(renamed(ring(1, 6, 1200, 53, 10)), 30)], 12],
  ["satellites 60 km apart", changed(ring(1, 720, 550, 53, 0).slice(0, 6), () => ({ id: "1", name: "SAT" })), 6],
  ["one number for all", changed(LOW, () => ({ id: "99999" })), 6],
  ["one number and no names", changed(LOW, () => ({ id: "0", name: "" })), 6],
  ["no numbers and one name", changed(LOW, () => ({ id: "", name: "SAT" })), 6],
])("%s are kept apart, in the order given", async (_, sets, count) => {
  const { problem, warnings, reordered } = await loadOrbits(ommCsv(sets));
  expect(problem.constellation.orbits.sets).toEqual(sets.map(({ elements }) => elements));
  expect([new Set(problem.constellation.satellites.map(({ id }) => id)).size, reordered]).toEqual([count, undefined]);
  expect(warnings.join()).toMatch(/cannot be one satellite/);
  expect(warnings.join()).not.toMatch(/nearest the start/);
});

test.each([
  ["the same sets twice", [...LOW, ...LOW]],
  ["a raised orbit", [...ring(1, 6, 600, 53, 70), ...later(LOW, 90)]],
  ["a name given later", [...changed(LOW, () => ({ name: "TBA - TO BE ASSIGNED" })), ...later(LOW, 20)]],
])("%s stay one history", async (_, sets) => {
  const { problem, warnings } = await loadOrbits(ommCsv(sets));
  expect(problem.constellation.satellites.map(({ id, name }) => [id, name])).toEqual(
    LOW.map(({ id, name }) => [id, name]),
  );
  expect(warnings[0]).toMatch(/^12 element sets describe 6 satellites/);
});

test("without numbers, names are the ids", async () => {
  const text = JSON.stringify(LOW.map((set) => ({ ...ommRecord(set), NORAD_CAT_ID: undefined })));
  const { problem, warnings } = await loadOrbits(text);
  expect([problem.constellation.satellites.map(({ id }) => id), warnings]).toEqual([LOW.map(({ name }) => name), []]);
});
