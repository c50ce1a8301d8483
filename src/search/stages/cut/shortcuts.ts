import { distanceKm } from "../../../orbits/earth.js";
import type { Graph, PathTree } from "../../../routing/graph.js";
import { graphOf, nextHop, pathsTo } from "../../../routing/graph.js";
import { SHORTCUTS } from "../../../tuning/cut.js";
import type { Evaluator } from "../../core/evaluator.js";
import type { Move } from "../../core/move.js";
import type { StateProblem } from "../../core/state-problem.js";
import type { ScoredTopology } from "../../objectives/scored.js";
import type { MovePrices } from "./move-prices.js";

/** A move that brings a far pair within the limit, with the links of the path that it gives them. */
interface Shortcut extends Move {
  path: number[];
}

/** As flat pairs, the links from a satellite to the root of a tree. */
function pathFrom(graph: Graph, tree: PathTree, start: number): number[] {
  const links: number[] = [];
  for (let at = start, hop = nextHop(graph, tree, at); hop; at = hop.to, hop = nextHop(graph, tree, at)) {
    links.push(at, hop.to);
  }
  return links;
}

/** Draws shortcuts for the pairs whose paths were over a limit when the topology was scored, the longest first. */
export class ShortcutEvaluator implements Evaluator<Shortcut> {
  private graph: Graph;

  constructor(
    private readonly problem: StateProblem,
    private readonly prices: MovePrices,
    private readonly scored: ScoredTopology,
    private readonly limitKm: number,
  ) {
    this.graph = graphOf(scored.snapshot, prices.neighbourhood.topology.links());
  }

  *moves(): Generator<Shortcut> {
    const { longest } = this.scored;
    const limitM = 1000 * this.limitKm;
    const far = [...Array(longest.length / 2).keys()].filter((satellite) => longest[2 * satellite] > limitM);
    far.sort((x, y) => longest[2 * y] - longest[2 * x]);
    for (const start of far.slice(0, SHORTCUTS.maxPairs)) {
      if (this.problem.work.overdue) return;
      const from = pathsTo(this.graph, start);
      const end = from.order[from.order.length - 1];
      // An earlier shortcut may have served this pair too.
      const shortcut = from.distancesM[end] > limitM && this.bestBetween(from, pathsTo(this.graph, end));
      if (shortcut) yield shortcut;
    }
  }

  /** The limit comes before what is delivered, so every shortcut is worth its price. */
  price(): number {
    return -Infinity;
  }

  /** The path is locked, so that later moves cannot lengthen it again. */
  onMade(shortcut: Shortcut): void {
    this.prices.follow(shortcut);
    this.prices.lock(shortcut.path);
    this.graph = graphOf(this.scored.snapshot, this.prices.neighbourhood.topology.links());
  }

  onRefused({ drops }: Shortcut): void {
    this.prices.keepVital(drops);
  }

  /** The one link that joins the roots of two trees within the limit, and does most for the length and for delivery. */
  private bestBetween(from: PathTree, to: PathTree): Shortcut | null {
    const { graph, prices, limitKm } = this;
    const { candidates, random } = this.problem;
    const { positionsEcefKm } = this.scored.snapshot;
    const { cut, neighbourhood } = prices;
    const [end] = to.order;
    const pathKm = from.distancesM[end] / 1000;
    const starts = from.order.filter((a) => from.distancesM[a] / 1000 + distanceKm(positionsEcefKm, a, end) < limitKm);
    let best: Move | null = null;
    let bestGbps = -Infinity;
    for (const a of random.shuffle(starts).slice(0, SHORTCUTS.maxStarts)) {
      const near = candidates.near(a);
      const stride = Math.ceil(near.length / SHORTCUTS.maxPartners);
      const isOnPath = (own: number, other: number) => nextHop(graph, own === a ? from : to, own)?.to === other;
      for (let at = random.below(stride); at < near.length; at += stride) {
        const b = near[at];
        const shortKm = (from.distancesM[a] + to.distancesM[b]) / 1000 + distanceKm(positionsEcefKm, a, b);
        if (!(shortKm < limitKm) || neighbourhood.topology.has(a, b) || prices.minLossGbps(a, b) === Infinity) continue;
        const savingGbps = (SHORTCUTS.savingWorth * cut.fullWorth(a, b) * (pathKm - shortKm)) / limitKm;
        // A link that is not held gains about half its worth, since the prices at its ends then draw together.
        const gainGbps = cut.worth(a, b) / 2 + savingGbps;
        if (gainGbps - prices.minLossGbps(a, b) <= bestGbps) continue;
        const move = prices.cheapestMove(a, b, isOnPath);
        if (move && gainGbps - move.lossGbps > bestGbps) {
          best = move;
          bestGbps = gainGbps - move.lossGbps;
        }
      }
    }
    if (!best) return null;
    const [a, b] = best.adds;
    return { ...prices.withinBudget(best), path: [a, b, ...pathFrom(graph, from, a), ...pathFrom(graph, to, b)] };
  }
}
