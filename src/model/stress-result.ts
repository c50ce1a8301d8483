import type { SearchOptions } from "./options.js";

export const LOSS_KINDS = [
  "random-satellites",
  "busiest-satellites",
  "random-links",
  "busiest-links",
  "planes",
  "region",
] as const;
export type LossKind = (typeof LOSS_KINDS)[number];

export const LOSS_TITLES: Record<LossKind, string> = {
  "random-satellites": "Satellites at random",
  "busiest-satellites": "Busiest satellites",
  "random-links": "Links at random",
  "busiest-links": "Busiest links",
  planes: "Whole planes",
  region: "A region",
};

/** Means over the trials, under the plan's own traffic. Loads and paths cover what has a path. */
export interface Survival {
  /** The charted measures of the plan's traffic, by their keys. */
  [key: string]: number | null;
  /** The share that has a path: of the pairs of satellites in service, or of the demand on the ground. */
  reachable: number;
  max_load: number;
  max_path_km: number;
  mean_path_km: number;
  links_added: number;
}

export interface StressRow extends Record<"plan" | "plan_repaired" | "grid" | "grid_repaired", Survival> {
  loss: LossKind;
  /** Of the plan's links or the satellites in service, the share that was really removed. */
  share_lost: number;
}

export interface StressResult {
  /** The method that made the plan's links, and the one that repaired them. A test stored before 0.3.0 has neither. */
  method?: SearchOptions["method"];
  repair_method?: "guided";
  seed: number;
  effort: SearchOptions["effort"];
  /** The state of each trial. */
  states: number[];
  unharmed: Record<"plan" | "grid", Survival>;
  /** By kind of loss, and then by rising share. */
  rows: StressRow[];
}
