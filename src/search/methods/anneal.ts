import type { Candidates } from "../../links/candidates.js";
import type { Random } from "../../model/random.js";
import type { Snapshot } from "../../routing/snapshot.js";
import { congestionOf, type RouteStats } from "../../routing/stats.js";
import { type Member, StateScorer } from "../member.js";
import { rewire } from "../nsga2/operators.js";
import { linkOnce } from "../topology/fill.js";
import { Topology } from "../topology/topology.js";
import type { WorkBudget } from "../work-budget.js";
import { wireAtRandom } from "./random.js";

/**
 * A rise in the logarithm of peak load is accepted with probability exp(−rise / temperature). One move changes less
 * of a larger network, so these are divided by the number of satellites. They cool geometrically. The values suit 24 to
 * 140 satellites with fixed or free in-plane links; peak load moves by about 2% for first temperatures from 1 to 10.
 */
const FIRST_TEMPERATURE = 3;
const LAST_TEMPERATURE = 0.1;

function rise(from: RouteStats, to: RouteStats): number {
  if (from.unreachablePairs !== to.unreachablePairs) return (to.unreachablePairs - from.unreachablePairs) * Infinity;
  return Math.log(congestionOf(to) / congestionOf(from)) || 0;
}

/** The paper's baseline: simulated annealing on peak load alone. One unit of work is a step. */
export function searchAnneal(candidates: Candidates, snapshot: Snapshot, random: Random, budget: WorkBudget): Member {
  const scorer = new StateScorer(candidates, snapshot);
  const topology = wireAtRandom(new Topology(candidates), random);
  let current = { chosen: topology.chosenLinks(), stats: scorer.stats(topology.chosenLinks()) };
  let best = current;

  for (let used = budget.used; used < 1; used = budget.used) {
    budget.spend(1);
    const displaced = rewire(topology.reset(current.chosen), random);
    if (displaced.length === 0) continue;
    for (const satellite of displaced) if (satellite >= 0) linkOnce(topology, satellite, random);
    const chosen = topology.chosenLinks();
    const stats = scorer.stats(chosen);
    const temperature = (FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** used) / candidates.satellites;
    if (!random.chance(Math.exp(-rise(current.stats, stats) / temperature))) continue;
    current = { chosen, stats };
    if (rise(best.stats, stats) < 0) best = current;
  }
  return scorer.member(best.chosen, best.stats);
}
