import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import {
  DEMAND_UNITS,
  EXTRA_CHANGES,
  MOVE_STRIDE,
  mergeMoveEffects,
  runMoveJob,
  SUMS_STRIDE,
  TAIL_SCALE,
  TOO_MUCH_CHANGE,
} from "../../src/routing/kernel/moves.js";
import { IN_THIS_THREAD, Router } from "../../src/routing/router.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { after, drawMoves, SHAPES } from "../support/moves.js";
import { anyShape, type Network, networkOf, range } from "../support/problems.js";
import { expectWithin, LOAD_TOLERANCE, pathsM, tailOf } from "../support/scores.js";

async function jobFor(network: Network, moves: number[][]) {
  const { demand, stats } = await new Router(network.terminals).score(network.snapshot, network.links);
  const shard = { index: 0, of: 1 };
  return { kind: "moves", ...network, moves: Int32Array.from(moves.flat()), demand, ...stats, shard } as const;
}

const SWAP = SHAPES["a two-link swap"];

test.each(Object.entries(SHAPES))("the score of %s equals a full scoring", async (_, shapeOfMove) => {
  let tried = 0;
  await fc.assert(
    fc.asyncProperty(anyShape, async (shape) => {
      const network = networkOf(shape);
      const { snapshot, links } = network;
      const moves = drawMoves(network, shapeOfMove, 3, new Random(shape.seed));
      const job = await jobFor(network, moves);
      fc.pre(job.demand > 0);
      const { changes, sums } = await new Router(network.terminals).tryMoves(job);
      const before = scorePlain(snapshot, links);
      const width = links.length / 2 + EXTRA_CHANGES;
      const tail = (of) => tailOf(pathsM(snapshot, of), 1000 * job.maxPathKm, 1.2);

      for (const [nth, move] of moves.entries()) {
        const next = after(links, move);
        const { stats, loads } = scorePlain(snapshot, next.links);
        const [longestM, tailChange, unreachedChange] = sums.subarray(nth * SUMS_STRIDE);
        expect(longestM / 1000).toBe(stats.maxPathKm);
        expect(before.stats.unreachablePairs + unreachedChange / 2).toBe(stats.unreachablePairs);
        const [oldTail, newTail] = [tail(links), tail(next.links)];
        expectWithin([oldTail + tailChange / TAIL_SCALE], [newTail], 0.01 + 1e-4 * Math.max(oldTail, newTail));
        if (changes[nth * width] === TOO_MUCH_CHANGE) {
          expect((await jobFor({ ...network, links: next.links }, [])).demand).toBeGreaterThan(1.999 * job.demand);
          continue;
        }
        const moved = (at) => (before.loads[at] ?? 0) + (changes[nth * width + at] * job.demand) / DEMAND_UNITS;
        const expected = range(width).map((at) => loads[next.columns.indexOf(at)] ?? 0);
        expectWithin(range(width).map(moved), expected, LOAD_TOLERANCE * Math.max(job.maxLoad, stats.maxLoad));
        tried++;
      }
    }),
    { seed: 1, numRuns: shapeOfMove === SWAP ? 150 : 30 },
  );
  expect(tried).toBeGreaterThan(30);
});

test.each([0.001, 1, 300])("linking two satellites %d km apart never reads as a fall in load", async (apartKm) => {
  // Route demand between the two grows many times over, past what a row of changes can hold.
  const positionsEcefKm = Float64Array.of(7000, 0, 0, 7000, apartKm, 0, 7000, 0, 5000);
  const snapshot = { positionsEcefKm, levels: Float64Array.of(10, 10, 1), distance: "route" } as const;
  const job = await jobFor({ snapshot, terminals: 2, links: Int32Array.of(0, 2, 1, 2) }, [[-1, -1, 0, 1, -1, -1]]);
  expect((await new Router(2).tryMoves(job)).changes[2]).toBe(TOO_MUCH_CHANGE);
});

