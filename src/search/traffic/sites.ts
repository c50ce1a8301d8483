import type { Random } from "../../model/random.js";
import type { PackedSites, Pairs } from "../../routing/sites/pairs.js";
import { routeSites, tailPart } from "../../routing/sites/routed.js";
import type { ScoredTopology, StateSnapshot } from "../objectives/scored.js";
import { drawSample, MAX_SMALL_SATELLITES, type StateTraffic } from "./state-traffic.js";

const MAX_MOVES_PER_SATELLITE = 2;
// The work of one distance from a site, of tracing a pair's path, and of a move for each pair.
const SITE_DISTANCE = 0.6;
const TRACED_PAIR = 20;
const MOVE_PER_PAIR = 0.7;
/** The work of laying a topology out as a parent, which counts for little beside routing all its satellites. */
const LAYOUT_PER_SATELLITE = 300;

function drawPairs(view: ScoredTopology, pairs: Pairs, size: number, random: Random): Pairs {
  const { pairPathsM: pathsM = [], stats } = view;
  const tails = new Float32Array(pathsM.length).map((_, pair) => tailPart(pathsM[pair] / 1000 / stats.maxPathKm));
  const { chances, wanted } = drawSample(pairs.demands, tails, size, random);
  const drawn: number[] = [];
  for (let pair = 0; pair < wanted.length; pair++) if (wanted[pair]) drawn.push(pair);
  return {
    ends: new Int32Array(2 * drawn.length).map((_, at) => pairs.ends[2 * drawn[at >> 1] + (at & 1)]),
    demands: Float64Array.from(drawn, (pair) => pairs.demands[pair]),
    perApartM: Float64Array.from(drawn, (pair) => pairs.perApartM[pair]),
    stands: Float64Array.from(drawn, (pair) => 1 / chances[pair]),
  };
}

/** Demand between pairs of sites. The demand map plays no part, so every satellite has the same level. */
export function betweenSites(space: StateSnapshot, sites: PackedSites): StateTraffic {
  const snapshot = { ...space, levels: space.levels.map(() => 1) };
  const satellites = space.levels.length;
  const pairs = sites.pairs.demands.length;
  return {
    snapshot,
    score: async (links) => routeSites(snapshot, sites, links),
    roughLoads: async (links) => routeSites(snapshot, sites, links).loads,

    sample: (view, size, random) => ({
      sites: size < pairs ? { ...sites, pairs: drawPairs(view, sites.pairs, size, random) } : sites,
    }),
    fullSize: pairs,
    accuracies: [
      { size: 6000, trust: 1 },
      { size: 30_000, trust: 1 },
    ],
    isSmall: satellites <= MAX_SMALL_SATELLITES,
    maxMoves: MAX_MOVES_PER_SATELLITE * satellites,
    scoringWork: satellites * (LAYOUT_PER_SATELLITE + SITE_DISTANCE * sites.order.length) + 2 * TRACED_PAIR * pairs,
    setUpWork: (size) => TRACED_PAIR * size + 2 * pairs,
    moveWork: (size) => satellites + MOVE_PER_PAIR * size,
  };
}
