import fc from "fast-check";
import { expect, test } from "vitest";
import { lowestRadiusKm } from "../../src/links/segment.js";
import { distanceKm, EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { allPairs, anyInstance, range, walkerInstance } from "../support/problems.js";

test("the lowest point of a segment lies between its ends, or at one of them", () => {
  expect(lowestRadiusKm(Float64Array.of(7000, -3000, 0, 7000, 5000, 0), 0, 1)).toBeCloseTo(7000, 9);
  expect(lowestRadiusKm(Float64Array.of(7000, 0, 0, -7000, 0, 0), 0, 1)).toBe(0);
  expect(lowestRadiusKm(Float64Array.of(0, 7000, 0, 0, 7000, 0), 0, 1)).toBe(7000);
});

test("satellites at (7000, 0, 0) and (7500, 0, 0) km each see the other", () => {
  const shell = (km) => ({ planes: 1, perPlane: 1, phasing: 0, altitudeKm: km - EARTH_RADIUS_KM });
  const instance = walkerInstance([shell(7000), shell(7500)], { stateS: 60 });
  expect([...instance.geometry.boundaryKm(0)]).toEqual([7000, 0, 0, 7500, 0, 0].map((km) => expect.closeTo(km, 6)));
  expect([0, 1].map((satellite) => [...instance.candidates(0).partners(satellite)])).toEqual([[1], [0]]);
});

test("a link is usable in a state just when it is at each of 150 moments", () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(anyInstance, fc.nat(20), ({ geometry, problem: { rules, span } }, state) => {
      const steps = rules.visibility === "endpoints" ? 1 : 150;
      const moments = range(steps + 1).map((step) => geometry.positions.temeKm((state + step / steps) * span.stateS));
      const wrong = allPairs(geometry.positions.count).filter(([a, b]) => {
        const slackKm = (at) =>
          Math.min(
            lowestRadiusKm(at, a, b) - EARTH_RADIUS_KM - rules.grazingAltitudeKm,
            (rules.maxRangeKm ?? Infinity) - distanceKm(at, a, b),
          );
        const leastKm = Math.min(...moments.map(slackKm));
        const usable = geometry.usable(b, a, state);
        verdicts.add(usable);
        // Between samples 2 s apart the slack can dip by 15 m more.
        return usable ? leastKm < 0 : leastKm > 0.02;
      });
      expect(wrong).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(verdicts.size).toBe(2);
});

test("in 30°:20/4/0, 16 links an orbit are visible at both ends of a state and blocked within it", () => {
  const shell = { inclinationDeg: 30, phasing: 0 };
  const whole = walkerInstance(shell).geometry;
  const ends = walkerInstance(shell, { visibility: "endpoints" }).geometry;
  const reasons = range(24).flatMap((state) =>
    allPairs(20).flatMap(([a, b]) => (ends.usable(a, b, state) && whole.whyUnusable(a, b, state)) || []),
  );
  expect(reasons).toEqual(range(16).map(() => expect.stringContaining("grazing_altitude_km is 80")));
});

test("a link that leaves its range only within a state is unusable", () => {
  // Neighbouring polar planes are farthest apart over the equator, crossed 3,600 s after the start.
  const shell = { planes: 8, perPlane: 1, phasing: 0, inclinationDeg: 90 };
  const widestKm = distanceKm(walkerInstance(shell).geometry.boundaryKm(0), 0, 1);
  const within = (maxRangeKm) => walkerInstance(shell, { maxRangeKm, stateS: 1000 }).geometry;
  expect(within(widestKm + 0.001).whyUnusable(0, 1, 3)).toBeNull();
  expect(within(widestKm - 0.001).whyUnusable(0, 1, 3)).toMatch(/apart at 3600 s, and max_range_km/);
});

test("a lifetime counts the usable states in a row, also past the positions that are kept", () => {
  const { geometry } = walkerInstance({ inclinationDeg: 30, phasing: 0 });
  const lifetimes = new Set<number>();
  for (const [a, b] of allPairs(20)) {
    const usable = range(24).map((state) => geometry.usable(a, b, state));
    for (const state of [0, 5, 17, 11 * 24 + 5]) {
      const firstLost = range(8).findIndex((ahead) => !usable[(state + ahead) % 24]);
      lifetimes.add(firstLost);
      expect(geometry.lifetime(b, a, state, 8)).toBe(firstLost < 0 ? 8 : firstLost);
    }
  }
  expect(lifetimes.size).toBeGreaterThan(5);
});
