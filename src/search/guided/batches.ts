import { LANES } from "../../routing/kernel.js";
import { MOVE_COST_PAIRS } from "../../routing/router.js";
import { PROPOSAL_WORK } from "./proposals.js";
import type { Accuracy } from "./sample.js";
import { trialWork } from "./trial.js";

const ROUGH_DESTINATIONS = 256;
const FINE_DESTINATIONS = 800;
const NEAR_RINGS = 2;
const ROUGH_TRUST = 0.6;
/** Of the moves tried roughly, this share is tried again. */
const RETRIED_SHARE = 0.08;
const MOST_MOVES_PER_SATELLITE = 0.5;
const FEWEST_MOVES = 24;

/** The sizes of a generation. */
export interface Batches {
  /** How many new moves it draws, and how closely it tries them. */
  moves: number;
  rough: Accuracy;
  /** How many of the best it tries again, more closely; null where the first try is exact already. */
  retry: { moves: number; fine: Accuracy } | null;
  /** About what one generation costs. */
  work: number;
}

/** Sizes a generation to cost about `work`, unless its batches would be pointlessly large. Scenes share destinations. */
export function batchesFor(satellites: number, scenes: number, work: number): Batches {
  const each = (destinations: number): number => Math.ceil(destinations / Math.sqrt(scenes) / LANES) * LANES;
  const rough = {
    destinations: Math.min(satellites, each(ROUGH_DESTINATIONS)),
    nearRings: NEAR_RINGS,
    trust: ROUGH_TRUST,
  };
  const fine = {
    destinations: Math.min(satellites, each(FINE_DESTINATIONS)),
    nearRings: NEAR_RINGS,
    trust: 1,
  };
  const isExact = rough.destinations === satellites;
  const destinations = rough.destinations + (isExact ? 0 : RETRIED_SHARE * fine.destinations);
  const perMove = PROPOSAL_WORK + scenes * MOVE_COST_PAIRS * destinations;
  const overhead = scenes * (satellites ** 2 + trialWork(satellites, 0, rough) + trialWork(satellites, 0, fine));
  const affordable = Math.max(work - overhead, overhead / 2) / perMove;
  const moves = Math.ceil(Math.max(FEWEST_MOVES, Math.min(affordable, MOST_MOVES_PER_SATELLITE * satellites)));
  const retry = isExact ? null : { moves: Math.max(FEWEST_MOVES / 2, Math.ceil(RETRIED_SHARE * moves)), fine };
  return { moves, rough, retry, work: overhead + moves * perMove };
}
