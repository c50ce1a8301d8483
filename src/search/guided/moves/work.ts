// What scoring and trying moves cost, in routed pairs of satellites.
import { MOVE_COST_PAIRS } from "../../../routing/router.js";
import type { Snapshot } from "../../../routing/snapshot.js";
import type { Accuracy } from "./sample.js";

// Under ground demand: one distance from a site, tracing a pair's path, and a move's share of each link and each pair.
const SITE_DISTANCE = 0.6;
const TRACED_PAIR = 20;
const MOVE_PER_SATELLITE = 1;
const MOVE_PER_PAIR = 0.7;
/** Laying a topology out for breeding, which counts for little beside routing all its satellites. */
const LAYOUT_PER_SATELLITE = 300;

export function scoringWork({ levels: { length: satellites }, ground }: Snapshot): number {
  if (!ground) return satellites ** 2;
  const perSatellite = LAYOUT_PER_SATELLITE + SITE_DISTANCE * ground.order.length;
  return satellites * perSatellite + 2 * TRACED_PAIR * ground.pairs.demands.length;
}

export function moveWork({ levels, ground }: Snapshot, { destinations }: Accuracy): number {
  if (!ground) return MOVE_COST_PAIRS * Math.min(destinations, levels.length);
  return MOVE_PER_SATELLITE * levels.length + MOVE_PER_PAIR * destinations;
}

export function trialWork(snapshot: Snapshot, moves: number, accuracy: Accuracy): number {
  const { levels, ground } = snapshot;
  const setUp = ground
    ? TRACED_PAIR * accuracy.destinations + 2 * ground.pairs.demands.length
    : Math.min(accuracy.destinations, levels.length) * levels.length;
  return setUp + moves * moveWork(snapshot, accuracy);
}
