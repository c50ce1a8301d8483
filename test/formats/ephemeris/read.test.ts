import { expect, test } from "vitest";
import { parseTaiMs } from "../../../src/formats/input/time-scale.js";
import { loadScenario } from "../../../src/formats/scenario/load.js";
import { Positions } from "../../../src/orbits/positions.js";
import { minus, norm } from "../../../src/orbits/vector.js";
import { walkerConstellation } from "../../../src/orbits/walker.js";
import { EPOCH_MS } from "../../support/element-sets.js";
import { geodetic, llaCsv, llaReport, oem, oemXml, sampled, stk, stkDate } from "../../support/ephemeris-files.js";
import { inputFiles } from "../../support/input-files.js";
import { describeWithShared, sharedPath } from "../../support/shared.js";

const SHELL = { pattern: "delta", planes: 1, perPlane: 3, phasing: 0, inclinationDeg: 53, altitudeKm: 550 } as const;
const DESIGN = walkerConstellation([SHELL], EPOCH_MS);
const ALL = sampled(DESIGN, 60, 600);
const [ONE] = ALL;

const load = (text: string, name = "Sat0.txt") => loadScenario(inputFiles({ [name]: text }));
const namesOf = ({ problem }) => problem.constellation.satellites.map(({ name }) => name);

function worstKm(constellation, truth, untilS = 600): number {
  const [ours, theirs] = [new Positions(constellation), new Positions(truth)];
  const times = Array.from({ length: 41 }, (_, step) => (step * untilS) / 40);
  return Math.max(...times.map((timeS) => norm(minus(ours.ecefKm(timeS), theirs.ecefKm(timeS)))));
}

const covariance = "COVARIANCE_START\nEPOCH = 2026-03-14T06:00:00\n1.0\n0.1 1.0\nCOVARIANCE_STOP\n";
const half = (from: number, to: number) => ({ ...ONE, samples: ONE.samples.slice(from, to) });

test.each([
  ["an OEM", oem(ONE)],
  ["an OEM in ITRF2014", oem(ONE, { REF_FRAME: "ITRF2014" })],
  ["an OEM in TAI", oem(ONE, { TIME_SYSTEM: "TAI" }, 37)],
  ["an OEM in GPS time", oem(ONE, { TIME_SYSTEM: "GPS" }, 18)],
  ["an OEM in TT", oem(ONE, { TIME_SYSTEM: "TT" }, 69.184)],
  ["an OEM with days of the year", oem(ONE).replaceAll("03-14", "073")],
  ["an OEM of two segments in two frames", oem(half(0, 6)) + covariance + oem(half(5, 11), { REF_FRAME: "ITRF" })],
  ["an OEM as XML", oemXml(ONE)],
  ["an STK file", stk(ONE)],
  [
    "an STK file in its default frame",
    stk(ONE, ["DistanceUnit Kilometers", "EphemerisTimePosVel"], (s) => [s.timeS, ...s.ecefKm, 0, 0, 0]),
  ],
  [
    "an STK file of dates and angles",
    stk(ONE, ["distanceunit kilometers", "TimeFormat UTCG", "EphemerisLLATimePos"], (s) => [
      stkDate(s.unixMs),
      ...geodetic(s),
    ]),
  ],
  ["an STK file with covariance", stk(ONE).replace("END Eph", "CovarianceTimePos\n0 1 0 1 0 0 1\nEND Eph")],
  ["a table", llaCsv([ONE])],
  ["a table in falling order", llaCsv([{ ...ONE, samples: ONE.samples.toReversed() }])],
  [
    "a table from a German spreadsheet",
    `Bahn\n\n${llaCsv([ONE]).replaceAll(",", ";").replaceAll(".", ",").toUpperCase().replaceAll("SAT0", "Sat0")}`,
  ],
  [
    "a table in metres, parted by spaces",
    `time lat lon alt_m\n${ONE.samples.map((s) => `${new Date(s.unixMs).toISOString()} ${geodetic(s).join(" ")}e3`).join("\n")}`,
  ],
])("%s gives the orbit that it was sampled from, within 10 cm", async (_, text) => {
  const loaded = await load(text);
  expect(namesOf(loaded)).toEqual(["Sat0"]);
  expect(loaded.scenario.time).toEqual({ start: "2026-03-14T06:00:00Z", state_s: 60, states: 10 });
  expect(worstKm(loaded.problem.constellation, DESIGN)).toBeLessThan(1e-4);
});

test.each([1, 60, 300])("STK's text report every %i s, with its rounding, is within 400 m", async (stepS) => {
  const loaded = await load(llaReport(sampled(DESIGN, stepS, 1800)));
  expect(namesOf(loaded)).toEqual(["Sat0", "Sat1", "Sat2"]);
  expect(worstKm(loaded.problem.constellation, DESIGN, 1800)).toBeLessThan(0.4);
});

test("tables without names are a satellite each, unless their times go on", async () => {
  const bare = (...satellites) => satellites.map((one) => llaCsv([one]).replace(/^\w+,/gm, "")).join("\n");
  expect(namesOf(await load(bare(...ALL), "shell.csv"))).toEqual(["shell-1", "shell-2", "shell-3"]);
  expect(namesOf(await load(bare(half(0, 6), half(5, 11)), "one.csv"))).toEqual(["one"]);
});

