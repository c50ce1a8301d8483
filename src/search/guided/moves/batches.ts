import { LANES } from "../../../routing/kernel/kernel.js";
import type { Accuracy, StateTraffic } from "../../traffic/state-traffic.js";
import { PROPOSAL_WORK } from "./proposals.js";

/** Of the moves tried roughly, this share is tried again. */
const RETRIED_SHARE = 0.08;
const MIN_MOVES = 24;

/** The sizes of a generation. */
export interface Batches {
  /** How many new moves it draws, and how closely it tries them. */
  moves: number;
  rough: Accuracy;
  /** How many of the best it tries again, more closely; null in a small network, where one try is enough. */
  retry: { moves: number; fine: Accuracy } | null;
  /** About what one generation costs. */
  work: number;
}

/** Sizes a generation to cost about `work`, unless its batches would be pointlessly large. */
export function batchesFor(traffic: StateTraffic[], work: number): Batches {
  const [{ accuracies, fullSize, isSmall, maxMoves, scoringWork, setUpWork, moveWork }] = traffic;
  // Noise averages out over several states, so each needs a smaller sample.
  const [rough, fine] = accuracies.map(({ size, trust }) => ({
    size: Math.min(fullSize, Math.ceil(size / Math.sqrt(traffic.length) / LANES) * LANES),
    trust,
  }));
  const retried = isSmall(rough.size) ? 0 : RETRIED_SHARE * moveWork(fine.size);
  const perMove = PROPOSAL_WORK + traffic.length * (moveWork(rough.size) + retried);
  const overhead = traffic.length * (scoringWork + setUpWork(rough.size) + setUpWork(fine.size));
  const affordable = Math.max(work - overhead, overhead / 2) / perMove;
  const moves = Math.ceil(Math.max(MIN_MOVES, Math.min(affordable, maxMoves)));
  const retry = isSmall(rough.size) ? null : { moves: Math.max(MIN_MOVES / 2, Math.ceil(RETRIED_SHARE * moves)), fine };
  return { moves, rough, retry, work: overhead + moves * perMove };
}
