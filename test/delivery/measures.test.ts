import fc from "fast-check";
import { expect, test } from "vitest";
import { Instance } from "../../src/links/instance.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import type { Problem } from "../../src/model/problem.js";
import { Random } from "../../src/model/random.js";
import { measureBaselines, measureState } from "../../src/planning/baselines.js";
import { StateMeter } from "../../src/planning/measure.js";
import { checkPlannable } from "../../src/planning/plan-states.js";
import { routingOrderOf } from "../../src/planning/route-state.js";
import { wireAtRandom } from "../../src/search/methods/random.js";
import { Topology } from "../../src/search/topology/topology.js";
import { groupsOf } from "../../src/traffic/kinds.js";
import { anyInstance, seeds, walkerInstance } from "../support/problems.js";
import { deliveryOf } from "./cases.js";

const atRate = (problem: Problem, linkGbps: number): Problem => ({
  ...problem,
  rules: { ...problem.rules, capacity: { linkGbps, gbpsPerLoad: 1, caps: [] } },
});
const withUsers = (problem: Problem, seed = 1): Problem =>
  atRate({ ...problem, demand: { ...problem.demand, kind: "gateways", ...deliveryOf(seed) } }, 5);

test("a state has every measure of its groups, in the order that the limits imply", () => {
  fc.assert(
    fc.property(anyInstance, seeds, (drawn, seed) => {
      const problem = withUsers(drawn.problem, seed);
      const instance = new Instance(problem);
      const network = { links: wireAtRandom(new Topology(instance.candidates(0)), new Random(seed)).links() };
      const baselines = measureBaselines(instance, {
        kind: "baselines",
        ...routingOrderOf(problem, DEFAULT_OPTIONS, 0),
      });
      const { plan, bound } = measureState(new StateMeter(problem, 0), network, baselines).metrics;
      const keys = groupsOf(problem).flatMap(({ measures }) => measures.map(({ key }) => key));
      expect(Object.keys(plan).sort()).toEqual(keys.sort());
      expect(new StateMeter(problem, 0, "plain").measure(network).metrics.delivered_gbps).toBe(plan.delivered_gbps);
      expect(plan.no_links_gbps).toBeLessThanOrEqual(plan.delivered_gbps);
      for (const above of [plan.unlimited_links_gbps, plan.unlimited_gateways_gbps, bound.delivered_gbps]) {
        expect(above).toBeGreaterThanOrEqual(plan.delivered_gbps);
        expect(above).toBeLessThanOrEqual(plan.asked_gbps + 1e-6);
      }
      if (plan.matching_link_gbps === Infinity) return;
      const faster = atRate(problem, plan.matching_link_gbps);
      const matched = new StateMeter(faster, 0).measure(baselines.grid).metrics;
      expect(matched.delivered_gbps).toBeCloseTo(plan.delivered_gbps, 3);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("a gateway's outage counts in its own state", () => {
  const problem = withUsers(walkerInstance().problem);
  for (const gateway of problem.demand.gateways) gateway.outages = [{ firstState: 1, lastState: 1 }];
  const measured = [0, 1].map((state) => new StateMeter(problem, state).measure({ links: new Int32Array(0) }));
  expect(measured[0].metrics.delivered_gbps).toBeGreaterThan(0);
  expect(measured[1].metrics).toMatchObject({ delivered_gbps: 0, delivery_delay_ms: null });
});

test("objectives that the traffic does not have are refused", () => {
  const { problem } = walkerInstance();
  const check = (some: Problem, names: string[]) => () =>
    checkPlannable(new Instance(some), { ...DEFAULT_OPTIONS, objectives: names.map((name) => ({ name, weight: 1 })) });
  expect(check(problem, ["delivered", "hops"])).toThrow(/needs demand.users and demand.gateways/);
  expect(check(withUsers(problem), ["delivered", "hops"])).toThrow(/delivered and longest-path/);
  expect(check(withUsers(problem), ["longest-path", "delivered"])).not.toThrow();
});
