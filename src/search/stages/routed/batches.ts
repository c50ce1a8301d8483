import { LANES } from "../../../routing/kernel/kernel.js";
import type { Accuracy, Sampler } from "../../../routing/sampler.js";
import { BATCHES } from "../../../tuning/routed.js";

/** The sizes of a generation. */
export interface Batches {
  /** How many new moves it tries, and how closely. */
  moves: number;
  rough: Accuracy;
  /** How many of the best it tries again, more closely; null in a small network, where one try is enough. */
  retry: { moves: number; fine: Accuracy } | null;
  /** About what one generation costs, and what it costs before its children are scored. */
  work: number;
  tryingWork: number;
}

/** Sizes a generation to cost about `work`, unless its batches would be pointlessly large. */
export function batchesFor(samplers: Sampler[], work: number): Batches {
  const { retriedShare, minMoves, drawingWork, parts, minMovesShare } = BATCHES;
  const [{ accuracies, fullSize, isSmall, maxMoves, scoringWork, setUpWork, moveWork }] = samplers;
  // Noise averages out over several instants, so each needs a smaller sample.
  const sizeFor = (size: number): number =>
    Math.min(fullSize, Math.ceil(size / Math.sqrt(samplers.length) / LANES) * LANES);
  const [rough, fine] = accuracies.map(({ size, trust }) => ({ size: sizeFor(size), trust }));

  const retried = isSmall ? 0 : retriedShare * moveWork(fine.size);
  const perMove = drawingWork + samplers.length * (moveWork(rough.size) + retried);
  const setUp = samplers.length * setUpWork(isSmall ? rough.size : parts * rough.size + fine.size);
  const overhead = samplers.length * scoringWork + setUp;
  const affordable = Math.max(work - overhead, minMovesShare * overhead) / perMove;
  const moves = Math.ceil(Math.max(minMoves, Math.min(affordable, maxMoves)));
  const retry = isSmall ? null : { moves: Math.max(minMoves / 2, Math.ceil(retriedShare * moves)), fine };
  return { moves, rough, retry, work: overhead + moves * perMove, tryingWork: setUp + moves * perMove };
}
