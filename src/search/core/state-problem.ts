import type { Candidates } from "../../links/candidates.js";
import type { Instance } from "../../links/instance.js";
import type { Random } from "../../model/random.js";
import type { Commodities } from "../../routing/commodities.js";
import type { Router } from "../../routing/router.js";
import type { Sampler } from "../../routing/sampler.js";
import type { SearchObjective } from "../objectives/objective.js";
import type { WorkBudget } from "../work-budget.js";
import type { ChangeBudget } from "./change-budget.js";
import type { Horizon } from "./horizon.js";
import type { Weights } from "./weights.js";

/** What the stages work with, to choose the links of one state or those that a run of states will hold. */
export interface StateProblem {
  instance: Instance;
  candidates: Candidates;
  /** The instants that topologies are scored at. They are judged on their mean over these. */
  samplers: Sampler[];
  /** Who sends to whom at the midpoint of any state, for a stage that looks ahead. */
  commoditiesIn(state: number): Commodities;
  objectives: SearchObjective[];
  weights: Weights;
  horizon: Horizon;
  changes: ChangeBudget;
  /** The keys of links that no move may drop. */
  locked: ReadonlySet<number>;
  router: Router;
  random: Random;
  work: WorkBudget;
  /** About how much work that budget allows, even under a deadline. */
  expectedWork: number;
}
