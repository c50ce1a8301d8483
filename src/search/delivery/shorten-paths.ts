import { distanceKm } from "../../orbits/earth.js";
import { type Graph, graphOf, nextHop, type PathTree, pathsTo } from "../../routing/graph.js";
import type { Snapshot } from "../../routing/snapshot.js";
import type { SearchContext } from "../guided/individual.js";
import type { ScoredTopology } from "../objectives/scored.js";
import type { PricedMove, Rewiring } from "./rewiring.js";

/** A shortcut that saves a whole limit's length is worth this many links that are full throughout. */
const SAVING_WORTH = 3;
/** The search for a shortcut starts from at most this many satellites, and looks at so many partners of each. */
const MAX_STARTS = 300;
const MAX_PARTNERS = 200;
/** The most far pairs that one pass looks at. */
const MAX_PAIRS = 60;

/** As flat pairs, the links from a satellite to the root of a tree. */
function pathFrom(graph: Graph, tree: PathTree, start: number): number[] {
  const links: number[] = [];
  for (let at = start, hop = nextHop(graph, tree, at); hop; at = hop.to, hop = nextHop(graph, tree, at)) {
    links.push(at, hop.to);
  }
  return links;
}

/** Joins two satellites within the limit by the one link that does it best, and locks that path. */
function addShortcut(
  { candidates, random }: SearchContext,
  rewiring: Rewiring,
  { positionsEcefKm }: Snapshot,
  graph: Graph,
  [from, to]: PathTree[],
  limitKm: number,
): boolean {
  const { topology, cut } = rewiring;
  const end = to.order[0];
  const pathKm = from.distancesM[end] / 1000;
  const starts = from.order.filter((a) => from.distancesM[a] / 1000 + distanceKm(positionsEcefKm, a, end) < limitKm);
  let best: PricedMove | null = null;
  let bestGbps = -Infinity;
  for (const a of random.shuffle(starts).slice(0, MAX_STARTS)) {
    const near = candidates.near(a);
    const stride = Math.ceil(near.length / MAX_PARTNERS);
    for (let at = random.below(stride); at < near.length; at += stride) {
      const b = near[at];
      const shortKm = (from.distancesM[a] + to.distancesM[b]) / 1000 + distanceKm(positionsEcefKm, a, b);
      if (!(shortKm < limitKm) || topology.has(a, b) || rewiring.minLossGbps(a, b) === Infinity) continue;
      const gainGbps = cut.worth(a, b) / 2 + (SAVING_WORTH * cut.fullWorth(a, b) * (pathKm - shortKm)) / limitKm;
      if (gainGbps - rewiring.minLossGbps(a, b) <= bestGbps) continue;
      const move = rewiring.moveFor(a, b, (own, other) => nextHop(graph, own === a ? from : to, own)?.to === other);
      if (move && gainGbps - move.lossGbps > bestGbps) {
        best = move;
        bestGbps = gainGbps - move.lossGbps;
      }
    }
  }
  if (!best) return false;
  const [a, b] = best.adds;
  const path = [...pathFrom(graph, from, a), ...pathFrom(graph, to, b)];
  if (!rewiring.attempt(best, -Infinity)) return false;
  rewiring.lock([a, b, ...path]);
  return true;
}

/** Adds shortcuts for the pairs whose paths were over the limit in this view, the longest first. Says if it added any. */
export function shortenPaths(
  context: SearchContext,
  rewiring: Rewiring,
  view: ScoredTopology,
  limitKm: number,
): boolean {
  const { longest, snapshot } = view;
  const far = [...Array(longest.length / 2).keys()].filter((satellite) => longest[2 * satellite] > 1000 * limitKm);
  far.sort((x, y) => longest[2 * y] - longest[2 * x]);
  let graph = graphOf(snapshot, rewiring.topology.links());
  let added = false;
  for (const start of far.slice(0, MAX_PAIRS)) {
    if (context.budget.overdue) break;
    const from = pathsTo(graph, start);
    const end = from.order[from.order.length - 1];
    if (from.distancesM[end] <= 1000 * limitKm) continue;
    if (!addShortcut(context, rewiring, snapshot, graph, [from, pathsTo(graph, end)], limitKm)) continue;
    graph = graphOf(snapshot, rewiring.topology.links());
    added = true;
  }
  return added;
}
