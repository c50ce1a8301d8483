import type { LinkRun } from "../links/link-runs.js";
import type { BySeries, ByWiring, MeasureGroup } from "../metrics/measure.js";
import type { FirstChanges } from "../model/continuation.js";
import type { SearchOptions } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import type { Recipe } from "../model/recipe.js";
import type { Changes } from "../model/rules.js";
import type { Excluded } from "../orbits/elements/catalogue.js";
import { recipeOf } from "../search/recipe.js";
import type { FrontPoint } from "./planned-state.js";

/** A row with the line of its file, so that a fault can be pointed at. */
export type Row<T> = T & { line: number };

/** A row of states.csv or, with its `wiring`, of another file of metrics. A person may have deleted optional columns. */
export interface MetricRow {
  file: MeasureGroup["file"];
  line: number;
  state: number;
  wiring?: keyof ByWiring<never>;
  metrics: Partial<BySeries>;
}

/** By state, the rows of a file of link weights, four numbers each: the line, a, b and the extra metres. */
export type WeightRows = Map<number, number[]>;

/** A stored plan. `problem` and `options` are valid; the rows are as found, and `verifyPlan` judges them. */
export interface Plan {
  name: string;
  problem: Problem;
  options: SearchOptions;
  /** As plan.json has them. */
  recipe?: Recipe;
  defaultObjectives?: string[];
  excluded: Excluded[];
  runs: Row<LinkRun>[];
  /** Only where the routing is weighted. */
  weights?: ByWiring<WeightRows>;
  metricRows: MetricRow[];
  fronts: Row<FrontPoint & { state: number }>[];

  /** From the last state to the first; null unless the plan is a cycle. */
  cycleChanges: Changes | null;
  /** From the links of an earlier plan to the first state, where the plan goes on from one. */
  inheritedChanges?: FirstChanges;
  /** How a repaired plan was first made. */
  origin?: Origin;
}

export type Origin = Pick<SearchOptions, "method" | "static">;

/** Whether only links that last were open to a plan: it is static, or was so until satellites failed. */
export const holdsLinks = (options: SearchOptions, origin?: Origin): boolean => origin?.static ?? options.static;

/** The recipe of a plan that is about to be made. A repaired one keeps to that of a static original. */
export const recipeOfPlan = (problem: Problem, options: SearchOptions, origin?: Origin): Recipe =>
  recipeOf(problem, { ...options, static: holdsLinks(options, origin) });
