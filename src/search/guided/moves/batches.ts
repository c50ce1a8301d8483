import { LANES } from "../../../routing/kernel/kernel.js";
import type { Snapshot } from "../../../routing/snapshot.js";
import { PROPOSAL_WORK } from "./proposals.js";
import type { Accuracy } from "./sample.js";
import { moveWork, scoringWork, trialWork } from "./work.js";

const ROUGH_DESTINATIONS = 256;
const FINE_DESTINATIONS = 800;
const ROUGH_PAIRS = 6000;
const FINE_PAIRS = 30_000;
const NEAR_RINGS = 2;
const ROUGH_TRUST = 0.6;
/** Of the moves tried roughly, this share is tried again. */
const RETRIED_SHARE = 0.08;
const MAX_MOVES_PER_SATELLITE = 0.5;
/** Moves are cheaper to try under ground demand. */
const MAX_GROUND_MOVES_PER_SATELLITE = 2;
const FEWEST_MOVES = 24;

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

/** Snapshots share destinations. */
function accuraciesFor([{ levels, ground }, ...others]: Snapshot[]): [rough: Accuracy, fine: Accuracy] {
  const most = (ground?.pairs.demands ?? levels).length;
  const accuracy = (destinations: number, trust: number): Accuracy => ({
    destinations: Math.min(most, Math.ceil(destinations / Math.sqrt(1 + others.length) / LANES) * LANES),
    nearRings: NEAR_RINGS,
    trust,
  });
  if (!ground) return [accuracy(ROUGH_DESTINATIONS, ROUGH_TRUST), accuracy(FINE_DESTINATIONS, 1)];
  return [accuracy(ROUGH_PAIRS, 1), accuracy(FINE_PAIRS, 1)];
}

/** Sizes a generation to cost about `work`, unless its batches would be pointlessly large. */
export function batchesFor(snapshots: Snapshot[], work: number): Batches {
  const [snapshot] = snapshots;
  const satellites = snapshot.levels.length;
  const [rough, fine] = accuraciesFor(snapshots);
  const isSmall = snapshot.ground ? satellites <= ROUGH_DESTINATIONS : rough.destinations === satellites;
  const retried = isSmall ? 0 : RETRIED_SHARE * moveWork(snapshot, fine);
  const perMove = PROPOSAL_WORK + snapshots.length * (moveWork(snapshot, rough) + retried);
  const overhead =
    snapshots.length * (scoringWork(snapshot) + trialWork(snapshot, 0, rough) + trialWork(snapshot, 0, fine));
  const affordable = Math.max(work - overhead, overhead / 2) / perMove;
  const most = (snapshot.ground ? MAX_GROUND_MOVES_PER_SATELLITE : MAX_MOVES_PER_SATELLITE) * satellites;
  const moves = Math.ceil(Math.max(FEWEST_MOVES, Math.min(affordable, most)));
  const retry = isSmall ? null : { moves: Math.max(FEWEST_MOVES / 2, Math.ceil(RETRIED_SHARE * moves)), fine };
  return { moves, rough, retry, work: overhead + moves * perMove };
}
