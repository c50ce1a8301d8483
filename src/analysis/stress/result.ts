import type { PlanOptions } from "../../model/options.js";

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

export const NETWORKS = ["plan", "plan_repaired", "grid", "grid_repaired"] as const;
export type Network = (typeof NETWORKS)[number];

/** Means over the trials. The keys are those of stress.json. Loads and paths cover the pairs that have a path. */
export interface Survival {
  /** Of the pairs of satellites in service, the share that has a path. */
  reachable: number;
  max_load: number;
  max_path_km: number;
  mean_path_km: number;
  links_added: number;
}

export interface StressRow extends Record<Network, Survival> {
  loss: LossKind;
  /** Of the plan's links or the satellites in service, the share that was really removed. */
  share_lost: number;
}

export interface StressResult {
  seed: number;
  effort: PlanOptions["effort"];
  /** The state of each trial. */
  states: number[];
  unharmed: Record<"plan" | "grid", Survival>;
  /** By kind of loss, and then by rising share. */
  rows: StressRow[];
}
