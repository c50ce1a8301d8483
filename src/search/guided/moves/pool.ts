import { awaitedLater } from "../../../model/awaited-later.js";
import type { Scalarisation, SearchContext } from "../individual.js";
import type { Parent } from "../parent.js";
import { type Batches, PARTS } from "./batches.js";
import { bestOf, raterOf } from "./combine.js";
import { proposerOf } from "./proposals.js";

import { type Tried, tryMoves } from "./trial.js";

/** How many generations' worth of moves are kept. */
const ROUGH_KEPT = 2;
const FINE_KEPT = 8;
/** Each retry also refreshes this share of moves that were tried closely on an earlier parent. */
const REFRESHED_SHARE = 0.25;
/** So many of the best moves known guide new ones. */
const GOOD_MOVES = 30;
/**
 * The early part of a batch is drawn for the parent before, to keep the threads busy between generations. It is small,
 * since moves aimed at old peaks do less well.
 */
const EARLY_PART = 0.25;
const MIN_PARTED = 150;

/**
 * The moves that a climb has tried. One that was of no use may be just what a later parent needs, and ranking it
 * again costs far less than routing, so they are kept. New moves are tried roughly, and the best of them closely.
 */
export class MovePool {
  private rough: Tried[] = [];
  private fine: Tried[] = [];
  private early: Promise<Tried[]> = Promise.resolve([]);
  private tryMore: ((share: number) => Promise<Tried[]>) | null = null;

  constructor(
    private readonly context: SearchContext,
    private readonly batches: Batches,
  ) {}

  /** Tries a generation's new moves, and returns all closely tried ones that the parent can make. */
  async movesFor(parent: Parent, scalarisation: Scalarisation, room: number): Promise<Tried[]> {
    const { context } = this;
    const { moves, rough, retry, trialWork } = this.batches;
    context.budget.spend(trialWork);
    const rate = raterOf(parent, scalarisation, room);
    const known = bestOf(rate(this.fine), FINE_KEPT * (retry?.moves ?? GOOD_MOVES));
    const propose = proposerOf(context, parent, room, known.slice(0, Math.min(GOOD_MOVES, moves / 8)));
    const parts = retry && moves >= MIN_PARTED ? PARTS - 1 : 1;
    const tryPart = (share: number): Promise<Tried[]> =>
      tryMoves(context, parent, propose(share * moves), rough, parts);
    if (!retry) {
      // In a network this small, one move changes what every other would do.
      this.fine = await tryPart(1);
      return this.fine;
    }

    const shares = Array.from({ length: parts }, () => (parts > 1 ? (1 - EARLY_PART) / parts : 1));
    const trying = [this.early, ...shares.map(tryPart), Promise.resolve(this.rough)];
    this.early = Promise.resolve([]);
    this.tryMore = parts > 1 ? tryPart : null;
    const rated = await Promise.all(trying.map(async (part) => rate(await part)));
    this.rough = bestOf(rated.flat(), ROUGH_KEPT * moves);
    const again = [...this.rough.splice(0, retry.moves), ...known.splice(0, REFRESHED_SHARE * retry.moves)];
    this.fine = [...(await tryMoves(context, parent, again, retry.fine)), ...known];
    return this.fine;
  }

  /** Starts on the next generation's early part. */
  workAhead(): void {
    if (this.tryMore) this.early = awaitedLater(this.tryMore(EARLY_PART));
  }

  /** Drops moves whose forecast proved wrong. */
  forget(moves: Tried[]): void {
    this.fine = this.fine.filter((move) => !moves.includes(move));
  }
}
