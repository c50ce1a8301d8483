import FlatQueue from "flatqueue";
import { CLIMB } from "../../../tuning/routed.js";
import type { Evaluator } from "../../core/evaluator.js";
import type { Scalarisation } from "../../core/individual.js";
import type { CostedMove } from "../../core/move.js";
import type { Neighbourhood } from "../../core/neighbourhood.js";
import type { TriedMove } from "./effects.js";
import { Forecast } from "./forecast.js";
import type { Parent } from "./parent.js";

/** New links are scarce, so a move's gain counts for each that it takes. Lower is better. */
export function meritOf({ newLinks }: CostedMove, change: number): number {
  return change < 0 ? change / Math.max(CLIMB.freeMoveLinks, newLinks) : change;
}

/**
 * Prices moves by what routing the traffic showed each to do on its own. They come best first, and each is priced again
 * on the loads that the earlier ones leave. No two share a satellite, so that their effects roughly add up.
 */
export class RoutedEvaluator implements Evaluator<TriedMove> {
  /** The forecast change of cost, for the moves made so far. */
  change = 0;
  private readonly forecast: Forecast;
  private readonly busy = new Set<number>();
  private made = 0;
  private latestPrice = 0;

  constructor(
    private readonly neighbourhood: Neighbourhood,
    parent: Parent,
    scalarisation: Scalarisation,
    private readonly tried: TriedMove[],
    private readonly maxMoves: number,
  ) {
    this.forecast = new Forecast(parent, scalarisation);
  }

  *moves(): Generator<TriedMove> {
    const { forecast, busy } = this;
    const queue = new FlatQueue<TriedMove>();
    for (const move of this.tried) {
      const change = forecast.costChange(move);
      if (change < 0) queue.push(move, meritOf(move, change));
    }
    while (queue.length > 0 && this.made < this.maxMoves) {
      const move = queue.pop() as TriedMove;
      const isTaken = move.drops.some((end) => busy.has(end)) || move.adds.some((end) => busy.has(end));
      if (isTaken || move.newLinks > this.neighbourhood.room) continue;
      this.latestPrice = forecast.costChange(move);
      if (!(this.latestPrice < 0)) continue;
      // A move that has lost merit since it was queued waits for its new turn.
      const merit = meritOf(move, this.latestPrice);
      if (merit > (queue.peekValue() ?? 0)) queue.push(move, merit);
      else yield move;
    }
  }

  /** The move is the one that was drawn last, and so was priced for its place in the queue. */
  price(): number {
    return this.latestPrice;
  }

  onMade(move: TriedMove): void {
    this.forecast.take(move);
    for (const end of [...move.drops, ...move.adds]) this.busy.add(end);
    this.change += this.latestPrice;
    this.made++;
  }
}
