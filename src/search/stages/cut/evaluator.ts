import type { LinkRate } from "../../../routing/capacity.js";
import { SWEEPS } from "../../../tuning/cut.js";
import type { Evaluator } from "../../core/evaluator.js";
import type { Move } from "../../core/move.js";
import type { StateProblem } from "../../core/state-problem.js";
import type { MovePrices } from "./move-prices.js";

/** A move within the budget of new links. `relink` is the same without any link that it drops only for that budget. */
interface CutMove extends Move {
  relink: Move;
}

/** Prices moves by what they add to the smallest cut. One pass of its moves is a sweep, with a turn for each satellite. */
export class CutEvaluator implements Evaluator<CutMove> {
  private readonly satellites: number[];

  /** `rateOf` gives the links' rates at present. */
  constructor(
    private readonly problem: StateProblem,
    private readonly prices: MovePrices,
    private readonly rateOf: LinkRate,
  ) {
    this.satellites = [...Array(problem.candidates.satellites).keys()];
  }

  *moves(): Generator<CutMove> {
    const { random, work } = this.problem;
    for (const satellite of random.shuffle(this.satellites)) {
      if (work.overdue) return;
      const relink = this.mostPromisingAt(satellite);
      if (!relink) continue;
      const { drops, adds } = this.prices.withinBudget(relink);
      yield { drops, adds, relink };
    }
  }

  /** The loss of a link that is dropped for the budget is known already: it is the price of a new link. */
  price({ relink }: CutMove): number {
    const { neighbourhood, cut } = this.prices;
    const ends = [...new Set([...relink.adds, ...relink.drops])];
    return this.prices.newLinksGbps(relink) - neighbourhood.after(relink, () => cut.gainAt(ends));
  }

  onMade(move: CutMove): void {
    this.prices.follow(move);
  }

  onRefused({ drops }: CutMove): void {
    this.prices.keepVital(drops);
  }

  /** The link at a satellite that promises most over what it displaces. */
  private mostPromisingAt(a: number): Move | null {
    const { prices, rateOf } = this;
    const { candidates, random } = this.problem;
    const { cut } = prices;
    const { topology } = prices.neighbourhood;
    const { partners, trust, noise } = SWEEPS;
    const near = candidates.near(a);
    const stride = Math.ceil(near.length / partners);
    let best: Move | null = null;
    let bestGbps = 0;
    for (let at = random.below(stride); at < near.length; at += stride) {
      const b = near[at];
      const neededGbps = bestGbps + prices.minLossGbps(a, b);
      if (!cut.mayBeWorth(a, b, neededGbps / (trust * rateOf(a, b)))) continue;
      if (topology.has(a, b) || !candidates.policy.optional(a, b)) continue;
      const gainGbps = trust * (1 - noise * random.fraction()) * cut.worth(a, b);
      const move = gainGbps > neededGbps ? prices.cheapestMove(a, b) : null;
      if (move && gainGbps - move.lossGbps > bestGbps) {
        best = move;
        bestGbps = gainGbps - move.lossGbps;
      }
    }
    return best;
  }
}
