import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { chooseFewestChanges } from "../../src/search/choose.js";
import { wireAtRandom } from "../../src/search/methods/random.js";
import { searchNsga2 } from "../../src/search/nsga2/nsga2.js";
import { crossOver, mutate } from "../../src/search/nsga2/operators.js";
import { Topology } from "../../src/search/topology/topology.js";
import { WorkBudget } from "../../src/search/work-budget.js";
import { everyTopology } from "../support/enumerate.js";
import { anyInstance, brokenRules, pairsOf, seeds, walkerInstance } from "../support/problems.js";

function search(instance, population: number, generations: number, seed = 1, onGeneration = undefined) {
  const settings = { population, budget: new WorkBudget({ work: generations }), onGeneration };
  return searchNsga2(instance.candidates(0), snapshotOf(instance.problem, 0), new Random(seed), settings);
}

/** Loads that differ only by rounding are one point. */
function frontOf(all) {
  const front = [];
  for (const stats of all.toSorted((a, b) => a.maxPathKm - b.maxPathKm || a.maxLoad - b.maxLoad)) {
    if (stats.maxLoad < (1 - 1e-6) * (front.at(-1)?.maxLoad ?? Infinity)) front.push(stats);
  }
  return front;
}

test("with the published settings, the front is the true one where every topology can be listed", () => {
  const instance = walkerInstance({ planes: 3, perPlane: 4, altitudeKm: 4000 }, { terminals: 3, distance: "route" });
  const all = everyTopology(instance.candidates(0), snapshotOf(instance.problem, 0));
  const recomputed = frontOf(all).map(({ maxLoad, maxPathKm }) => ({ maxLoad: expect.closeTo(maxLoad, 7), maxPathKm }));
  expect(all.length).toBeGreaterThan(2000);
  expect(recomputed.length).toBeGreaterThan(2);
  for (const seed of [1, 2, 3]) {
    expect(frontOf(search(instance, 100, 1000, seed).map(({ stats }) => stats))).toMatchObject(recomputed);
  }
});

const THREE = walkerInstance({ planes: 3, perPlane: 1, altitudeKm: 30_000 });

test.each([
  [2, "many", walkerInstance()],
  [5, "many", walkerInstance()],
  [25, "many", walkerInstance()],
  [25, "eight", THREE],
])("a population of %i on %s topologies ends, with no duplicates on the front", (population, _, instance) => {
  const front = search(instance, population, 40);
  expect(front.length).toBeGreaterThan(0);
  expect(front.length).toBeLessThanOrEqual(population);
  for (const [at, { stats }] of front.slice(1).entries()) {
    expect(stats.maxLoad).toBeGreaterThan(front[at].stats.maxLoad);
    expect(stats.maxPathKm).toBeLessThan(front[at].stats.maxPathKm);
  }
  expect(new Set(front.map(({ links }) => links.join())).size).toBe(front.length);
});

test("no generation loses the best load or the best path", () => {
  const best: number[][] = [];
  search(walkerInstance(), 10, 60, 1, (_, front) => best.push([front[0].maxLoad, front.at(-1).maxPathKm]));
  expect(best).toHaveLength(61);
  for (const axis of [0, 1]) {
    const line = best.map((point) => point[axis]);
    expect(line).toEqual(line.toSorted((a, b) => b - a));
    expect(line.at(-1)).toBeLessThan(line[0]);
  }
});

test("crossover and mutation keep links legal, and crossover invents none", () => {
  fc.assert(
    fc.property(anyInstance, seeds, (instance, seed) => {
      const [candidates, random] = [instance.candidates(1), new Random(seed)];
      const child = new Topology(candidates);
      let [mother, father] = [0, 1].map(() => wireAtRandom(child, random).chosenLinks());
      for (let generation = 0; generation < 10; generation++) {
        crossOver(child, mother, father, random);
        expect(brokenRules(candidates, child.links())).toEqual([]);
        const inherited = new Set(pairsOf([...mother, ...father]).map(String));
        expect(pairsOf(child.chosenLinks()).filter((pair) => !inherited.has(String(pair)))).toEqual([]);
        for (let turn = 0; turn < 5; turn++) mutate(child, random);
        expect(brokenRules(candidates, child.links())).toEqual([]);
        [mother, father] = [child.chosenLinks(), mother];
      }
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("the member with the fewest changes is taken, and in the first state a balanced one", () => {
  const member = (maxLoad, maxPathKm, ...links) => ({ stats: { maxLoad, maxPathKm }, links: Int32Array.from(links) });
  const front = [member(1, 9, 0, 1, 2, 3), member(2, 2, 0, 2, 1, 3), member(9, 1, 0, 1)];
  expect(chooseFewestChanges(front, Int32Array.of(0, 1, 4, 5))).toBe(front[2]);
  expect(chooseFewestChanges(front, null)).toBe(front[1]);
});
