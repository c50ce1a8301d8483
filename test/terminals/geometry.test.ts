// The expected values are worked out here from the geometry of circles, with none of the product's vector code.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Instance } from "../../src/links/instance.js";
import { limitsOf, slackOf } from "../../src/links/terminals/limits.js";
import { LinesOfSight, maxRatesBetween } from "../../src/links/terminals/line-of-sight.js";
import { load } from "../support/limited-plan.js";

const DEG = Math.PI / 180;
const radiusKm = (altitudeKm: number) => 6378.137 + altitudeKm;
const degPerS = (altitudeKm: number) => Math.sqrt(398600.4418 / radiusKm(altitudeKm) ** 3) / DEG;
const ring = (keys: object = {}) => ({ planes: 1, per_plane: 12, inclination_deg: 0, altitude_km: 1000, ...keys });

async function instance(shells: object[], terminals: object, time: object = {}) {
  const { problem } = await load({ constellation: { shells }, terminals, time: { states: 100, ...time } });
  const { geometry } = new Instance(problem);
  const sights = new LinesOfSight(geometry.positions.propagate, problem.constellation.startMs);
  return { problem, geometry, terminals: geometry.terminals, sights };
}

test("the next of 12 in a ring is 15° below straight ahead, and stands still", async () => {
  const cones = [
    [0, 0, 15.1],
    [0, 0, 14.9],
    [0, -15, 0.5],
    [180, -15, 149.5],
  ];
  const pointing = cones.map(([azimuth_deg, elevation_deg, half_angle_deg]) => ({
    azimuth_deg,
    elevation_deg,
    half_angle_deg,
  }));
  const { terminals, sights } = await instance([ring({ inclination_deg: 53 })], { pointing });
  expect(terminals.mask(0, 1, 7)).toBe(0b0101);
  expect(terminals.mask(1, 0, 7)).toBe(0b1000);
  expect(terminals.why(0, 1, 7, 0b10)).toMatch(/0 sees 1 at 15° from the axis of terminal 1 .* half_angle_deg is 14.9/);
  expect(sights.at(0, 1, 123).trackingDegS).toBeCloseTo(0, 6);
  expect(sights.at(0, 1, 123).rangeKm).toBeCloseTo(2 * radiusKm(1000) * Math.sin(15 * DEG), 6);
});

test("flying east, a satellite to the north is on the left", async () => {
  // A quarter turn on, satellite 1 is 20° due north of satellite 0.
  const shells = [ring({ per_plane: 1 }), ring({ per_plane: 1, inclination_deg: 20 })];
  const { sights } = await instance(shells, {});
  const { direction } = sights.at(0, 1, 90 / degPerS(1000));
  [0, -Math.cos(10 * DEG), -Math.sin(10 * DEG)].forEach((value, axis) => {
    expect(direction[axis]).toBeCloseTo(value, 8);
  });
});

test("a satellite passing overhead must be tracked at its speed in the turning frame over its height", async () => {
  // Flying opposite ways from one longitude, they pass again every half turn of the two together.
  const shells = [ring({ per_plane: 1 }), ring({ per_plane: 1, altitude_km: 1500, inclination_deg: 180 })];
  const closingDegS = degPerS(1000) + degPerS(1500);
  const [passS, peakDegS] = [360 / closingDegS, (closingDegS * radiusKm(1500)) / 500];
  const time = { state_s: passS / 40.37 };
  const slow = await instance(shells, { max_tracking_deg_s: 0.995 * peakDegS }, time);
  expect(slow.sights.at(0, 1, passS).trackingDegS).toBeCloseTo(peakDegS, 5);
  // Both ends of the state are within the limit; only its middle is not.
  for (const state of [40, 41])
    expect(slow.sights.at(0, 1, state * time.state_s).trackingDegS).toBeLessThan(0.9 * peakDegS);
  expect([39, 40, 41].map((state) => slow.geometry.usable(0, 1, state))).toEqual([true, false, true]);
  expect(slow.geometry.whyUnusable(0, 1, 40)).toMatch(/satellite 0 must track 1 at 1\.7.*max_tracking_deg_s/);
  const quick = await instance(shells, { max_tracking_deg_s: 1.01 * peakDegS }, time);
  expect(quick.geometry.usable(0, 1, 40)).toBe(true);

  const near = await instance(shells, { min_range_km: 501 }, time);
  expect(near.geometry.whyUnusable(0, 1, 40)).toMatch(/is 500(\.\d)? km from 1 .* min_range_km is 501/);
  expect((await instance(shells, { min_range_km: 497 }, time)).geometry.usable(0, 1, 40)).toBe(true);
  expect((await instance(shells, { max_range_km: 600 }, time)).geometry.whyUnusable(0, 1, 40)).toContain(
    "max_range_km is 600",
  );
});

