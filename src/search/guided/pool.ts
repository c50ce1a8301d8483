import type { Batches } from "./batches.js";
import { rankMoves } from "./combine.js";
import type { Aim, Arena } from "./individual.js";
import { canMake } from "./move.js";
import type { Parent } from "./parent.js";
import { proposerOf } from "./proposals.js";
import { type Tried, tryMoves } from "./trial.js";

/** How many generations' worth of moves are kept. */
const ROUGH_KEPT = 3;
const FINE_KEPT = 8;
/** Each retry also refreshes this share of moves that were tried closely on an earlier parent. */
const REFRESHED_SHARE = 0.25;
/** So many of the best moves known guide new ones. */
const GOOD_MOVES = 30;
/** A large batch goes out in parts, so that the threads try one while the next is drawn. */
const PARTS = [0.14, 0.51, 0.35];
const LEAST_PARTED = 200;

/**
 * The moves that a climb has tried. One that was of no use may be just what a later parent needs, and ranking it
 * again costs far less than routing, so they are kept. New moves are tried roughly, and the best of them closely.
 */
export class MovePool {
  private rough: Tried[] = [];
  private fine: Tried[] = [];

  constructor(
    private readonly arena: Arena,
    private readonly batches: Batches,
  ) {}

  /** Tries a generation's new moves, and returns all closely tried ones that the parent can make. */
  async movesFor(parent: Parent, aim: Aim, room: number): Promise<Tried[]> {
    const { arena } = this;
    const { moves, rough, retry } = this.batches;
    const best = (pool: Tried[], count: number): Tried[] => rankMoves(parent, pool, aim, room).slice(0, count);
    const stillOpen = (pool: Tried[]): Tried[] => pool.filter((move) => canMake(parent.topology, move));

    const known = best(stillOpen(this.fine), FINE_KEPT * (retry?.moves ?? GOOD_MOVES));
    const propose = proposerOf(arena, parent, room, known.slice(0, Math.min(GOOD_MOVES, moves / 8)));
    const parts = moves < LEAST_PARTED ? [1] : PARTS;
    const trying = Promise.all(
      parts.map((share) => tryMoves(arena, parent, propose(share * moves), rough, parts.length)),
    );
    const earlier = best(stillOpen(this.rough), (ROUGH_KEPT - 1) * moves);
    const fresh = (await trying).flat();
    if (!retry) {
      // In a network this small, one move changes what every other would do.
      this.fine = fresh;
      return fresh;
    }
    // Both lists are in order, so only the head of the earlier one can make it into the retry.
    const ranked = best([...earlier.splice(0, retry.moves), ...fresh], Infinity);
    const again = [...ranked.splice(0, retry.moves), ...known.splice(0, REFRESHED_SHARE * retry.moves)];
    this.rough = [...ranked, ...earlier];
    this.fine = [...(await tryMoves(arena, parent, again, retry.fine)), ...known];
    return this.fine;
  }

  /** Drops moves whose forecast proved wrong. */
  forget(moves: Tried[]): void {
    this.fine = this.fine.filter((move) => !moves.includes(move));
  }
}
