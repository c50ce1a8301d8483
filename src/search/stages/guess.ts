// The stages that guess links from their lengths and the demand under them, and route nothing to do so.

import { GUESS } from "../../tuning/guess.js";
import { cheapest } from "../choose.js";
import { choosableLinks, usualNewLinks } from "../core/change-budget.js";
import type { Individual } from "../core/individual.js";
import { costOf } from "../core/individual.js";
import type { Mend, StartStage } from "../core/stage.js";
import type { StateProblem } from "../core/state-problem.js";
import { withPathFactor } from "../core/weights.js";
import { normWeightsOf } from "../objectives/norm.js";
import { fill, linkOnce } from "../topology/fill.js";
import { Topology } from "../topology/topology.js";
import { linkPriorLike, linkPriorOf } from "./link-prior.js";

/** The best of a few random topologies, each with links of another length. */
async function bestGuess(problem: StateProblem, mend: Mend): Promise<Individual> {
  const { candidates, random, work, weights } = problem;
  const scoring: Promise<Individual>[] = [];
  for (const share of GUESS.lengthShares) {
    if (scoring.length > 0 && work.overdue) break;
    const topology = new Topology(candidates);
    fill(topology, random, linkPriorOf(problem, share * candidates.rateReachKm), GUESS.draws);
    scoring.push(mend(topology));
  }
  const guesses = await Promise.all(scoring);
  const scalarisation = { ...withPathFactor(weights, GUESS.pathFactor), normWeights: normWeightsOf(0) };
  const { violation } = cheapest(guesses, (guess) => guess.violation);
  return cheapest(guesses, (guess) => (guess.violation > violation ? Infinity : costOf(guess, problem, scalarisation)));
}

/** Where more terminals are idle than the next stage would take up, links some by guess, up to so many new links in all. */
export function guessLinks(problem: StateProblem, topology: Topology, maxNewLinks: number): void {
  const { candidates, random, changes } = problem;
  const links = topology.links();
  const idle = choosableLinks(candidates) - (links.length - candidates.required.length) / 2;
  const leftIdle = Math.min(GUESS.maxIdle, GUESS.idleStates * usualNewLinks(candidates));
  const prior = linkPriorLike(problem, topology);
  let wanted = Math.min(maxNewLinks - changes.countIn(links), idle - leftIdle);
  for (let before = Infinity; wanted >= 1 && wanted < before; ) {
    before = wanted;
    for (const satellite of random.shuffle([...Array(topology.satellites).keys()])) {
      if (wanted >= 1 && linkOnce(topology, satellite, random, prior, GUESS.draws)) wanted--;
    }
  }
}

export const FIRST_GUESS_STAGE: StartStage = { afresh: bestGuess };

export const GUESS_STAGE: StartStage = {
  afresh: bestGuess,
  refill: (problem, topology) => guessLinks(problem, topology, GUESS.capShare * (problem.changes.cap ?? Infinity)),
};
