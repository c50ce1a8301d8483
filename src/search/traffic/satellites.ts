import { MOVE_COST_PAIRS, type Router } from "../../routing/router.js";
import type { StateSnapshot } from "../objectives/scored.js";
import { drawSample, type StateTraffic } from "./state-traffic.js";

const NEAR_RINGS = 2;
const MAX_MOVES_PER_SATELLITE = 0.5;

/**
 * Demand between all pairs of satellites. A sample sees a pair if either end is drawn, so the few satellites over high
 * demand, or at the ends of the longest paths, stand in for most of what matters.
 */
export function betweenSatellites(snapshot: StateSnapshot, router: Router): StateTraffic {
  const satellites = snapshot.levels.length;
  const weights = snapshot.levels.map((level) => level * Math.sqrt(level));
  return {
    snapshot,
    score: (links) => router.score(snapshot, links),
    sample: ({ tails }, size, random) =>
      size < satellites ? { sample: { ...drawSample(weights, tails, size, random), nearRings: NEAR_RINGS } } : {},
    fullSize: satellites,
    accuracies: [
      { size: 256, trust: 0.6 },
      { size: 800, trust: 1 },
    ],
    isSmall: (roughSize) => roughSize === satellites,
    maxMoves: MAX_MOVES_PER_SATELLITE * satellites,
    scoringWork: satellites ** 2,
    setUpWork: (size) => size * satellites,
    moveWork: (size) => MOVE_COST_PAIRS * size,
  };
}
