import fc from "fast-check";
import { expect, test } from "vitest";
import { Router } from "../../src/routing/router.js";
import { mergeScoreParts, runScoreJob, scoreFast } from "../../src/routing/satellites/fast.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { anyShape, type Network, networkOf, range } from "../support/problems.js";
import { expectWithin, LOAD_TOLERANCE, pathsM, tailOf } from "../support/scores.js";

async function expectSameAsPlain({ snapshot, terminals, links }: Network) {
  const plain = scorePlain(snapshot, links);
  const { maxLoad, meanPathKm, ...exact } = plain.stats;
  const routed = await new Router(terminals).score(snapshot, links);
  expect(routed.stats).toMatchObject(exact);
  expectWithin([routed.stats.maxLoad, ...routed.loads], [maxLoad, ...plain.loads], LOAD_TOLERANCE * maxLoad);
  expectWithin([routed.stats.meanPathKm], [meanPathKm], LOAD_TOLERANCE * meanPathKm);
  expect(scoreFast(snapshot, terminals, links)).toEqual(routed.stats);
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
      const { snapshot, terminals, links } = networkOf(shape);
      fc.pre(links.length > 0);
      const { longest, tail, tails, stats } = await new Router(terminals).score(snapshot, links);
      const paths = pathsM(snapshot, links);
      expect(paths.map((_, satellite) => longest[2 * satellite])).toEqual(paths.map((row) => Math.max(...row)));
      const shares = paths.map((row) => 2 * tailOf([row], 1000 * stats.maxPathKm));
      expectWithin([tail, ...tails], [tailOf(paths, 1000 * stats.maxPathKm), ...shares], 1e-4 * tail);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([1e-30, 1e30])("demand levels of about %d neither vanish nor overflow", async (unit) => {
  const network = networkOf({ seed: 1, satellites: 30, terminals: 4, distance: "route", lattice: false, density: 3 });
  const snapshot = { ...network.snapshot, levels: network.snapshot.levels.map((level) => level * unit) };
  expect((await expectSameAsPlain({ ...network, snapshot })).stats.maxLoad).toBeGreaterThan(0);
});

test.each([20, 21, 22, 23, 50])("a chain of %i links of 100,000 km, about 2³¹ m or more, is exact", async (count) => {
  const positionsEcefKm = Float64Array.from(range(count + 1).flatMap((at) => [at % 2 ? 5e4 : -5e4, 0, 0]));
  const snapshot = { positionsEcefKm, levels: new Float64Array(count + 1).fill(1), distance: "route" } as const;
  const links = Int32Array.from(range(count).flatMap((at) => [at, at + 1]));
  const { stats } = await expectSameAsPlain({ snapshot, terminals: 2, links });
  expect(stats).toMatchObject({ maxPathKm: count * 1e5, unreachablePairs: 0 });
});

test("any sharing of the destinations gives the same bits", () => {
  fc.assert(
    fc.property(anyShape, fc.integer({ min: 2, max: 6 }), (shape, shards) => {
      const network = networkOf(shape);
      const parts = (of) => range(of).map((index) => runScoreJob({ kind: "score", ...network, shard: { index, of } }));
      const merged = (all) => mergeScoreParts(network.snapshot, network.links, all);
      expect(merged(parts(shards).reverse())).toEqual(merged(parts(1)));
    }),
    { seed: 1, numRuns: 60 },
  );
});
