import type { Random } from "../../../model/random.js";
import type { Sample } from "../../../routing/kernel/moves.js";
import type { Pairs } from "../../../routing/sites/pairs.js";
import { tailPart } from "../../../routing/sites/routed.js";
import type { Snapshot } from "../../../routing/snapshot.js";
import type { ScoredTopology } from "../../objectives/scored.js";

/** The shares of a sample that follow demand and long paths; the rest is spread evenly. */
const BY_DEMAND = 0.65;
const BY_PATHS = 0.25;

/** How closely moves are tried: on about so many destinations, or pairs of sites, and with `nearRings` as in a Sample. */
export interface Accuracy {
  destinations: number;
  nearRings: number;
  /** Noise in a change reads as harm under a high norm, so only this share of each is believed. */
  trust: number;
}

/** Draws about `size` items, by their weights, by their tails and evenly. */
function draw(weights: Float64Array, tails: Float32Array, size: number, random: Random): Sample {
  const count = weights.length;
  const weightSum = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const tailSum = tails.reduce((sum, tail) => sum + tail, 0) || 1;
  const [chances, wanted] = [new Float32Array(count), new Uint8Array(count)];
  // One random offset and even steps: each item keeps its chance, and the sample's size hardly varies.
  for (let item = 0, reached = random.fraction(); item < count; item++) {
    const share = (BY_DEMAND * weights[item]) / weightSum + (BY_PATHS * tails[item]) / tailSum;
    chances[item] = Math.min(1, size * (share + (1 - BY_DEMAND - BY_PATHS) / count));
    wanted[item] = Math.floor(reached + chances[item]) - Math.floor(reached);
    reached += chances[item];
  }
  return { chances, wanted };
}

function drawPairs(
  { pairPathsM = new Uint32Array(), stats }: ScoredTopology,
  pairs: Pairs,
  size: number,
  random: Random,
): Pairs {
  const tails = new Float32Array(pairPathsM.length).map((_, pair) =>
    tailPart(pairPathsM[pair] / 1000 / stats.maxPathKm),
  );
  const { chances, wanted } = draw(pairs.demands, tails, size, random);
  const drawn: number[] = [];
  for (let pair = 0; pair < wanted.length; pair++) if (wanted[pair]) drawn.push(pair);
  return {
    ends: new Int32Array(2 * drawn.length).map((_, at) => pairs.ends[2 * drawn[at >> 1] + (at & 1)]),
    demands: Float64Array.from(drawn, (pair) => pairs.demands[pair]),
    perApartM: Float64Array.from(drawn, (pair) => pairs.perApartM[pair]),
    stands: Float64Array.from(drawn, (pair) => 1 / chances[pair]),
  };
}

/**
 * What to try moves on. A pair of satellites is seen if either end is drawn, so the few over rich ground, or at the
 * ends of the longest paths, stand in for most of what matters. Pairs of sites are drawn themselves.
 */
export function drawSample(
  view: ScoredTopology,
  accuracy: Accuracy,
  random: Random,
): { snapshot: Snapshot; sample?: Sample } {
  const { destinations: size, nearRings } = accuracy;
  const { snapshot } = view;
  const { ground, levels } = snapshot;
  if (size >= (ground?.pairs.demands ?? levels).length) return { snapshot };
  if (ground)
    return { snapshot: { ...snapshot, ground: { ...ground, pairs: drawPairs(view, ground.pairs, size, random) } } };
  const weights = levels.map((level) => level * Math.sqrt(level));
  return { snapshot, sample: { ...draw(weights, view.tails, size, random), nearRings } };
}
