import fc from "fast-check";
import { expect, test } from "vitest";
import { linkChanges, linkKey, linkKeys, sortedLinks } from "../../../src/links/link-list.js";
import { DEFAULT_OPTIONS } from "../../../src/model/options.js";
import { Random } from "../../../src/model/random.js";
import { distanceKm } from "../../../src/orbits/earth.js";
import { applyMove } from "../../../src/search/core/move.js";
import { planGuided } from "../../../src/search/guided/guided.js";
import { searchIndependent } from "../../../src/search/methods/independent.js";
import { wireAtRandom } from "../../../src/search/methods/random.js";
import { Course, GeometricCosts } from "../../../src/search/stages/geometric/costs.js";
import { LinkCosts } from "../../../src/search/stages/geometric/link-costs.js";
import { EVEN_LOADS, loadMapOf } from "../../../src/search/stages/geometric/load-map.js";
import { GEOMETRIC_STAGE } from "../../../src/search/stages/geometric/stage.js";
import { Topology, topologyFrom } from "../../../src/search/topology/topology.js";
import { GEOMETRIC_COSTS } from "../../../src/tuning/geometric.js";
import { RECIPE } from "../../../src/tuning/work.js";
import { anyInstance, brokenRules, pairsOf, seeds, walkerInstance } from "../../support/problems.js";
import { problemIn, searchOf } from "../../support/search.js";

test("the geometric stage keeps every rule, its cap and the locked links", async () => {
  let changed = 0;
  await fc.assert(
    fc.asyncProperty(anyInstance, seeds, fc.nat(8), async (instance, seed, maxNewLinks) => {
      const [random, candidates] = [new Random(seed), instance.candidates(1)];
      const previous = sortedLinks(wireAtRandom(new Topology(instance.candidates(0)), random).links());
      const topology = topologyFrom(candidates, previous);
      const problem = problemIn(instance, 1, previous, { maxNewLinks }, seed);
      const [before, chosen] = [problem.changes.countIn(topology.links()), topology.chosenLinks()];
      const locked = new Set(linkKeys(chosen).filter(() => random.chance(0.3)));
      await GEOMETRIC_STAGE.refill(problem, topology, locked);
      const links = sortedLinks(topology.links());
      expect(brokenRules(candidates, links)).toEqual([]);
      expect(linkChanges(previous, links).added).toBeLessThanOrEqual(Math.max(maxNewLinks, before));
      expect([...linkKeys(links)]).toEqual(expect.arrayContaining([...locked]));
      changed += linkChanges(previous, links).added - before;
    }),
    { seed: 1, numRuns: 25 },
  );
  expect(changed).toBeGreaterThan(20);
});

test("a few satellites in high orbits do not lengthen the links of the rest", async () => {
  const low = { planes: 20, perPlane: 20, altitudeKm: 1200 };
  async function medianKm(shells): Promise<number> {
    const instance = walkerInstance(shells, { stateS: 60, terminals: 3, intraPlane: "free" });
    const topology = new Topology(instance.candidates(0));
    await GEOMETRIC_STAGE.refill(problemIn(instance, 0, null), topology, new Set());
    const lengthsKm = pairsOf(topology.links()).map(([a, b]) => distanceKm(instance.geometry.boundaryKm(0), a, b));
    return lengthsKm.sort((x, y) => x - y)[lengthsKm.length >> 1];
  }
  const withRelays = await medianKm([low, { planes: 1, perPlane: 3, phasing: 0, altitudeKm: 35_786 }]);
  expect(withRelays / (await medianKm(low))).toBeCloseTo(1, 1);
});

test("the costs that are kept up move by move equal those worked out afresh", () => {
  const instance = walkerInstance({ planes: 10, perPlane: 12, altitudeKm: 1400 }, { stateS: 60 });
  const { candidates, horizon, random } = problemIn(instance, 0, null);
  const costs = new GeometricCosts(candidates, horizon, { lengthKm: 3500, tooShort: 60 }, [[0.5, 2]]);
  const topology = wireAtRandom(new Topology(candidates), random);
  const costed = new LinkCosts(topology, costs);
  for (const [a, b] of random.shuffle(pairsOf(topology.chosenLinks())).slice(0, 40)) {
    const spare = candidates.partners(a).find((c) => topology.spareTerminals(c) > 0 && !topology.has(a, c));
    const move = { drops: [a, b], adds: spare === undefined ? [] : [a, spare] };
    applyMove(topology, move);
    costed.follow(move);
  }
  const courseOf = (a, b) => {
    const course = new Course();
    costs.trace(course, a, b);
    return course;
  };
  const links = pairsOf(topology.links());
  for (const [a, b] of links) {
    let plain = GEOMETRIC_COSTS.held + courseOf(a, b).cost;
    for (const [own, other] of links.flatMap(([x, y]) => pairsOf([x, y, y, x]))) {
      if ((own !== a && own !== b) || linkKey(own, other) === linkKey(a, b)) continue;
      plain += costs.angleCost(own, courseOf(own, a + b - own), 1, courseOf(own, other));
    }
    expect(costed.costOf(a, b)).toBeCloseTo(plain, 4);
  }
});

test("the load map gives a region's mean load over that of all links", () => {
  const positionsKm = Float64Array.of(7000, 10, 100, 7000, 20, 200, -7000, 10, -100, -7000, 20, -200);
  const links = Int32Array.of(0, 1, 2, 3);
  // Each cell is drawn toward the mean by one end more.
  const map = loadMapOf(positionsKm, links, Float64Array.of(30, 10));
  expect([map[5][6], map[6][11], map[0][0]]).toEqual([4 / 3, 2 / 3, 1]);
  expect(loadMapOf(positionsKm, links, Float64Array.of(0, 0))).toEqual(EVEN_LOADS);
});

test("at the least effort, a large fleet's plan is far better than random links, within the cap", async () => {
  const shells = [53, 43].map((inclinationDeg, at) => ({
    planes: 50,
    perPlane: 30,
    inclinationDeg,
    altitudeKm: 550 + 20 * at,
  }));
  const instance = walkerInstance(shells, { stateS: 60, states: 2, terminals: 3, intraPlane: "free" });
  expect(instance.candidates(0).satellites).toBeGreaterThanOrEqual(RECIPE.geometricFrom);
  const choices = [];
  for await (const { chosen } of planGuided(searchOf(instance))) choices.push(chosen);
  const options = { ...DEFAULT_OPTIONS, method: "random" };
  const [random] = searchIndependent(instance, { options, state: 1, seconds: null });
  const { links, stats } = choices[1];
  expect(brokenRules(instance.candidates(1), links)).toEqual([]);
  expect(stats.unreachablePairs).toBe(0);
  expect(linkChanges(choices[0].links, links).added).toBeLessThanOrEqual(0.05 * (links.length / 2));
  expect(stats.maxLoad).toBeLessThan(0.7 * random.stats.maxLoad);
  expect(stats.meanPathKm).toBeLessThan(0.85 * random.stats.meanPathKm);
  expect(stats.maxPathKm).toBeLessThan(random.stats.maxPathKm);
});
