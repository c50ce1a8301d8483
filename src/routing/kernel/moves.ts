import type { LinkList } from "../../model/rules.js";
import type { Shard } from "../satellites/fast.js";
import { siteKernelFor } from "../sites/kernel.js";
import type { PackedSites } from "../sites/packed.js";
import type { Snapshot } from "../snapshot.js";
import { type Kernel, kernelFor, type Sample } from "./kernel.js";

/** The most links that a move may drop, and the most that it may add. The kernel's `MOVE_LINKS` is the same. */
export const MAX_MOVE_LINKS = 2;
/** A move is six numbers: two links to remove, by position in the list, then the ends of two to add. −1 is none. */
export const MOVE_STRIDE = 3 * MAX_MOVE_LINKS;
/** A move's row of load changes has the topology's links, then its own two added links. */
export const EXTRA_CHANGES = MAX_MOVE_LINKS;
/**
 * A move's sums: its longest path in metres, its change in the tail, its change in unreachable ordered pairs, and
 * the demand that it reroutes, in the units of a load change. The changes in the demand that is served, and in that
 * demand times km, follow in the same units, and then times stretch and hops, where the snapshot asks for those.
 * The first is 0 where nearby destinations are passed over. Between sites the first and the fourth are 0, and pairs count once.
 */
export const SUMS_STRIDE = 8;
export const TAIL_SCALE = 4096;
/** The whole demand counts as this many units in a load change, which leaves an i32 room for twice as much. */
export const DEMAND_UNITS = 2 ** 30;
/**
 * Fills the row of a move that at least doubles the demand, whose changes may have wrapped round. Linking two close
 * satellites can do that to `route` demand, and so can joining a split network.
 */
export const TOO_MUCH_CHANGE = 2 ** 31 - 1;

export interface MoveJob {
  kind: "moves";
  snapshot: Snapshot;
  terminals: number;
  links: LinkList;
  moves: Int32Array;
  /** Without one, the effects are exact. */
  sample?: Sample;
  /** Pairs of sites to try the moves on, in place of the demand between satellites. */
  sites?: PackedSites;
  /** The topology's own metrics, which set the scales of the changes. */
  demand: number;
  maxPathKm: number;
  shard: Shard;
}

/** What each move would do on its own. Whole numbers, so that shards add up the same in any grouping. */
export interface MoveEffects {
  changes: Int32Array;
  sums: Float64Array;
}

export function kernelOf({ snapshot, terminals, links, sites }: Omit<MoveJob, "kind" | "shard">): Kernel {
  return sites ? siteKernelFor(snapshot, sites, links) : kernelFor(snapshot, terminals);
}

/**
 * Routes a block of destinations, tries every move on it while it is in cache, and goes on to the next block.
 * No table of all distances is kept, so memory grows with the satellites and not with their square.
 * Demand between sites is tried pair by pair instead, in one shard.
 * The results are views of the kernel's memory, which its next job overwrites.
 */
export function tryInKernel(job: Omit<MoveJob, "kind">, kernel = kernelOf(job)): MoveEffects {
  const { snapshot, links, moves, sample, sites, demand, maxPathKm, shard } = job;
  const count = moves.length / MOVE_STRIDE;
  const changeCount = count * (links.length / 2 + EXTRA_CHANGES);
  const sumsAt = kernel.reserve(8 * SUMS_STRIDE * count + 4 * (moves.length + changeCount + 1));
  const movesAt = sumsAt + 8 * SUMS_STRIDE * count;
  const changesAt = movesAt + 4 * moves.length;
  const { wasm } = kernel;
  const scratchAt = changesAt + 4 * changeCount;
  new Uint8Array(wasm.memory.buffer).fill(0, sumsAt, scratchAt);
  new Int32Array(wasm.memory.buffer, movesAt, moves.length).set(moves);

  wasm.setEffectScales(
    demand > 0 ? (DEMAND_UNITS * kernel.demandUnit) / demand : 0,
    TAIL_SCALE,
    Math.max(1, 1000 * maxPathKm),
  );
  if (sites) wasm.tryGroundMoves(count, movesAt, changesAt, sumsAt, scratchAt);
  const blockCount = sites ? 0 : kernel.setTopology(links, sample);
  for (let block = shard.index; block < blockCount; block += shard.of) {
    wasm.tryMoves(block, count, movesAt, changesAt, sumsAt, sample?.nearRings ?? 0);
  }
  if (!sites && snapshot.withStretch) wasm.addHopChanges(count, changesAt, sumsAt);
  return {
    changes: new Int32Array(wasm.memory.buffer, changesAt, changeCount),
    sums: new Float64Array(wasm.memory.buffer, sumsAt, SUMS_STRIDE * count),
  };
}

export function runMoveJob(job: MoveJob): MoveEffects {
  const { changes, sums } = tryInKernel(job);
  return { changes: changes.slice(), sums: sums.slice() };
}

export function mergeMoveEffects([whole, ...others]: MoveEffects[]): MoveEffects {
  const { changes, sums } = whole;
  for (const { changes: moreChanges, sums: moreSums } of others) {
    for (let at = 0; at < changes.length; at++) changes[at] += moreChanges[at];
    for (let at = 0; at < sums.length; at++) {
      sums[at] = at % SUMS_STRIDE === 0 ? Math.max(sums[at], moreSums[at]) : sums[at] + moreSums[at];
    }
  }
  const count = sums.length / SUMS_STRIDE;
  const width = changes.length / count;
  for (let move = 0; move < count; move++) {
    if (sums[move * SUMS_STRIDE + 3] >= TOO_MUCH_CHANGE)
      changes.fill(TOO_MUCH_CHANGE, move * width, (move + 1) * width);
  }
  return whole;
}
