import type { LinkList } from "../../model/rules.js";
import { withUtilisation } from "../capacity.js";
import { BLOCK_STRIDE, kernelFor, LANES, MAX_PATH_M, type Sample } from "../kernel/kernel.js";
import { linkWeightsM, type Snapshot } from "../snapshot.js";
import type { RouteStats } from "../stats.js";
import { type Score, scorePlain } from "./plain.js";

/** The power of the paths in a tail; kernel/stats.ts computes it. */
export const TAIL_POWER = 64;

/** One of `of` even shares of the destinations. */
export interface Shard {
  index: number;
  of: number;
}

export interface ScoreJob {
  kind: "score";
  snapshot: Snapshot;
  terminals: number;
  links: LinkList;
  extraM?: Uint32Array;
  /** With one, the loads are estimates, and the rest has no meaning. */
  sample?: Sample;
  shard: Shard;
}

/** A shard's results, zero wherever they belong to another shard, so that parts merge by adding. */
export interface ScorePart {
  loads: Float64Array;
  blockSums: Float64Array;
  longest: Uint32Array;
  tails: Float32Array;
  blocks: Int32Array;
  /** Turns `loads` into the model's units. */
  loadUnit: number;
  demandUnit: number;
  longestLinkM: number;
  /** The greatest weight of a link. */
  heaviestLinkM: number;
}

/** A score, with what a search needs to know about where it comes from. */
export interface Routed extends Score {
  /** Weighted by demand. Between satellites, the stretch is 0 unless the snapshot asks for it. */
  meanStretch: number;
  meanHops: number;
  /** Σ (path / longest path)⁶⁴ over pairs: roughly, how many paths are about as long as the longest. */
  tail: number;
  /** By satellite: its paths' part of twice the tail. */
  tails: Float32Array;
  /** By satellite: its longest path in metres, and the satellite at the other end. */
  longest: Uint32Array;
  /** Under ground demand, the path of each pair of sites. */
  pairPathsM?: Uint32Array;
  /** With users and gateways, what is asked and not delivered. */
  unmetGbps?: number;
}

function route({ snapshot, terminals, links, extraM, sample, shard }: Omit<ScoreJob, "kind">): ScorePart {
  const kernel = kernelFor(snapshot, terminals);
  const blockCount = kernel.setTopology(links, sample);
  const weightsM = extraM && linkWeightsM(snapshot, links, extraM);
  if (weightsM) kernel.setWeights(weightsM);
  const routeBlock = weightsM ? kernel.wasm.routeWeightedBlock : kernel.wasm.routeBlock;
  const { loads, blockSums, longest, tails, blocks } = kernel.arrays;
  blockSums.fill(0);
  if (shard.of > 1) for (const array of [longest, tails]) array.fill(0);
  const scale = kernel.loadScale();
  for (let block = shard.index; block < blockCount; block += shard.of) routeBlock(block, scale);
  const { demandUnit } = kernel;
  const longestLinkM = kernel.wasm.longestLinkM.value;
  const heaviestLinkM = weightsM?.reduce((most, weightM) => Math.max(most, weightM), 0) ?? longestLinkM;
  const loadUnit = demandUnit / scale;
  return { loads, blockSums, longest, tails, blocks, loadUnit, demandUnit, longestLinkM, heaviestLinkM };
}

/** Null where a path may have been too long for the kernel, as in a chain of a thousand satellites. */
function statsOf(
  snapshot: Snapshot,
  links: LinkList,
  { loads, blockSums, loadUnit, longestLinkM, heaviestLinkM }: ScorePart,
): RouteStats | null {
  let longestM = 0;
  let heaviestM = 0;
  let demand = 0;
  let demandM = 0;
  let unreached = 0;
  let mostLoad = 0;
  for (let at = 0; at < blockSums.length; at += BLOCK_STRIDE) {
    longestM = Math.max(longestM, blockSums[at]);
    heaviestM = Math.max(heaviestM, blockSums[at], blockSums[at + 6]);
    demand += blockSums[at + 1];
    demandM += blockSums[at + 2];
    unreached += blockSums[at + 3];
  }
  if (heaviestM + heaviestLinkM >= MAX_PATH_M) return null;
  for (let link = 0; link < loads.length; link++) mostLoad = Math.max(mostLoad, loads[link]);
  const out = snapshot.out?.size ?? 0;
  const pairsOut = out * (snapshot.levels.length - out) + (out * (out - 1)) / 2;
  const stats = {
    maxLoad: mostLoad * loadUnit,
    maxPathKm: longestLinkM > 0 ? longestM / 1000 : 0,
    meanPathKm: demand > 0 ? demandM / demand / 1000 : 0,
    maxLinkKm: longestLinkM / 1000,
    unreachablePairs: unreached / 2 - pairsOut,
  };
  return withUtilisation(stats, snapshot.capacities, links, loads, loadUnit);
}

