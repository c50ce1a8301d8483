import type { Problem } from "../model/problem.js";

/** Values by their measures' keys. Null is no value, as when nothing is served; an absent key was not measured. */
export type Metrics = Record<string, number | null>;

export const WIRINGS = ["plan", "grid"] as const;
/** Something known of a plan, and of the grid beside it. */
export type ByWiring<Value> = Record<(typeof WIRINGS)[number], Value>;
export const byWiring = <Value>(of: (wiring: (typeof WIRINGS)[number]) => Value): ByWiring<Value> => ({
  plan: of("plan"),
  grid: of("grid"),
});

/** The series that are networks, and so have most measures. */
export const NETWORK_SERIES = [...WIRINGS, "random"] as const;
export const SERIES = [...NETWORK_SERIES, "bound"] as const;
export type Series = (typeof SERIES)[number];
/**
 * The metrics of a plan, of the grid and of random links, and the bounds that no connected topology can beat.
 * Random links are measured in a sample of states, and have no keys in the others.
 */
export type BySeries = Record<Series, Metrics>;
export const bySeries = <Value>(of: (series: Series) => Value): Record<Series, Value> => ({
  ...byWiring(of),
  random: of("random"),
  bound: of("bound"),
});

/** What decides which measures a plan has under some traffic. */
export interface MeasuredPlan {
  /** Whether it was made for this traffic. */
  isOwnTraffic: boolean;
  /** Whether this traffic's loads can be set against the links' capacities. */
  hasUtilisation: boolean;
  hasAcquisition: boolean;
  hasLinkWeights: boolean;
}

/** One row of the table of measures. */
export interface Measure {
  /** Its name in CSV and JSON. */
  key: string;
  label: string;
  /** A share is stored from 0 to 1 and shown in "%". "capacity" is Gbit/s, or link capacities where links have none. */
  unit?: "km" | "ms" | "s" | "%" | "Gbit/s" | "capacity";
  better: "lower" | "higher";
  /** How the states' values become one. */
  summary: "mean" | "max" | "min" | "sum";
  /** The series that have it; `NETWORK_SERIES` unless given. */
  series?: readonly Series[];
  /** Whether a plan stores it; always, unless given. */
  when?(plan: MeasuredPlan): boolean;
  /** For one that follows from others, and so is not stored. */
  from?(metrics: Metrics): number | undefined;
  /** A whole number, which `verify` checks exactly. */
  count?: true;
  /** It is counted against the state before, so a summary leaves the first state out. */
  ofChange?: true;
  /** For a difference: the size of its terms, which sets how closely it can be checked. */
  errorScale?(metrics: Metrics, problem: Problem): number;
  /** Besides CSV and JSON: a plan's printed summary, every table, or the summary and the table of routings. */
  shown?: "summary" | "tables" | "routings";
  /** For one that pages draw. `name` is that of its figure's file, and `unlessZero` leaves out a flat 0. */
  chart?: { name: string; meaning: string; fromZero: boolean; unlessZero?: true };
}

/** The measures under one kind of traffic. */
export interface MeasureGroup {
  /** Ends a phrase such as "mean delay". */
  title: string;
  /**
   * states.csv has a column for each series. Any other file has a row for each wiring, drops the keys' `prefix`, and
   * leaves random links to states.csv.
   */
  file: "states.csv" | "ground.csv";
  prefix: string;
  /** The key of the measure of dropped traffic. A plan with more of it is never ranked first. */
  dropped: string;
  measures: Measure[];
}
