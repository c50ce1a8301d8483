import fc from "fast-check";
import { expect, test } from "vitest";
import { parseElements } from "../../../src/formats/elements/read.js";
import { Fitter } from "../../../src/formats/exports/elements/fitter.js";
import { asInTle, tleText } from "../../../src/formats/exports/elements/tle-text.js";
import { Positions } from "../../../src/orbits/positions.js";
import { entry } from "../../support/element-sets.js";
import { load } from "../../support/limited-plan.js";
import { walkerInstance } from "../../support/problems.js";
import {
  elementsScenario,
  exported,
  HOSTILE_NAMES,
  linesOf,
  ommRecordsOf,
  planOf,
  recordsOf,
  smallPlan,
  withNames,
  worstKm,
} from "./exported.js";

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const ownSets = async (firstId?: number) => planOf((await load(elementsScenario(firstId))).problem, []);

test("any elements make two lines of 69 columns that read back, whatever the drag", () => {
  const angle = fc.oneof(between(-360, 360), fc.constant(359.99996));
  const anyElements = fc.record({
    epochMs: fc.oneof(between(Date.UTC(1957, 0), Date.UTC(2056, 11, 31)), fc.constant(Date.UTC(2025, 0) - 0.1)),
    meanMotionRevPerDay: between(0.02, 17),
    eccentricity: between(0, 0.9),
    inclinationDeg: between(0, 180),
    ascendingNodeDeg: angle,
    argumentOfPerigeeDeg: angle,
    meanAnomalyDeg: angle,
    bstarPerEarthRadius: fc.oneof(between(-20, 20), fc.constantFrom(0, -1.1606e-5, 0.999996, 9.99996e-11, 0.5)),
  });
  const property = fc.property(anyElements, fc.nat(339_999), (elements, number) => {
    const text = tleText("NAME", number, elements);
    expect(linesOf(text).map((line) => line.length)).toEqual([4, 69, 69]);
    const { entries, warnings } = parseElements(text, "exported");
    expect([entries[0].id, warnings]).toEqual([String(number), []]);
    for (const [name, value] of Object.entries(asInTle(elements))) {
      expect(entries[0].elements[name]).toBeCloseTo(value, name === "epochMs" ? 1 : 12);
    }
    expect(Math.abs(entries[0].elements.epochMs - elements.epochMs)).toBeLessThan(0.44);
    const drag = elements.bstarPerEarthRadius;
    expect(Math.abs(entries[0].elements.bstarPerEarthRadius - drag)).toBeLessThan(1e-10 + 5.1e-5 * Math.abs(drag));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(() => tleText("NAME", 1, entry(1, { epochMs: Date.UTC(2057, 0) }).elements)).toThrow("Export omm instead");
});

test("a refit of any circular orbit stays within 1 km over its state", async () => {
  const shell = fc.record({
    altitudeKm: fc.oneof(between(200, 2000), fc.constantFrom(8062, 20200, 35786)),
    inclinationDeg: fc.oneof(between(0, 179.9), fc.constantFrom(0, 90)),
    j2: fc.boolean(),
  });
  const property = fc.property(shell, fc.constantFrom(1, 60, 300), fc.nat(9), (design, stateS, state) => {
    const { problem } = walkerInstance({ planes: 2, perPlane: 2, ...design }, { stateS, states: 10 });
    const lines = new Fitter(problem).over(state).sets.flatMap((set) => linesOf(tleText("NAME", 1, set)));
    expect(worstKm(planOf(problem, []), recordsOf(lines), state * stateS, (state + 1) * stateS)).toBeLessThan(1);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a state too long for SGP4 to follow is warned of", async () => {
  const plan = planOf(walkerInstance({ altitudeKm: 550 }, { stateS: 1800 }).problem, []);
  const { read, warnings } = await exported(plan, { format: "tle", state: 1 });
  const driftKm = worstKm(plan, recordsOf(linesOf(read())), 1800, 3600);
  expect(warnings).toEqual([expect.stringMatching(`up to ${driftKm.toFixed(1)} km .* shorter states`)]);
});

test("sampled and eccentric orbits are refitted too", async () => {
  const plan = await ownSets();
  const { constellation } = plan.problem;
  Object.assign(constellation.orbits.sets[0], { eccentricity: 0.72, meanMotionRevPerDay: 2.006, inclinationDeg: 63.4 });
  const positions = new Positions(constellation);
  const timesS = Array.from({ length: 19 }, (_, step) => 10 * step);
  const tracks = constellation.satellites.map((_, at) => ({
    timesS,
    positionsTemeKm: timesS.flatMap((timeS) => [...positions.temeKm(timeS).subarray(3 * at, 3 * at + 3)]),
  }));
  constellation.orbits = { kind: "ephemeris", tracks };
  const { read, warnings } = await exported(plan, { format: "tle" });
  expect(warnings).toEqual([]);
  expect(worstKm(plan, recordsOf(linesOf(read())), 0, 180)).toBeLessThan(0.1);
});

test.each(["sets.json", "sets.CSV", "sets.xml", "sets.kvn"])("a plan's own sets come back from %s", async (name) => {
  const plan = withNames(await ownSets(999_999_000), ["<b>A & B</b>"]);
  const { read, warnings } = await exported(plan, { format: "omm" }, name);
  expect(read()).toMatch(
    { json: /^\[\n\{/, CSV: /^CREATION_DATE,/, xml: /^<\?xml/, kvn: /^CCSDS_OMM_VERS/ }[name.slice(5)],
  );
  const { satellites, orbits } = plan.problem.constellation;
  const expected = satellites.map(({ id, name }, at) => {
    const set = orbits.sets[at];
    return { id, name, elements: { ...set, epochMs: expect.closeTo(set.epochMs, 2) } };
  });
  expect([parseElements(read(), name).entries, warnings]).toEqual([expected, []]);
});

test("with a state, every set has that state's epoch", async () => {
  const plan = await ownSets();
  const records = ommRecordsOf((await exported(plan, { format: "omm", state: 2 })).read());
  expect(new Set(records.map(({ jdsatepoch }) => jdsatepoch.toFixed(6)))).toEqual(new Set(["2461114.001389"]));
  expect(worstKm(plan, records, 120, 180)).toBeLessThan(0.1);
});

test("a TLE keeps numbers that fit Alpha-5, and says when it cannot", async () => {
  const fitting = await exported(await ownSets(99_999), { format: "tle" });
  expect(fitting.read()).toMatch(/^SAT-99999\n1 99999U.*\n.*\nSAT-100000\n1 A0000U/);
  const long = await exported(await ownSets(339_999), { format: "tle" });
  expect(long.read()).toMatch(/^SAT-339999\n1 00001U/);
  expect([fitting.warnings, long.warnings]).toEqual([[], [expect.stringContaining('"340000"')]]);
});

test("names stay names", async () => {
  const plan = withNames(await smallPlan([]), HOSTILE_NAMES);
  const { entries, warnings } = parseElements((await exported(plan, { format: "tle", state: 0 })).read(), "tle");
  expect([entries.length, warnings]).toEqual([24, []]);
  const tidied = HOSTILE_NAMES.with(2, "1 00005U x name").with(3, "# Zoë 卫星");
  expect(entries.slice(0, 5).map(({ name }) => name)).toEqual(tidied);
  expect((await exported(plan, { format: "omm", state: 0 }, "a.csv")).read()).toContain(`,"'=HYPERLINK(""x""),1",`);
});
