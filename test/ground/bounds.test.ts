import fc from "fast-check";
import { expect, test } from "vitest";
import { Instance } from "../../src/links/instance.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { Random } from "../../src/model/random.js";
import { gravityTraffic } from "../../src/model/sites.js";
import { measureBaselines } from "../../src/planning/baselines.js";
import { StateMeter } from "../../src/planning/measure.js";
import { routingOrderOf } from "../../src/planning/route-state.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { load, planned, small } from "../support/limited-plan.js";
import { allPairs, anyInstance, range, seeds } from "../support/problems.js";
import { site } from "./networks.js";

function expectUnbeaten(bound, metrics) {
  expect(metrics.ground_throughput).toBeLessThanOrEqual((1 + 1e-6) * bound.ground_throughput);
  expect(metrics.ground_mean_delay_ms).toBeGreaterThanOrEqual((1 - 1e-6) * bound.ground_mean_delay_ms);
}

function randomLinks({ geometry, terminalCounts }, random: Random): Int32Array {
  const spare = [...terminalCounts];
  const links: number[] = [];
  for (const [a, b] of random.shuffle(allPairs(spare.length))) {
    if (spare[a] === 0 || spare[b] === 0 || geometry.whyUnusable(a, b, 0)) continue;
    for (const end of [a, b]) spare[end]--;
    links.push(a, b);
  }
  return Int32Array.from(links);
}

test("no random topology that joins the sites beats the bounds, under any rules", () => {
  fc.assert(
    fc.property(anyInstance, seeds, fc.integer({ min: 2, max: 8 }), (shells, seed, count) => {
      const random = new Random(seed);
      const sites = range(count).map((at) => ({
        ...site(`${at}`, 120 * random.fraction() - 60, 360 * random.fraction() - 180, 1 + random.below(9)),
        altitudeM: random.below(4000),
      }));
      const ground = { sites, traffic: gravityTraffic(sites), minElevationDeg: random.below(30) };
      const instance = new Instance({
        ...shells.problem,
        demand: { ...shells.problem.demand, kind: "sites", ...ground },
      });
      const { problem } = instance;
      const links = randomLinks(instance.candidates(0), random);
      const { metrics, own } = new StateMeter(problem, 0, "plain").measure({ links });
      fc.pre(own.unserved.unjoined.length === 0 && metrics.ground_throughput !== null);
      expectUnbeaten(
        measureBaselines(instance, { kind: "baselines", ...routingOrderOf(instance.problem, DEFAULT_OPTIONS, 0) })
          .bound,
        metrics,
      );
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  ["no capacities", {}],
  ["a capacity", { links: { capacity_gbps: 10 } }],
  ["faster satellites", { links: { capacity_gbps: 10 }, terminals: { satellites: range(20), rate_gbps: 100 } }],
])("neither a plan for cities nor the grid beats the bounds, with %s", async (_, keys) => {
  const demand = { sites: "cities:8", min_elevation_deg: 25 };
  const { states } = await planned(small({ demand, time: { state_s: 300, states: 2 }, ...keys }));
  for (const { metrics } of states) {
    expect(metrics.bound.ground_throughput).toBeLessThan(Infinity);
    expect(metrics.bound.ground_mean_delay_ms).toBeGreaterThan(0.5 * metrics.plan.ground_mean_delay_ms);
    for (const wiring of ["plan", "grid"]) expectUnbeaten(metrics.bound, metrics[wiring]);
  }
});

test("a site that sees only an unlinkable satellite counts for nothing", async () => {
  const outages = range(23).map((other) => ({ link: [other, 23] }));
  const { problem } = await load(small({ outages }));
  const km = snapshotOf(problem, 0).positionsEcefKm;
  const sites = [0, 1, 23].map((satellite) => {
    const [x, y, z] = km.subarray(3 * satellite);
    return site(
      `${satellite}`,
      (Math.atan2(z, Math.hypot(x, y)) * 180) / Math.PI,
      (Math.atan2(y, x) * 180) / Math.PI,
      1,
    );
  });
  const ground = { sites, traffic: gravityTraffic(sites), minElevationDeg: 89 };
  const instance = new Instance({ ...problem, demand: { ...problem.demand, kind: "sites", ...ground } });
  const { bound, grid } = measureBaselines(instance, {
    kind: "baselines",
    ...routingOrderOf(instance.problem, DEFAULT_OPTIONS, 0),
  });
  expect(grid.metrics.ground_unserved_pairs).toBe(2);
  expectUnbeaten(bound, grid.metrics);
});
