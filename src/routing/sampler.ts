import type { Random } from "../model/random.js";
import type { LinkList } from "../model/rules.js";
import { SAMPLING } from "../tuning/sampling.js";
import type { Sample } from "./kernel/kernel.js";
import type { MoveBatch } from "./router.js";
import type { Routed } from "./satellites/fast.js";
import type { StateSnapshot } from "./snapshot.js";

/** How closely moves are tried: on a sample of about `size` destinations, or pairs of sites. */
export interface Accuracy {
  size: number;
  /** Noise in a change reads as harm under a high norm, so only this share of each is believed. */
  trust: number;
}

/** The commodities of one instant, as a search scores them: whole, or by a sample. Work is counted in routed pairs of satellites. */
export interface Sampler {
  snapshot: StateSnapshot;
  score(links: LinkList): Promise<Routed>;
  /** By link, an estimate of its load that costs far less than a scoring. */
  roughLoads(links: LinkList, random: Random): Promise<Float64Array>;
  /** Draws the part of the traffic on which moves from this topology are tried. All of it, if `size` allows. */
  sample(routed: Routed, size: number, random: Random): Pick<MoveBatch, "sample" | "sites">;
  /** How many destinations or pairs there are to draw from. */
  fullSize: number;

  /** For a generation's new moves, and for the best of them. */
  accuracies: [rough: Accuracy, fine: Accuracy];
  /** Whether the network is so small that its moves need no second try. */
  isSmall: boolean;
  /** The most moves that are worth trying in a generation. */
  maxMoves: number;
  scoringWork: number;
  /** Trying moves on a sample costs this much once, and `moveWork` for each. */
  setUpWork(size: number): number;
  moveWork(size: number): number;
}

/** Draws about `size` items, by their weights, by their tails and evenly. */
export function drawSample(weights: Float64Array, tails: Float32Array, size: number, random: Random): Sample {
  const { demandShare, pathShare } = SAMPLING;
  const count = weights.length;
  const weightSum = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const tailSum = tails.reduce((sum, tail) => sum + tail, 0) || 1;
  const chances = new Float32Array(count);
  const wanted = new Uint8Array(count);
  // One random offset and even steps: each item keeps its chance, and the sample's size hardly varies.
  for (let item = 0, reached = random.fraction(); item < count; item++) {
    const share = (demandShare * weights[item]) / weightSum + (pathShare * tails[item]) / tailSum;
    chances[item] = Math.min(1, size * (share + (1 - demandShare - pathShare) / count));
    wanted[item] = Math.floor(reached + chances[item]) - Math.floor(reached);
    reached += chances[item];
  }
  return { chances, wanted };
}
