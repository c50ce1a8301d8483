import fc from "fast-check";
import { expect, test } from "vitest";
import { Components } from "../../src/links/components.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { Random } from "../../src/model/random.js";
import { scoreFast } from "../../src/routing/satellites/fast.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { searchAnneal } from "../../src/search/methods/anneal.js";
import { searchIndependent } from "../../src/search/methods/independent.js";
import { wireAtRandom } from "../../src/search/methods/random.js";
import { connect } from "../../src/search/topology/connect.js";
import { Topology } from "../../src/search/topology/topology.js";
import { WorkBudget } from "../../src/search/work-budget.js";
import { allPairs, anyInstance, brokenRules, range, seeds, walkerInstance } from "../support/problems.js";

const partsOf = (topology) => new Components(topology.satellites, topology.links()).count;
const openPairs = (candidates) => allPairs(candidates.satellites).filter(([a, b]) => candidates.allows(a, b));

test("connect joins all that the usable links can join, and breaks no rule", () => {
  fc.assert(
    fc.property(anyInstance, seeds, (instance, seed) => {
      const candidates = instance.candidates(0);
      const topology = new Topology(candidates);
      connect(topology, new Random(seed));
      const usable = Int32Array.from([...candidates.fixed, ...openPairs(candidates).flat()]);
      expect(partsOf(topology)).toBe(new Components(candidates.satellites, usable).count);
      expect(brokenRules(candidates, topology.links())).toEqual([]);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each(range(5))("connect gives up links where no terminal is spare (seed %i)", (seed) => {
  const candidates = walkerInstance({}, { terminals: 2, intraPlane: "free" }).candidates(0);
  const rings = new Topology(candidates).reset(walkerInstance().candidates(0).fixed);
  expect(partsOf(rings)).toBe(4);
  connect(rings, new Random(seed));
  expect(partsOf(rings)).toBe(1);
  expect(brokenRules(candidates, rings.links())).toEqual([]);
});

test("random wiring and annealing are legal, and leave no two terminals that could link", () => {
  fc.assert(
    fc.property(anyInstance, seeds, (instance, seed) => {
      const [candidates, random] = [instance.candidates(2), new Random(seed)];
      const annealed = searchAnneal(candidates, snapshotOf(instance.problem, 2), random, new WorkBudget({ work: 100 }));
      for (const links of [wireAtRandom(new Topology(candidates), random).links(), annealed.links]) {
        expect(brokenRules(candidates, links)).toEqual([]);
        const topology = new Topology(candidates).reset(links);
        expect(openPairs(candidates).filter(([a, b]) => topology.fits(a, b))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("annealing ends well below the best of as many random wirings", () => {
  const instance = walkerInstance({ planes: 5, perPlane: 8 });
  const [candidates, snapshot, random] = [instance.candidates(0), snapshotOf(instance.problem, 0), new Random(1)];
  const drawn = range(2000).map(() => scoreFast(snapshot, 4, wireAtRandom(new Topology(candidates), random).links()));
  const { stats } = searchAnneal(candidates, snapshot, random, new WorkBudget({ work: 2000 }));
  expect(stats.unreachablePairs).toBe(0);
  expect(stats.maxLoad).toBeLessThan(0.85 * Math.min(...drawn.map(({ maxLoad }) => maxLoad)));
});

test.each(["nsga2", "anneal", "random"])("%s depends on the seed, and not on the states searched before", (method) => {
  const search = (instance, state, seed) => {
    const options = { ...DEFAULT_OPTIONS, method, seed, effort: "quick", population: 10 };
    return searchIndependent(instance, { kind: "independent", options, state, seconds: null });
  };
  const used = walkerInstance();
  search(used, 0, 1);
  const front = search(used, 1, 1);
  expect(search(walkerInstance(), 1, 1)).toEqual(front);
  expect(search(used, 1, 2)).not.toEqual(front);
});
