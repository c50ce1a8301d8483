import type { LinkRun } from "../links/link-runs.js";
import type { PlanOptions } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import type { Excluded } from "../orbits/catalogue.js";
import type { AcquisitionCost } from "./change-cost.js";
import type { FrontPoint, LowerBounds, Outcome } from "./planned-state.js";

/** A row with the line of its file, so that a fault can be pointed at. */
export type Row<T> = T & { line: number };

export interface Changes {
  added: number;
  removed: number;
}

/** What a plan says of one state. A person may delete the columns of `bounds` and `grid`, which are then null. */
export interface StateRecord {
  state: number;
  startS: number;
  endS: number;
  linkCount: number;
  linksAdded: number;
  linksRemoved: number;
  stats: Omit<Outcome["stats"], "maxLinkKm"> & { maxLinkKm: number | null };
  bounds: LowerBounds | null;
  grid: Outcome | null;
  change?: AcquisitionCost;
}

/** A row of ground.csv, whose figures go by their columns' names. */
export interface GroundRow {
  state: number;
  wiring: "plan" | "grid";
  scores: Record<string, number | null>;
}

/** A stored plan. `problem` and `options` are valid; the rows are as found, and `verifyPlan` judges them. */
export interface Plan {
  name: string;
  problem: Problem;
  options: PlanOptions;
  excluded: Excluded[];
  runs: Row<LinkRun>[];
  states: Row<StateRecord>[];
  fronts: Row<FrontPoint & { state: number }>[];
  /** Only where the problem has ground demand. */
  ground?: Row<GroundRow>[];
  /** From the last state to the first; null unless the plan is a cycle. */
  cycleChanges: Changes | null;
}
