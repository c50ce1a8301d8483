import fc from "fast-check";
import { expect, test } from "vitest";
import { filterLinks, linkFinder } from "../../src/links/link-list.js";
import { largest } from "../../src/metrics/summarise.js";
import type { Problem } from "../../src/model/problem.js";
import { Random } from "../../src/model/random.js";
import { gravityTraffic } from "../../src/model/sites.js";
import { linkRateOf } from "../../src/routing/capacity.js";
import { flowOf } from "../../src/routing/routing.js";
import { trafficOf } from "../../src/traffic/kinds.js";
import { largestCities } from "../../src/traffic/sites/cities.js";
import { deliveryOf } from "../delivery/cases.js";
import { anyInstance, pairsOf, seeds, walkerInstance } from "../support/problems.js";
import { randomLinks } from "../support/search.js";

const capacity = { linkGbps: 5, gbpsPerLoad: 1, caps: [] };
const sites = largestCities(12, "gdp");
const DEMANDS = {
  satellites: () => ({}),
  sites: () => ({ sites, traffic: gravityTraffic(sites), minElevationDeg: 5 }),
  gateways: (seed: number) => deliveryOf(seed),
};

const withDemand = (problem: Problem, kind: string, seed = 1): Problem => ({
  ...problem,
  rules: { ...problem.rules, capacity },
  demand: { ...problem.demand, kind, ...DEMANDS[kind](seed) },
});

test.each([
  ["satellites", false],
  ["satellites", true],
  ["sites", false],
  ["sites", true],
  ["gateways", false],
])("the paths of a flow of %s add up to its totals, at any instant (link weights: %s)", (kind, hasWeights) => {
  let carried = 0;
  fc.assert(
    fc.property(anyInstance, seeds, (instance, seed) => {
      const random = new Random(seed);
      const links = filterLinks(randomLinks(instance, 0, seed), () => random.chance(0.8));
      const extraM = Uint32Array.from(pairsOf(links), () => random.below(4e6));
      const network = hasWeights ? { links, routing: "weighted", extraM } : { links };
      const commodities = trafficOf(withDemand(instance.problem, kind, seed)).at(60 * random.fraction());
      const flow = flowOf(commodities, network);

      const find = linkFinder(links);
      const satellites = commodities.snapshot.levels.length;
      const loads = new Float64Array(links.length / 2);
      let sent = 0;
      let sentKm = 0;
      let worstKm = 0;
      for (const { nodes, amount, lengthKm } of flow.paths()) {
        const inSpace = nodes.filter((node) => node < satellites);
        for (const [at, node] of inSpace.slice(1).entries()) loads[find(inSpace[at], node)] += amount;
        sent += amount;
        sentKm += amount * lengthKm;
        worstKm = Math.max(worstKm, lengthKm);
      }
      const totals = flow.totals();
      for (const [link, load] of loads.entries())
        expect(Math.abs(load - totals.loads[link])).toBeLessThanOrEqual(1e-5 * sent);
      expect(Math.abs(totals.delivered - sent)).toBeLessThanOrEqual(1e-5 * sent);
      if (sent === 0) return;
      expect(totals.pathKm.mean / (sentKm / sent)).toBeCloseTo(1, 4);
      expect(totals.pathKm.worst).toBeCloseTo(worstKm, 6);
      carried += Number(largest(loads) > 0);
    }),
    { seed: 1, numRuns: 25 },
  );
  expect(carried).toBeGreaterThan(10);
});

test.each(Object.keys(DEMANDS))("at any instant, %s are as in a state whose midpoint that is", (kind) => {
  const at = (stateS: number, timeS: number) => {
    const { snapshot, groundLinks, access } = trafficOf(withDemand(walkerInstance({}, { stateS }).problem, kind)).at(
      timeS,
    );
    return { positionsEcefKm: snapshot.positionsEcefKm, levels: snapshot.levels, groundLinks, access };
  };
  expect(at(300, 50)).toEqual(at(100, 50));
  expect(at(300, 50)).not.toEqual(at(300, 150));
});

test("an instant has the outages of its state, and the rates of that state's midpoint", () => {
  const outages = [{ kind: "satellite", satellite: 3, firstState: 1, lastState: 1 }];
  const traffic = trafficOf(walkerInstance({}, { outages, capacity: { ...capacity, fullRateKm: 1000 } }).problem);
  expect([299, 300, 599, 600].map((timeS) => traffic.at(timeS).snapshot.out.has(3))).toEqual([
    false,
    true,
    true,
    false,
  ]);
  const rateAt = (timeS: number) => linkRateOf(traffic.at(timeS).snapshot)(0, 6);
  expect(rateAt(10)).toBe(rateAt(150));
  expect(rateAt(310)).not.toBe(rateAt(150));
});
