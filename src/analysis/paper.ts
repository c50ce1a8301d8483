// The experiment of Zhai et al. (2023), section 5, and what is measured in it.

import type { Instance } from "../links/instance.js";
import { mean } from "../metrics/summarise.js";
import type { SearchOptions } from "../model/options.js";
import { Random } from "../model/random.js";
import type { PlanRecord } from "../planning/plan-record.js";
import { snapshotOf } from "../routing/snapshot.js";
import type { RouteStats } from "../routing/stats.js";
import { cheapest } from "../search/choose.js";
import { scoringsPerState } from "../search/methods/independent.js";
import { searchNsga2 } from "../search/nsga2/nsga2.js";
import { WorkBudget } from "../search/work-budget.js";

export const PAPER_METHODS = ["grid", "anneal", "nsga2", "guided"] as const;

/**
 * The paper's annealing also moves the in-plane links, as its Figure 7 shows, and its NSGA-II keeps them. The last case
 * gives annealing NSGA-II's rule, so that the two can be compared under the same one.
 */
export const PAPER_CASES = {
  grid: { method: "grid", intraPlane: "fixed" },
  anneal: { method: "anneal", intraPlane: "free" },
  nsga2: { method: "nsga2", intraPlane: "fixed" },
  guided: { method: "guided", intraPlane: "fixed" },
  "anneal-fixed": { method: "anneal", intraPlane: "fixed" },
} as const;
export type PaperCase = keyof typeof PAPER_CASES;
export const CASE_NAMES = Object.keys(PAPER_CASES) as PaperCase[];

export const planName = (name: PaperCase, seed: number): string => (name === "grid" ? name : `${name}-${seed}`);

export type Objective = "maxLoad" | "maxPathKm";

/** One state's search by NSGA-II. */
export interface SearchTrace {
  seed: number;
  state: number;
  /** By generation, from the first population as 0. */
  fronts: Pick<RouteStats, Objective>[][];
}

export interface Experiment {
  /** A plan for each seed; the grid draws no random numbers, and has one. */
  plans: Record<PaperCase, PlanRecord[]>;
  traces: SearchTrace[];
}

/** An objective has settled once it stays within this share of where it ends. */
export const SETTLED_WITHIN = 0.02;

/** Repeats the search that a plan with these options made in the state, and watches it. */
export function traceNsga2(instance: Instance, options: SearchOptions, state: number): SearchTrace {
  const { seed, population } = options;
  const fronts: SearchTrace["fronts"] = [];
  searchNsga2(instance.candidates(state), snapshotOf(instance.problem, state), new Random(seed, state), {
    population,
    budget: new WorkBudget({ work: scoringsPerState(options) / population }),
    onGeneration: (_, front) => fronts.push(front.map(({ maxLoad, maxPathKm }) => ({ maxLoad, maxPathKm }))),
  });
  return { seed, state, fronts };
}

/** By generation, the mean over the front, which is what the paper's Figure 6 shows. */
export function frontMeans({ fronts }: SearchTrace, objective: Objective): number[] {
  return fronts.map((front) => mean(front.map((point) => point[objective])));
}

export function settledAt(values: number[]): number {
  const last = values[values.length - 1];
  return values.findLastIndex((value) => Math.abs(value - last) > SETTLED_WITHIN * last) + 1;
}

/** The paper counts by XOR of two symmetric matrices, so each link added or removed counts twice. */
export function xorChanges({ states }: Pick<PlanRecord, "states">): number {
  return mean(states.slice(1).map(({ plan }) => 2 * ((plan.links_added ?? 0) + (plan.links_removed ?? 0))));
}

/** A plan's value of an objective in a state or, without one, its mean. */
export function objectiveIn({ states, summary }: PlanRecord, objective: Objective, state?: number): number {
  return (
    (state === undefined ? summary : states[state]).plan[objective === "maxLoad" ? "max_load" : "max_path_km"] ?? 0
  );
}

/** The mean of an objective, had each state taken its front's member with the least load. */
export function atLeastLoad({ fronts }: PlanRecord, objective: Objective): number {
  return mean(fronts.map((front) => cheapest(front, ({ maxLoad }) => maxLoad)[objective]));
}

/** The standard deviation of an objective over the states. */
export function deviationOf(record: PlanRecord, objective: Objective): number {
  const average = objectiveIn(record, objective);
  return Math.sqrt(mean(record.states.map((_, state) => (objectiveIn(record, objective, state) - average) ** 2)));
}

/** The mean share of terminals that hold a link. */
export function terminalsUsed({ summary, problem }: PlanRecord): number {
  return (2 * (summary.plan.links ?? 0)) / (problem.constellation.satellites.length * problem.rules.terminals);
}

/** The share of states in which a plan is below all its rivals. */
export function shareBelow(objective: Objective, plan: PlanRecord, ...rivals: PlanRecord[]): number {
  const isBelow = (state: number) =>
    rivals.every((rival) => objectiveIn(plan, objective, state) < objectiveIn(rival, objective, state));
  return mean(plan.states.map((_, state) => Number(isBelow(state))));
}