/** Scores a topology on the kernel, in this thread. No satellite may have more than `terminals` links. */
export function scoreFast(snapshot: Snapshot, terminals: number, links: LinkList, extraM?: Uint32Array): RouteStats {
  const whole = route({ snapshot, terminals, links, extraM, shard: { index: 0, of: 1 } });
  return statsOf(snapshot, links, whole) ?? scoreBeyondKernel(snapshot, links, extraM).stats;
}

export function runScoreJob(job: ScoreJob): ScorePart {
  const part = route(job);
  return {
    ...part,
    loads: part.loads.slice(0, job.links.length / 2),
    blockSums: part.blockSums.slice(),
    longest: part.longest.slice(),
    tails: part.tails.slice(),
    blocks: part.blocks.slice(),
  };
}

/** The same to the last bit however the destinations were shared out. */
export function mergeScoreParts(
  snapshot: Snapshot,
  links: LinkList,
  [whole, ...others]: ScorePart[],
  extraM?: Uint32Array,
): Routed {
  for (const part of others) {
    for (const name of ["loads", "blockSums", "longest", "tails"] as const) {
      const sum = whole[name];
      const more = part[name];
      for (let at = 0; at < sum.length; at++) sum[at] += more[at];
    }
  }
  const { loads, blockSums, longest, tails, blocks } = whole;
  const stats = statsOf(snapshot, links, whole);
  let demand = 0;
  let tail = 0;
  let stretch = 0;
  let carried = 0;
  for (let block = 0; block * LANES < blocks.length; block++) {
    const rescale =
      (blockSums[block * BLOCK_STRIDE] / Math.max(1, 1000 * (stats?.maxPathKm ?? Infinity))) ** TAIL_POWER;
    for (let at = block * LANES; at < (block + 1) * LANES && blocks[at] >= 0; at++) tails[blocks[at]] *= rescale;
    demand += blockSums[block * BLOCK_STRIDE + 1] * whole.demandUnit;
    stretch += blockSums[block * BLOCK_STRIDE + 5] * whole.demandUnit;
    tail += (blockSums[block * BLOCK_STRIDE + 4] * rescale) / 2;
  }
  for (let link = 0; link < loads.length; link++) {
    loads[link] *= whole.loadUnit;
    carried += loads[link];
  }
  return {
    ...(stats ? { stats, loads } : scoreBeyondKernel(snapshot, links, extraM)),
    demand,
    meanStretch: snapshot.withStretch ? stretch / demand || 0 : 0,
    meanHops: carried / demand || 0,
    tail: Math.max(1, tail),
    tails,
    longest,
  };
}

/** The kernel has room for a satellite's terminals only, and none for one that is out. Given links may break both. */
export function fitsKernel({ levels, out }: Snapshot, terminals: number, links: LinkList): boolean {
  const held = new Int32Array(levels.length);
  return links.every((satellite) => ++held[satellite] <= terminals && !out?.has(satellite));
}

/** Scores links that need not keep the rules. */
export function scoreAny(snapshot: Snapshot, terminals: number, links: LinkList, extraM?: Uint32Array): Score {
  if (fitsKernel(snapshot, terminals, links)) return routeSatellites(snapshot, terminals, links, extraM);
  return scoreBeyondKernel(snapshot, links, extraM);
}

/** For what the kernel cannot hold. */
function scoreBeyondKernel(snapshot: Snapshot, links: LinkList, extraM?: Uint32Array): Score {
  const score = scorePlain(snapshot, links, extraM);
  return { ...score, stats: { ...score.stats, beyondKernel: true } };
}

/** Everything that the kernel finds, in this thread. */
export function routeSatellites(snapshot: Snapshot, terminals: number, links: LinkList, extraM?: Uint32Array): Routed {
  const whole = runScoreJob({ kind: "score", snapshot, terminals, links, extraM, shard: { index: 0, of: 1 } });
  return mergeScoreParts(snapshot, links, [whole], extraM);
}
