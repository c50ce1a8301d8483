import fc from "fast-check";
import { expect, test } from "vitest";
import { whySplit } from "../../src/links/components.js";
import { Instance } from "../../src/links/instance.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { Random } from "../../src/model/random.js";
import { EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { measureBaselines } from "../../src/planning/baselines.js";
import { routingOrderOf } from "../../src/planning/route-state.js";
import { groundKm } from "../../src/routing/satellites/plain.js";
import { directionsOf, snapshotOf } from "../../src/routing/snapshot.js";
import { searchNsga2 } from "../../src/search/nsga2/nsga2.js";
import { WorkBudget } from "../../src/search/work-budget.js";
import { loadBound } from "../../src/traffic/satellites/load-bound.js";
import { everyTopology } from "../support/enumerate.js";
import { load } from "../support/limited-plan.js";
import { anyInstance, range, seeds, walkerInstance } from "../support/problems.js";

const boundsOf = (instance, state = 0) =>
  measureBaselines(instance, { kind: "baselines", ...routingOrderOf(instance.problem, DEFAULT_OPTIONS, state) }).bound;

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
      const settings = { population: 8, budget: new WorkBudget({ work: 10 }) };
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

const shell = (planes: number, per_plane: number, altitude_km = 9000) => ({
  planes,
  per_plane,
  altitude_km,
  inclination_deg: 55,
});
const cutOff = (satellite: number) => range(satellite).map((other) => ({ link: [other, satellite] }));

test.each<[string, object, number]>([
  [
    "unequal terminals",
    {
      terminals: [
        { satellites: [0, 1, 2, 3], count: 2 },
        { satellites: [4], count: 1 },
      ],
    },
    0,
  ],
  ["outages", { outages: [{ satellite: 1 }, { satellite: 2, terminal: 0 }] }, 0],
  ["an unlinkable satellite", { outages: cutOff(5) }, 5],
  ["the paper's visibility", { links: { terminals: 2, intra_plane: "free", visibility: "endpoints" } }, 0],
  [
    "shells that may not link",
    {
      constellation: { shells: [shell(1, 3), shell(1, 4, 12_000)] },
      links: { terminals: 3, intra_plane: "free", between_shells: false },
    },
    12,
  ],
])("with %s, no topology beats the bounds, on any map", async (_, keys, unreachable) => {
  const links = { terminals: 3, intra_plane: "free" };
  const { problem } = await load({ constellation: { shells: [shell(3, 2)] }, time: { states: 1 }, links, ...keys });
  const random = new Random(1);
  for (const distance of ["great-circle", "route"] as const) {
    const grid = range(4).map(() => range(8).map(() => 1 + random.below(3) ** 4));
    const instance = new Instance({ ...problem, demand: { kind: "satellites", grid, distance } });
    const all = everyTopology(instance.candidates(0), snapshotOf(instance.problem, 0), unreachable);
    expect(all.length).toBeGreaterThan(3);
    expect(boundsOf(instance).max_load).toBeGreaterThan(0);
    expectUnbeaten(boundsOf(instance), all);
  }
});

/** The bounds that terminals set, pair by pair: each satellite's heaviest demands take the nearest places. */
function plainMooreBound(snapshot, terminals: number): number {
  const [{ levels }, directions] = [snapshot, directionsOf(snapshot)];
  const all = range(levels.length);
  let [carried, busiest] = [0, 0];
  for (const a of all) {
    const share = (b: number) => levels[a] ** 2 / (levels[a] ** 2 + levels[b] ** 2);
    const demands = all
      .filter((b) => b !== a)
      .map((b) => (share(b) * levels[a] * levels[b]) / groundKm(directions, a, b));
    const own = all
      .filter((b) => b !== a)
      .reduce((sum, b) => sum + (levels[a] * levels[b]) / groundKm(directions, a, b), 0);
    busiest = Math.max(busiest, own / terminals);
    demands.sort((x, y) => y - x);
    for (let [hops, places] = [1, terminals]; demands.length > 0; hops++, places *= terminals - 1) {
      for (const demand of demands.splice(0, places)) carried += hops * demand;
    }
  }
  return Math.max(busiest, carried / ((levels.length * terminals) / 2));
}

test("the load bound is the plain one, and clusters only lower it", () => {
  for (const seed of range(4)) {
    const random = new Random(seed);
    const design = { planes: 15, perPlane: 20, inclinationDeg: 5 + random.below(90), altitudeKm: 600 };
    const instance = walkerInstance(design, { terminals: 3, visibility: "endpoints" });
    const [candidates, snapshot] = [instance.candidates(0), snapshotOf(instance.problem, 0)];
    if (seed % 2) snapshot.levels = snapshot.levels.map(() => 1 + random.fraction());
    const plain = plainMooreBound(snapshot, 3);
    const [alone, ...clustered] = [300, 150, 40, 8].map(
      (count) => loadBound(snapshot, candidates, range(300), candidates.terminalCounts, count) / plain,
    );
    expect(alone).toBeGreaterThan(0.99);
    expect(clustered[0]).toBeGreaterThan(0.8);
    expect(Math.max(alone, ...clustered)).toBeLessThanOrEqual(1 + 1e-9);
  }
});

test("a ring under even demand reaches the load bound, which knows that it has two terminals", () => {
  const instance = walkerInstance({ planes: 1, perPlane: 11, altitudeKm: 30_000 }, { terminals: 2 });
  const even = new Instance({
    ...instance.problem,
    demand: { kind: "satellites", grid: [[1]], distance: "great-circle" },
  });
  const [ring] = everyTopology(even.candidates(0), snapshotOf(even.problem, 0));
  expect(boundsOf(even).max_load / ring.maxLoad).toBeCloseTo(1, 2);
});
