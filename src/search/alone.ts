// The methods that search each state with no regard to the one before, so that states can run side by side.
import type { Held } from "../links/terminals/held.js";
import { sceneOf } from "../routing/scene.js";
import { searchAnneal } from "./anneal.js";
import { type Allowance, Budget } from "./budget.js";
import { wireGrid } from "./grid.js";
import { type Member, StateScorer } from "./member.js";
import { searchNsga2 } from "./nsga2/nsga2.js";
import type { PlanOptions } from "./options.js";
import { Random } from "./random.js";
import { wireAtRandom } from "./random-wiring.js";
import type { Setting } from "./setting.js";
import { Topology } from "./topology.js";

const GENERATIONS = { quick: 100, normal: 1000, thorough: 4000 };
/** Annealing gets as many steps as NSGA-II's usual population has children. */
const STEPS_PER_GENERATION = 100;

export interface AloneJob {
  kind: "alone";
  options: PlanOptions;
  state: number;
  /** Under a time limit, this state's share. */
  seconds: number | null;
  /** What the state before held, where the plan names terminals. */
  before?: Held;
}

/** About how many topologies a state scores. */
export function scoringsPerState({ method, effort, generations, population }: PlanOptions): number {
  if (method === "nsga2") return population * (generations ?? GENERATIONS[effort]);
  return method === "anneal" ? STEPS_PER_GENERATION * GENERATIONS[effort] : 1;
}

/** One state's front. */
export function searchAlone(setting: Setting, { options, state, seconds, before }: AloneJob): Member[] {
  const candidates = options.static ? setting.lastingCandidates() : setting.candidates(state, before);
  const random = new Random(options.seed, options.static ? 0 : state);
  const scene = sceneOf(setting.problem, state);
  const budgetOf = (work: number): Budget =>
    new Budget((seconds === null ? { work } : { seconds }) satisfies Allowance);

  if (options.method === "nsga2") {
    const budget = budgetOf(options.generations ?? GENERATIONS[options.effort]);
    return searchNsga2(candidates, scene, random, { population: options.population, budget });
  }
  if (options.method === "anneal")
    return [searchAnneal(candidates, scene, random, budgetOf(scoringsPerState(options)))];
  const topology =
    options.method === "grid"
      ? wireGrid(setting.problem.constellation, candidates)
      : wireAtRandom(new Topology(candidates), random);
  return [new StateScorer(candidates, scene).member(topology.chosenLinks())];
}
