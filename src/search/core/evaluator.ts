// The loop of every stage that changes links: draw a move, check it, price it, and make it if it gains.

import type { Move } from "./move.js";
import type { Neighbourhood } from "./neighbourhood.js";

/** The part of the search that varies: which moves are worth a look, and what one costs. */
export interface Evaluator<Tried extends Move = Move> {
  /** Moves are drawn one at a time, so each sees the topology that those before it left. */
  moves(): Iterable<Tried>;
  /** What a legal move would add to the cost, the price of its new links included. Only one below 0 is made. */
  price(move: Tried): number;
  onMade(move: Tried): void;
  /** Called for a move that gained, but would have weakened the network. */
  onRefused?(move: Tried): void;
}

/** Makes the evaluator's moves that are legal and gain, and returns them. */
export function makeMoves<Tried extends Move>(neighbourhood: Neighbourhood, evaluator: Evaluator<Tried>): Tried[] {
  const made: Tried[] = [];
  for (const move of evaluator.moves()) {
    if (!neighbourhood.allows(move) || !(evaluator.price(move) < 0)) continue;
    if (neighbourhood.make(move)) {
      evaluator.onMade(move);
      made.push(move);
    } else {
      evaluator.onRefused?.(move);
    }
  }
  return made;
}
