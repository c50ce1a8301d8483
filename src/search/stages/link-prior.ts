import { distanceKm } from "../../orbits/earth.js";
import type { Snapshot } from "../../routing/snapshot.js";
import { PRIOR } from "../../tuning/guess.js";
import type { StateProblem } from "../core/state-problem.js";
import type { LinkPrior } from "../topology/fill.js";
import type { Topology } from "../topology/topology.js";

/** Levels, scaled to run from 0 to 1; all 0 where demand is even. */
function relativeLevelsOf({ levels }: Snapshot): Float64Array {
  const lowest = levels.reduce((low, level) => Math.min(low, level));
  const highest = levels.reduce((high, level) => Math.max(high, level));
  return levels.map((level) => (level - lowest) / (highest - lowest) || 0);
}

/**
 * A guess at a link's worth, made with no routing. Links of about one length share traffic evenly, as a short one
 * draws more than its part. Over high demand a long link keeps passing traffic away, and one with both ends there
 * carries the own demand of both. A link that lasts saves changes.
 */
export function linkPriorOf({ candidates, samplers, changes }: StateProblem, usualKm: number): LinkPrior {
  const { oddLength, lengthOverDemand, oneEndOverDemand, maxInstants } = PRIOR;
  const seen = samplers
    .slice(0, maxInstants)
    .map(({ snapshot }) => ({ positionsEcefKm: snapshot.positionsEcefKm, relativeLevels: relativeLevelsOf(snapshot) }));
  const reachKm = Math.max(1, candidates.rateReachKm);
  const prior: LinkPrior = (a, b) => {
    let sum = 0;
    for (let at = 0; at < seen.length; at++) {
      const { positionsEcefKm, relativeLevels } = seen[at];
      const excess = (distanceKm(positionsEcefKm, a, b) - usualKm) / reachKm;
      const level = (relativeLevels[a] + relativeLevels[b]) / 2;
      sum += lengthOverDemand * excess * level - oddLength * Math.abs(excess);
      sum += oneEndOverDemand * (level - relativeLevels[a] * relativeLevels[b]);
    }
    return sum / seen.length - changes.costOf(a, b);
  };
  return Object.assign(prior, { near: (satellite: number) => candidates.nearAtRate(satellite) });
}

/** The prior for links as long as those that a topology has chosen. */
export function linkPriorLike(problem: StateProblem, topology: Topology): LinkPrior {
  const chosen = topology.chosenLinks();
  let sumKm = 0;
  for (let at = 0; at < chosen.length; at += 2) {
    sumKm += distanceKm(problem.samplers[0].snapshot.positionsEcefKm, chosen[at], chosen[at + 1]);
  }
  return linkPriorOf(problem, chosen.length > 0 ? (2 * sumKm) / chosen.length : problem.candidates.rateReachKm / 2);
}
