import { LANES } from "../../../routing/kernel/kernel.js";
import type { Accuracy, Sampler } from "../../../routing/sampler.js";

/** Of the moves tried roughly, this share is tried again. */
const RETRIED_SHARE = 0.1;
const MIN_MOVES = 24;
/** Drawing, ranking and storing a move, in routed pairs. */
const PROPOSAL_WORK = 6000;

/** A large batch goes out in so many parts, so that the threads try one while the next is drawn. */
export const PARTS = 3;
/** However dear a generation's scoring is, its moves get this share of that work. */
const MIN_MOVES_SHARE = 0.13;

/** The sizes of a generation. */
export interface Batches {
  /** How many new moves it tries, and how closely. */
  moves: number;
  rough: Accuracy;
  /** How many of the best it tries again, more closely; null in a small network, where one try is enough. */
  retry: { moves: number; fine: Accuracy } | null;
  /** About what one generation costs, and what it costs before its children are scored. */
  work: number;
  trialWork: number;
}

/** Sizes a generation to cost about `work`, unless its batches would be pointlessly large. */
export function batchesFor(traffic: Sampler[], work: number): Batches {
  const [{ accuracies, fullSize, isSmall, maxMoves, scoringWork, setUpWork, moveWork }] = traffic;
  // Noise averages out over several states, so each needs a smaller sample.
  const sizeFor = (size: number): number =>
    Math.min(fullSize, Math.ceil(size / Math.sqrt(traffic.length) / LANES) * LANES);
  const [rough, fine] = accuracies.map(({ size, trust }) => ({ size: sizeFor(size), trust }));

  const retried = isSmall ? 0 : RETRIED_SHARE * moveWork(fine.size);
  const perMove = PROPOSAL_WORK + traffic.length * (moveWork(rough.size) + retried);
  const setUp = traffic.length * setUpWork(isSmall ? rough.size : PARTS * rough.size + fine.size);
  const overhead = traffic.length * scoringWork + setUp;
  const affordable = Math.max(work - overhead, MIN_MOVES_SHARE * overhead) / perMove;
  const moves = Math.ceil(Math.max(MIN_MOVES, Math.min(affordable, maxMoves)));
  const retry = isSmall ? null : { moves: Math.max(MIN_MOVES / 2, Math.ceil(RETRIED_SHARE * moves)), fine };
  return { moves, rough, retry, work: overhead + moves * perMove, trialWork: setUp + moves * perMove };
}
