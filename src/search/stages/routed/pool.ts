import { awaitedLater } from "../../../model/lazy.js";
import { BATCHES } from "../../../tuning/routed.js";
import type { Scalarisation } from "../../core/individual.js";
import { fitsTerminals } from "../../core/neighbourhood.js";
import type { StateProblem } from "../../core/state-problem.js";
import type { Batches } from "./batches.js";
import { type TriedMove, tryMoves } from "./effects.js";
import { meritOf } from "./evaluator.js";
import { Forecast } from "./forecast.js";
import type { Parent } from "./parent.js";
import { neighbourhoodOf } from "./parent.js";
import { proposerOf } from "./proposals.js";

interface Rated {
  move: TriedMove;
  merit: number;
}

function bestOf(rated: Rated[], count: number): TriedMove[] {
  const inOrder = rated.toSorted((a, b) => a.merit - b.merit || 0);
  return inOrder.slice(0, count).map(({ move }) => move);
}

/** A function that rates moves, each on its own. Those that no longer fit the parent are left out. */
function raterOf(parent: Parent, scalarisation: Scalarisation, room: number): (moves: TriedMove[]) => Rated[] {
  const forecast = new Forecast(parent, scalarisation);
  return (moves) =>
    moves
      .filter((move) => fitsTerminals(parent.topology, move))
      .map((move) => ({ move, merit: move.newLinks > room ? Infinity : meritOf(move, forecast.costChange(move)) }));
}

/**
 * The moves that a climb has tried. One that was of no use may be just what a later parent needs, and ranking it
 * again costs far less than routing, so they are kept. New moves are tried roughly, and the best of them closely.
 */
export class MovePool {
  private rough: TriedMove[] = [];
  private fine: TriedMove[] = [];
  private early: Promise<TriedMove[]> = Promise.resolve([]);
  private tryMore: ((share: number) => Promise<TriedMove[]>) | null = null;

  constructor(
    private readonly problem: StateProblem,
    private readonly batches: Batches,
  ) {}

  /** Tries a generation's new moves, and returns all closely tried ones that the parent can make. */
  async movesFor(parent: Parent, scalarisation: Scalarisation, maxNewLinks: number): Promise<TriedMove[]> {
    const { problem } = this;
    const { moves, rough, retry, tryingWork } = this.batches;
    problem.work.spend(tryingWork);
    const neighbourhood = neighbourhoodOf(problem, parent, maxNewLinks);
    const rate = raterOf(parent, scalarisation, neighbourhood.room);
    const known = bestOf(rate(this.fine), BATCHES.fineKept * (retry?.moves ?? BATCHES.goodMoves));
    const propose = proposerOf(problem, parent, neighbourhood, known.slice(0, Math.min(BATCHES.goodMoves, moves / 8)));
    const parts = retry && moves >= BATCHES.minParted ? BATCHES.parts - 1 : 1;
    const tryPart = (share: number): Promise<TriedMove[]> =>
      tryMoves(problem, parent, propose(share * moves), rough, parts);
    if (!retry) {
      // In a network this small, one move changes what every other would do.
      this.fine = await tryPart(1);
      return this.fine;
    }

    const shares = Array.from({ length: parts }, () => (parts > 1 ? (1 - BATCHES.earlyShare) / parts : 1));
    const trying = [this.early, ...shares.map(tryPart), Promise.resolve(this.rough)];
    this.early = Promise.resolve([]);
    this.tryMore = parts > 1 ? tryPart : null;
    const rated = await Promise.all(trying.map(async (part) => rate(await part)));
    this.rough = bestOf(rated.flat(), BATCHES.roughKept * moves);
    const again = [...this.rough.splice(0, retry.moves), ...known.splice(0, BATCHES.refreshedShare * retry.moves)];
    this.fine = [...(await tryMoves(problem, parent, again, retry.fine)), ...known];
    return this.fine;
  }

  /** Draws a part of the next generation's batch for this parent, which keeps the threads busy between the two. */
  workAhead(): void {
    if (this.tryMore) this.early = awaitedLater(this.tryMore(BATCHES.earlyShare));
  }

  /** Drops moves whose forecast proved wrong. */
  forget(moves: TriedMove[]): void {
    this.fine = this.fine.filter((move) => !moves.includes(move));
  }
}