test("any sharing of the destinations gives the same effects", async () => {
  await fc.assert(
    fc.asyncProperty(anyShape, fc.integer({ min: 2, max: 6 }), async (shape, of) => {
      const network = networkOf(shape);
      const job = await jobFor(network, drawMoves(network, SWAP, 6, new Random(shape.seed)));
      const parts = range(of).map((index) => runMoveJob({ ...job, shard: { index, of } }));
      expect(mergeMoveEffects(parts.reverse())).toEqual(mergeMoveEffects([runMoveJob(job)]));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a router shares large jobs among its threads, with the same results", async () => {
  const network = networkOf({ seed: 1, satellites: 600, terminals: 4, distance: "route", lattice: false, density: 3 });
  const shares: number[] = [];
  const noting = (run) => (job) => shares.push(job.shard.of) && run(job);
  const runner = { threads: 3, score: noting(IN_THIS_THREAD.score), tryMoves: noting(IN_THIS_THREAD.tryMoves) };
  const job = await jobFor(network, drawMoves(network, SWAP, 4, new Random(1)));
  const results = async (router) => [await router.score(network.snapshot, network.links), await router.tryMoves(job)];
  expect(await results(new Router(4, runner))).toEqual(await results(new Router(4)));
  expect(shares).toEqual([3, 3, 3, 3, 3, 3]);
});

test.each(["great-circle", "route"])("sampled effects on %s demand average out to the exact ones", async (distance) => {
  // Every sample of 10 satellites is gone through and weighed by its chance, so the mean has no noise.
  const network = networkOf({ seed: 3, satellites: 10, terminals: 3, distance, lattice: false, density: 3 });
  const job = await jobFor(network, drawMoves(network, SWAP, 12, new Random(1)));
  expect(job.moves.length).toBeGreaterThan(3 * MOVE_STRIDE);
  const chances = Float32Array.from(range(10), (at) => 0.15 + 0.09 * at);
  const effects = ({ changes, sums }) => ({ changes, tails: sums.filter((_, at) => at % SUMS_STRIDE === 1) });
  const exact = effects(runMoveJob(job));
  const mean = { changes: new Float64Array(exact.changes.length), tails: new Float64Array(exact.tails.length) };
  for (const bits of range(2 ** 10)) {
    const wanted = Uint8Array.from(chances, (_, at) => (bits >> at) & 1);
    const weight = range(10).reduce((product, at) => product * (wanted[at] ? chances[at] : 1 - chances[at]), 1);
    const estimate = effects(runMoveJob({ ...job, sample: { wanted, chances } }));
    for (const name of ["changes", "tails"]) {
      for (const [at, value] of estimate[name].entries()) mean[name][at] += weight * value;
    }
  }
  expectWithin(mean.changes, exact.changes, LOAD_TOLERANCE * DEMAND_UNITS);
  expectWithin(mean.tails, exact.tails, 10 + 1e-4 * Math.max(...exact.tails.map(Math.abs)));
});

test.each(["great-circle", "route"])(
  "passing over nearby destinations loses only nearby pairs: %s",
  async (distance) => {
    // With demand at just one of a move's ends there is no nearby pair to lose, so the mean must be exact.
    const network = networkOf({ seed: 3, satellites: 10, terminals: 3, distance, lattice: false, density: 3 });
    const moves = drawMoves(network, SWAP, 8, new Random(1));
    const chances = Float32Array.from(range(10), (at) => 0.15 + 0.09 * at);
    expect(moves.length).toBeGreaterThan(2);
    for (const move of moves) {
      const levels = network.snapshot.levels.map((level, at) => (move.slice(3).includes(at) ? 0 : level + 1));
      const job = await jobFor({ ...network, snapshot: { ...network.snapshot, levels } }, [move]);
      const exact = runMoveJob(job).changes;
      const mean = new Float64Array(exact.length);
      for (const bits of range(2 ** 10)) {
        const wanted = Uint8Array.from(chances, (_, at) => (bits >> at) & 1);
        const weight = range(10).reduce((product, at) => product * (wanted[at] ? chances[at] : 1 - chances[at]), 1);
        const { changes } = runMoveJob({ ...job, sample: { wanted, chances, nearRings: 1 } });
        for (const [at, value] of changes.entries()) mean[at] += weight * value;
        if (bits === 1 << move[2]) expect(changes.every((change) => change === 0)).toBe(true);
      }
      expectWithin(mean, exact, LOAD_TOLERANCE * DEMAND_UNITS);
    }
  },
);

test("sifting keeps just the changes outside the sieve, on one thread or several", async () => {
  const network = networkOf({ seed: 1, satellites: 600, terminals: 4, distance: "route", lattice: false, density: 3 });
  const job = await jobFor(network, drawMoves(network, SWAP, 4, new Random(1)));
  const count = network.links.length / 2;
  const minRises = Int32Array.from(range(count), (link) => 1000 * (link % 50));
  const thresholds = { minRises, minFalls: minRises.map((rise) => -2 * rise) };
  const { changes, sums } = runMoveJob(job);
  const sparse = await new Router(4).trySparse(job, thresholds);
  for (const move of range(job.moves.length / MOVE_STRIDE)) {
    const row = [...changes.subarray(move * (count + EXTRA_CHANGES), (move + 1) * (count + EXTRA_CHANGES))];
    const kept = range(count).filter((link) => row[link] > minRises[link] || row[link] < thresholds.minFalls[link]);
    const of = (array) => [...array.subarray(sparse.starts[move], sparse.starts[move + 1])];
    expect(kept.length).toBeGreaterThan(0);
    expect([of(sparse.links), of(sparse.changes)]).toEqual([kept, kept.map((link) => row[link])]);
    expect([...sparse.extras.subarray(2 * move, 2 * move + 2)]).toEqual(row.slice(count));
  }
  expect(sparse.sums).toEqual(sums);
  expect(await new Router(4, { ...IN_THIS_THREAD, threads: 3 }).trySparse(job, thresholds)).toEqual(sparse);
});
