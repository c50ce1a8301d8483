import fc from "fast-check";
import { expect, test } from "vitest";
import { Parts } from "../../src/links/connectivity.js";
import { scoreFast } from "../../src/routing/fast.js";
import { sceneOf } from "../../src/routing/scene.js";
import { searchAlone } from "../../src/search/alone.js";
import { searchAnneal } from "../../src/search/anneal.js";
import { Budget } from "../../src/search/budget.js";
import { connect } from "../../src/search/connect.js";
import { DEFAULT_OPTIONS } from "../../src/search/options.js";
import { Random } from "../../src/search/random.js";
import { wireAtRandom } from "../../src/search/random-wiring.js";
import { Topology } from "../../src/search/topology.js";
import { allPairs, anySetting, brokenRules, range, seeds, walkerSetting } from "../support/problems.js";

const partsOf = (topology) => new Parts(topology.satellites, topology.links()).count;
const openPairs = (candidates) => allPairs(candidates.satellites).filter(([a, b]) => candidates.allows(a, b));

test("connect joins all that the usable links can join, and breaks no rule", () => {
  fc.assert(
    fc.property(anySetting, seeds, (setting, seed) => {
      const candidates = setting.candidates(0);
      const topology = new Topology(candidates);
      connect(topology, new Random(seed));
      const usable = Int32Array.from([...candidates.fixed, ...openPairs(candidates).flat()]);
      expect(partsOf(topology)).toBe(new Parts(candidates.satellites, usable).count);
      expect(brokenRules(candidates, topology.links())).toEqual([]);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each(range(5))("connect gives up links where no terminal is spare (seed %i)", (seed) => {
  const candidates = walkerSetting({}, { terminals: 2, intraPlane: "free" }).candidates(0);
  const rings = new Topology(candidates).reset(walkerSetting().candidates(0).fixed);
  expect(partsOf(rings)).toBe(4);
  connect(rings, new Random(seed));
  expect(partsOf(rings)).toBe(1);
  expect(brokenRules(candidates, rings.links())).toEqual([]);
});

test("random wiring and annealing are legal, and leave no two terminals that could link", () => {
  fc.assert(
    fc.property(anySetting, seeds, (setting, seed) => {
      const [candidates, random] = [setting.candidates(2), new Random(seed)];
      const annealed = searchAnneal(candidates, sceneOf(setting.problem, 2), random, new Budget({ work: 100 }));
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
  const setting = walkerSetting({ planes: 5, perPlane: 8 });
  const [candidates, scene, random] = [setting.candidates(0), sceneOf(setting.problem, 0), new Random(1)];
  const drawn = range(2000).map(() => scoreFast(scene, 4, wireAtRandom(new Topology(candidates), random).links()));
  const { figures } = searchAnneal(candidates, scene, random, new Budget({ work: 2000 }));
  expect(figures.unreachablePairs).toBe(0);
  expect(figures.maxLoad).toBeLessThan(0.85 * Math.min(...drawn.map(({ maxLoad }) => maxLoad)));
});

test.each(["nsga2", "anneal", "random"])("%s depends on the seed, and not on the states searched before", (method) => {
  const search = (setting, state, seed) => {
    const options = { ...DEFAULT_OPTIONS, method, seed, effort: "quick", population: 10 };
    return searchAlone(setting, { kind: "alone", options, state, seconds: null });
  };
  const used = walkerSetting();
  search(used, 0, 1);
  const front = search(used, 1, 1);
  expect(search(walkerSetting(), 1, 1)).toEqual(front);
  expect(search(used, 1, 2)).not.toEqual(front);
});
