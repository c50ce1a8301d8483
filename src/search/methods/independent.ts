// The methods that search each state with no regard to the one before, so that states can run side by side.

import type { Instance } from "../../links/instance.js";
import type { TerminalAssignment } from "../../links/terminals/assignment.js";
import type { SearchOptions } from "../../model/options.js";
import { Random } from "../../model/random.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { type Member, StateScorer } from "../member.js";
import { searchNsga2 } from "../nsga2/nsga2.js";
import { Topology } from "../topology/topology.js";
import { type Allowance, WorkBudget } from "../work-budget.js";
import { searchAnneal } from "./anneal.js";
import { plusGrid } from "./plus-grid.js";
import { wireAtRandom } from "./random.js";

const GENERATIONS = { quick: 100, normal: 1000, thorough: 4000 };
/** Annealing gets as many steps as NSGA-II's usual population has children. */
const STEPS_PER_GENERATION = 100;

export interface IndependentJob {
  kind: "independent";
  options: SearchOptions;
  state: number;
  /** Under a time limit, this state's share. */
  seconds: number | null;
  /** What the state before held, where the plan names terminals. */
  before?: TerminalAssignment;
}

/** About how many topologies a state scores. */
export function scoringsPerState({ method, effort, generations, population }: SearchOptions): number {
  if (method === "nsga2") return population * (generations ?? GENERATIONS[effort]);
  return method === "anneal" ? STEPS_PER_GENERATION * GENERATIONS[effort] : 1;
}

/** One state's front. */
export function searchIndependent(instance: Instance, { options, state, seconds, before }: IndependentJob): Member[] {
  const candidates = options.static ? instance.lastingCandidates() : instance.candidates(state, before);
  const random = new Random(options.seed, options.static ? 0 : state);
  const snapshot = snapshotOf(instance.problem, state);
  const budgetOf = (work: number): WorkBudget =>
    new WorkBudget((seconds === null ? { work } : { seconds }) satisfies Allowance);

  if (options.method === "nsga2") {
    const budget = budgetOf(options.generations ?? GENERATIONS[options.effort]);
    return searchNsga2(candidates, snapshot, random, { population: options.population, budget });
  }
  if (options.method === "anneal")
    return [searchAnneal(candidates, snapshot, random, budgetOf(scoringsPerState(options)))];
  const topology =
    options.method === "grid"
      ? plusGrid(instance.problem.constellation, candidates)
      : wireAtRandom(new Topology(candidates), random);
  return [new StateScorer(candidates, snapshot).member(topology.chosenLinks())];
}
