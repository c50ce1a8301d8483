import type { Batches } from "./batches.js";
import { rankMoves } from "./combine.js";
import type { Aim, Arena } from "./individual.js";
import { canMake } from "./move.js";
import type { Parent } from "./parent.js";
import { proposeMoves } from "./proposals.js";
import { type Tried, tryMoves } from "./trial.js";

/** How many generations' worth of moves are kept. */
const ROUGH_KEPT = 3;
const FINE_KEPT = 8;
/** Each retry also refreshes this share of moves that were tried closely on an earlier parent. */
const REFRESHED_SHARE = 0.25;

/**
 * The moves that a climb has tried. One that was of no use may be just what a later parent needs, and ranking it
 * again costs far less than routing, so they are kept. New moves are tried roughly, and the best of them closely.
 */
export class MovePool {
  private rough: Tried[] = [];
  private fine: Tried[] = [];
  private screening: Promise<Tried[]> | null = null;

  constructor(
    private readonly arena: Arena,
    private readonly batches: Batches,
  ) {}

  /** Whether moves are being tried that no generation has seen yet. */
  get pending(): boolean {
    return this.screening !== null;
  }

  /**
   * The closely tried moves that the parent can make. With `more`, the next generation's moves are drawn meanwhile,
   * which keeps the threads busy while this one ranks and combines.
   */
  async movesFor(parent: Parent, aim: Aim, room: number, more: () => boolean): Promise<Tried[]> {
    const { moves, retry } = this.batches;
    const best = (pool: Tried[], count: number): Tried[] => {
      const open = pool.filter((move) => canMake(parent.topology, move));
      return rankMoves(parent, open, aim, room).slice(0, count);
    };
    const fresh = await (this.screening ?? this.screen(parent, room));
    this.screening = null;
    if (!retry) {
      // In a network this small, one move changes what every other would do.
      this.fine = best(fresh, moves);
      return this.fine;
    }
    this.rough = best([...this.rough, ...fresh], ROUGH_KEPT * moves);
    this.fine = best(this.fine, FINE_KEPT * retry.moves);
    const again = [...this.rough.splice(0, retry.moves), ...this.fine.slice(0, REFRESHED_SHARE * retry.moves)];
    const retrying = tryMoves(this.arena, parent, again, retry.fine);
    if (more()) {
      this.screening = this.screen(parent, room, again);
      // A failure is met when the next generation waits for it; until then it must not count as unhandled.
      this.screening.catch(() => {});
    }
    this.fine = [...(await retrying), ...this.fine.filter((move) => !again.includes(move))];
    return this.fine;
  }

  /** Drops moves whose forecast proved wrong. */
  forget(moves: Tried[]): void {
    this.fine = this.fine.filter((move) => !moves.includes(move));
  }

  private screen(parent: Parent, room: number, good = this.fine.slice(0, 4)): Promise<Tried[]> {
    const { arena, batches } = this;
    return tryMoves(arena, parent, proposeMoves(arena, parent, batches.moves, room, good), batches.rough);
  }
}
