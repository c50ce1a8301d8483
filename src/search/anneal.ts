import type { Candidates } from "../links/candidates.js";
import { type Figures, strainOf } from "../routing/figures.js";
import type { Scene } from "../routing/scene.js";
import type { Budget } from "./budget.js";
import { linkOnce } from "./fill.js";
import { type Member, StateScorer } from "./member.js";
import { rewire } from "./nsga2/operators.js";
import type { Random } from "./random.js";
import { wireAtRandom } from "./random-wiring.js";
import { Topology } from "./topology.js";

/**
 * A rise in the logarithm of peak load is accepted with probability exp(−rise / temperature). One move changes less
 * of a larger network, so these are divided by the number of satellites. They cool geometrically. The values suit 24 to
 * 140 satellites with fixed or free in-plane links; peak load moves by about 2% for first heats from 1 to 10.
 */
const FIRST_HEAT = 3;
const LAST_HEAT = 0.1;

function rise(from: Figures, to: Figures): number {
  if (from.unreachablePairs !== to.unreachablePairs) return (to.unreachablePairs - from.unreachablePairs) * Infinity;
  return Math.log(strainOf(to) / strainOf(from)) || 0;
}

/** The paper's baseline: simulated annealing on peak load alone. One unit of work is a step. */
export function searchAnneal(candidates: Candidates, scene: Scene, random: Random, budget: Budget): Member {
  const scorer = new StateScorer(candidates, scene);
  const topology = wireAtRandom(new Topology(candidates), random);
  let current = { chosen: topology.chosenLinks(), figures: scorer.figures(topology.chosenLinks()) };
  let best = current;

  for (let used = budget.used; used < 1; used = budget.used) {
    budget.spend(1);
    const displaced = rewire(topology.reset(current.chosen), random);
    if (displaced.length === 0) continue;
    for (const satellite of displaced) if (satellite >= 0) linkOnce(topology, satellite, random);
    const chosen = topology.chosenLinks();
    const figures = scorer.figures(chosen);
    const temperature = (FIRST_HEAT * (LAST_HEAT / FIRST_HEAT) ** used) / candidates.satellites;
    if (!random.chance(Math.exp(-rise(current.figures, figures) / temperature))) continue;
    current = { chosen, figures };
    if (rise(best.figures, figures) < 0) best = current;
  }
  return scorer.member(best.chosen, best.figures);
}
