import fc from "fast-check";
import { expect, test } from "vitest";
import { whySplit } from "../../src/links/components.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { Random } from "../../src/model/random.js";
import { EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { measureBaselines } from "../../src/planning/measure.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { Budget } from "../../src/search/budget.js";
import { searchNsga2 } from "../../src/search/nsga2/nsga2.js";
import { everyTopology } from "../support/enumerate.js";
import { anyInstance, seeds, walkerInstance } from "../support/problems.js";

const boundsOf = (instance, state = 0) =>
  measureBaselines(instance, { kind: "baselines", state, options: DEFAULT_OPTIONS }).bound;

function expectUnbeaten(bounds, all) {
  expect(Math.min(...all.map(({ maxLoad }) => maxLoad))).toBeGreaterThanOrEqual((1 - 1e-6) * bounds.max_load);
  expect(Math.min(...all.map(({ maxPathKm }) => maxPathKm))).toBeGreaterThanOrEqual(bounds.max_path_km);
}

test.each(["great-circle", "route"])("no topology at all of a tiny shell beats the bounds on %s demand", (distance) => {
  for (const terminals of [2, 3, 5]) {
    const shell = { planes: 3, perPlane: 2, altitudeKm: 9000 };
    const instance = walkerInstance(shell, { terminals, distance, intraPlane: "free" });
    const all = everyTopology(instance.candidates(0), snapshotOf(instance.problem, 0));
    expect(all.length).toBeGreaterThan(10);
    expect(boundsOf(instance).max_load).toBeGreaterThan(0);
    expectUnbeaten(boundsOf(instance), all);
  }
});

test("no search beats the bounds, under any rules", () => {
  fc.assert(
    fc.property(anyInstance, seeds, (instance, seed) => {
      const { problem } = instance;
      const settings = { population: 8, budget: new Budget({ work: 10 }) };
      const front = searchNsga2(instance.candidates(3), snapshotOf(problem, 3), new Random(seed), settings);
      fc.pre(whySplit(problem.constellation, problem.rules, front[0].links) === null);
      expectUnbeaten(
        boundsOf(instance, 3),
        front.map(({ stats }) => stats),
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("two satellites with one link reach both bounds", () => {
  const shell = (altitudeKm) => ({ planes: 1, perPlane: 1, altitudeKm });
  const instance = walkerInstance([shell(1000), shell(2000)], { terminals: 1 });
  const [only] = everyTopology(instance.candidates(0), snapshotOf(instance.problem, 0));
  expect(boundsOf(instance).max_load).toBeCloseTo(only.maxLoad, 12);
  expect(boundsOf(instance).max_path_km).toBeCloseTo(only.maxPathKm, 2);
});

test("between opposite satellites the path bound is two tangents and an arc", () => {
  const [orbitKm, sphereKm] = [EARTH_RADIUS_KM + 550, EARTH_RADIUS_KM + 80];
  const tautKm = 2 * Math.sqrt(orbitKm ** 2 - sphereKm ** 2) + 2 * sphereKm * Math.asin(sphereKm / orbitKm);
  expect(boundsOf(walkerInstance({ planes: 1, perPlane: 10, altitudeKm: 550 })).max_path_km).toBeCloseTo(tautKm, 1);
});
