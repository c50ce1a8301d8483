import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeScoreParts, runScoreJob, scoreFast } from "../../src/routing/fast.js";
import { scorePlain } from "../../src/routing/plain.js";
import { Router } from "../../src/routing/router.js";
import { anyShape, type Network, networkOf, range } from "../support/problems.js";
import { expectWithin, LOAD_TOLERANCE, pathsM, tailOf } from "../support/scores.js";

async function expectSameAsPlain({ scene, terminals, links }: Network) {
  const plain = scorePlain(scene, links);
  const { maxLoad, meanPathKm, ...exact } = plain.figures;
  const routed = await new Router(terminals).score(scene, links);
  expect(routed.figures).toMatchObject(exact);
  expectWithin([routed.figures.maxLoad, ...routed.loads], [maxLoad, ...plain.loads], LOAD_TOLERANCE * maxLoad);
  expectWithin([routed.figures.meanPathKm], [meanPathKm], LOAD_TOLERANCE * meanPathKm);
  expect(scoreFast(scene, terminals, links)).toEqual(routed.figures);
  return routed;
}

test.each(range(8).map((at) => at + 1))("the kernel equals the plain scorer with %i terminals", async (terminals) => {
  await fc.assert(
    fc.asyncProperty(anyShape, async (shape) => void (await expectSameAsPlain(networkOf({ ...shape, terminals })))),
    { seed: terminals, numRuns: 40 },
  );
});

test("each satellite's longest path and the tail of long paths are those of Dijkstra's algorithm", async () => {
  await fc.assert(
    fc.asyncProperty(anyShape, async (shape) => {
      const { scene, terminals, links } = networkOf(shape);
      fc.pre(links.length > 0);
      const { longest, tail, tails, figures } = await new Router(terminals).score(scene, links);
      const paths = pathsM(scene, links);
      expect(paths.map((_, satellite) => longest[2 * satellite])).toEqual(paths.map((row) => Math.max(...row)));
      const shares = paths.map((row) => 2 * tailOf([row], 1000 * figures.maxPathKm));
      expectWithin([tail, ...tails], [tailOf(paths, 1000 * figures.maxPathKm), ...shares], 1e-4 * tail);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([1e-30, 1e30])("demand levels of about %d neither vanish nor overflow", async (unit) => {
  const network = networkOf({ seed: 1, satellites: 30, terminals: 4, distance: "route", lattice: false, density: 3 });
  const scene = { ...network.scene, levels: network.scene.levels.map((level) => level * unit) };
  expect((await expectSameAsPlain({ ...network, scene })).figures.maxLoad).toBeGreaterThan(0);
});

test.each([20, 21, 22, 23, 50])("a chain of %i links of 100,000 km, about 2³¹ m or more, is exact", async (count) => {
  const positionsEcefKm = Float64Array.from(range(count + 1).flatMap((at) => [at % 2 ? 5e4 : -5e4, 0, 0]));
  const scene = { positionsEcefKm, levels: new Float64Array(count + 1).fill(1), distance: "route" } as const;
  const links = Int32Array.from(range(count).flatMap((at) => [at, at + 1]));
  const { figures } = await expectSameAsPlain({ scene, terminals: 2, links });
  expect(figures).toMatchObject({ maxPathKm: count * 1e5, unreachablePairs: 0 });
});

test("any sharing of the destinations gives the same bits", () => {
  fc.assert(
    fc.property(anyShape, fc.integer({ min: 2, max: 6 }), (shape, shards) => {
      const network = networkOf(shape);
      const parts = (of) => range(of).map((index) => runScoreJob({ kind: "score", ...network, shard: { index, of } }));
      const merged = (all) => mergeScoreParts(network.scene, network.links, all);
      expect(merged(parts(shards).reverse())).toEqual(merged(parts(1)));
    }),
    { seed: 1, numRuns: 60 },
  );
});