test("at the March equinox the Sun is toward the node, and blinds a ring's link once an orbit each way", async () => {
  const time = { start: "2026-03-20T14:46:00Z", state_s: 60 };
  const { sights, terminals } = await instance([ring()], { sun_exclusion_deg: 10 }, time);
  // Satellite 0 starts under the Sun, and looks 90° + 15° round from it.
  expect(Math.abs(sights.at(0, 1, 0).fromSunDeg - 105)).toBeLessThan(0.02);
  const blind = (a: number, b: number) => [...Array(100).keys()].filter((state) => terminals.mask(a, b, state) === 0);
  const statesWithin = (turnDeg: number) => {
    const [first, last] = [-10, 10].map((offDeg) => Math.floor((turnDeg + offDeg) / degPerS(1000) / 60));
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  };
  expect(blind(0, 1)).toEqual(statesWithin(255));
  expect(blind(1, 0)).toEqual(statesWithin(75));
});

test("at the June solstice no line in the equator's plane comes nearer the Sun than the Earth's tilt", async () => {
  const { sights } = await instance([ring()], {}, { start: "2026-06-21T08:24:00Z" });
  const angles = Array.from({ length: 640 }, (_, step) => sights.at(0, 1, 10 * step).fromSunDeg);
  expect(Math.abs(Math.min(...angles) - 23.436)).toBeLessThan(0.02);
});

test("the latitude limit stops links between planes, and not those within one", async () => {
  const shell = ring({ planes: 6, inclination_deg: 90, pattern: "star" });
  const { geometry } = await instance([shell], { cross_plane_latitude_deg: 60 });
  const last = Math.floor(60 / degPerS(1000) / 60);
  expect(geometry.lifetime(0, 12, 0, 100)).toBe(last);
  expect(geometry.whyUnusable(0, 12, last)).toMatch(/from the equator .* cross_plane_latitude_deg is 60/);
  expect(geometry.lifetime(0, 1, 0, 100)).toBe(100);
});

test("a proof over a state agrees with looking at every half second of it", async () => {
  const shells = [ring({ planes: 5, per_plane: 6, phasing: 2, inclination_deg: 70 })];
  const group = {
    profile: "laser-4",
    max_range_km: null,
    min_range_km: 2500,
    max_tracking_deg_s: 0.06,
    sun_exclusion_deg: 30,
    cross_plane_latitude_deg: 60,
  };
  const { problem, terminals, sights } = await instance(shells, group, { state_s: 120 });
  const limits = limitsOf((problem.rules.groups ?? [])[0]);
  const seen = new Set<boolean>();
  fc.assert(
    fc.property(fc.nat(5), fc.integer({ min: 6, max: 29 }), fc.nat(99), (a, b, state) => {
      const samples = Array.from({ length: 241 }, (_, step) => sights.at(a, b, 120 * state + step / 2));
      const pace = maxRatesBetween(samples[0], samples[240]);
      const margins = { rangeKmS: 2, turnDegS: 0.2, trackingDegS2: 0.001, latitudeDegS: 0.02 };
      for (const limit of limits) {
        const steps = samples
          .slice(1)
          .map((sight, at) => 2 * Math.abs(limit.measure(sight) - limit.measure(samples[at])));
        expect(Math.max(...steps)).toBeLessThanOrEqual(pace[limit.pace]);
      }
      for (const terminal of [0, 1, 2, 3]) {
        const own = limits.filter((limit) => (limit.terminal ?? terminal) === terminal);
        const clear = (share: number) =>
          own.every((limit) => samples.every((sight) => slackOf(limit, sight) >= share * margins[limit.pace]));
        const proved = Boolean(terminals.mask(a, b, state) & (1 << terminal));
        expect(proved).toBe(clear(proved ? 0 : 1));
        seen.add(proved);
      }
    }),
    { seed: 2, numRuns: 150 },
  );
  expect(seen.size).toBe(2);
});