test("times in seconds count from the plan's start", async () => {
  const path = inputFiles({
    "a.csv": `Time (EpSec),Lat,Lon,Alt\n${ONE.samples.map((s) => [s.timeS, ...geodetic(s)]).join("\n")}`,
  });
  const loaded = await loadScenario({ constellation: { elements: path }, time: { start: "2031-05-05" } });
  expect(loaded.warnings[0]).toMatch(/no epoch, so its times count from 2031-05-05/);
  expect(worstKm(loaded.problem.constellation, DESIGN)).toBeLessThan(1e-4);
});

test("a leap second within an ephemeris is a second of flight", async () => {
  const design = { ...DESIGN, startMs: Date.UTC(2016, 11, 31, 23, 55) };
  const [{ samples, ...rest }] = sampled(design, 60, 600);
  const stamped = samples.map((sample) => ({ ...sample, unixMs: sample.unixMs - (sample.timeS >= 300 ? 1000 : 0) }));
  const { problem } = await load(oem({ ...rest, samples: stamped }).replace("23:59:59", "23:59:60"));
  expect(worstKm(problem.constellation, design)).toBeLessThan(1e-4);
});

// TAI − UTC is from the IERS's Bulletin C.
test.each([
  ["1972-06-30T12:00", 10],
  ["1998-12-31T23:59:59", 31],
  ["1999-01-01T00:00", 32],
  ["2009-09-09T16:00", 34],
  ["2026-01-01T00:00", 37],
])("at %s TAI is %i s ahead of UTC", (time, aheadS) => {
  expect(parseTaiMs(time, "UTC") - parseTaiMs(time, "TAI")).toBe(1000 * aheadS);
});

test.each([
  ["another frame", oem(ONE, { REF_FRAME: "MCI" }), /segment from line 3: REF_FRAME is "MCI"/],
  ["a frame of another epoch", oem(ONE, { REF_FRAME_EPOCH: "2020-01-01T00:00:00" }), /REF_FRAME_EPOCH/],
  ["another time scale", oem(ONE, { TIME_SYSTEM: "MET" }), /TIME_SYSTEM is "MET"/],
  ["another body", oem(ONE, { CENTER_NAME: "MARS" }), /CENTER_NAME is "MARS"/],
  ["an OEM cut short", oem(ONE).slice(0, -30), /line 20: .* is not a time, a position and a velocity/],
  ["another STK frame", stk(ONE, ["CoordinateSystem B1950", "EphemerisTimePos"]), /line 5: CoordinateSystem "B1950"/],
  ["another STK time", stk(ONE, ["TimeFormat JDate", "EphemerisTimePos"]), /TimeFormat "JDate"/],
  ["other STK rows", stk(ONE, ["EphemerisMSLLLATimePos"]), /"EphemerisMSLLLATimePos" cannot be read/],
  ["an STK file cut short", stk(ONE).slice(0, -30), /no END Ephemeris/],
  ["two STK files in one", stk(ONE) + stk(ALL[1]), /a file of its own/],
  ["km as metres", stk(ONE, ["EphemerisTimePos"], (s) => [s.timeS, ...s.temeKm]), /line 6: .* Check the unit/],
  ["local time", llaCsv([ONE]).replace("time", "Time (LCLG)"), /"Time \(LCLG\)" cannot be read/],
  ["no altitude", llaCsv([ONE]).replace("altitude_km", "radius"), /lacks altitude/],
  ["rows above a header", llaCsv([ONE]).replace("time", "when") + llaCsv([ALL[1]]), /line 2: this row has no header/],
  ["two satellites of one name", llaCsv(ALL).replace(/Sat\d/g, "Sat"), /"Sat" has two positions \d+ km apart/],
  ["sparse samples", oem(sampled(DESIGN, 600, 6000)[0]), /600 s apart, too far to interpolate: .* every 382 s/],
  ["few samples", oem(half(0, 4)), /4 samples in a row, and interpolation takes 7/],
])("%s is refused", (_, text, message) => expect(load(text)).rejects.toThrow(message));

describeWithShared("real ephemerides", () => {
  const real = (name: string, states?: number) => loadScenario(sharedPath("data/ephemeris", name), { states });

  test("the STK and OEM files of one satellite agree within 1 cm for a day", async () => {
    const [e, message] = await Promise.all([real("stk-satellite1.e", 1440), real("stk-satellite1.oem", 1440)]);
    expect(e.scenario.time).toEqual(message.scenario.time);
    expect(worstKm(e.problem.constellation, message.problem.constellation, 86_390)).toBeLessThan(1e-5);
  });

  // The speeds are those of each file's first row, whose velocities are not read.
  test.each([
    ["leo-60s.oem", "2020-06-01T12:00:00Z", 60, Math.hypot(0.607767, 6.470291, 4.059846)],
    ["stk-02674-pv.e", "2007-01-12T00:00:00.001Z", 10, Math.hypot(5.477028, 4.629679, 1.081733)],
  ])("%s starts at %s, has %i states, and moves at its stated speed", async (name, start, states, speedKmS) => {
    const { scenario, problem } = await real(name);
    expect(scenario.time).toMatchObject({ start, states });
    const positions = new Positions(problem.constellation);
    expect(norm(minus(positions.temeKm(0.5), positions.temeKm(-0.5)))).toBeCloseTo(speedKmS, 3);
  });

  test("hourly samples of the ISS are refused", () => expect(real("iss-nasa.oem")).rejects.toThrow(/3600 s apart/));
});
