import type { TopologyView } from "./topology-view.js";

export const METHODS = ["guided", "nsga2", "anneal", "grid", "random"] as const;
export const EFFORTS = ["quick", "normal", "thorough"] as const;
export const PREFERENCES = ["load", "balanced", "delay"] as const;
export const CHOICES = ["balanced", "fewest-changes"] as const;
export const ROUTINGS = ["shortest", "weighted"] as const;
export type Method = (typeof METHODS)[number];
export type RoutingName = (typeof ROUTINGS)[number];
export type Effort = (typeof EFFORTS)[number];

/** The least and any most of each option that is a number, for the flags, the library and plan.json alike. */
export const RANGES = {
  seed: [0, 2 ** 32 - 1],
  maxNewLinks: [0],
  population: [2, 100_000],
  generations: [1],
  segmentStates: [2],
  threads: [1, 256],
  trials: [1, 1000],
  minElevationDeg: [0, 90],
  multipathPercent: [0.1, 100],
} as const;

/** An objective by its name, or a program's own, which has a `measure`. */
export interface ObjectiveChoice {
  name: string;
  /** How much a per cent of it counts, beside the others. */
  weight: number;
  measure?: (topology: TopologyView) => number;
}

/** How to plan. All of it is recorded with the plan; the number of threads is not here, as it changes nothing. */
export interface SearchOptions {
  /** `given` marks links that were evaluated, not planned. It cannot be asked for. */
  method: Method | "given";
  /** `weighted` tunes link weights in each state, for the plan and the grid alike. */
  routing: (typeof ROUTINGS)[number];
  /** A whole number from 0 to 2³² − 1. */
  seed: number;
  /** An amount of work, so the plan is repeatable. For `guided`, `nsga2`, `anneal` and link weights. */
  effort: Effort;
  /** A deadline for the whole plan in place of `effort`; the plan then depends on the machine. */
  timeLimitS: number | null;
  /** One topology for the whole span. For `guided`, `grid` and `random`. */
  static: boolean;
  /** The first state follows the last, and that change counts. `guided` plans for it. */
  cycle: boolean;
  /** For `guided`: a hard cap on new links per state. Null aims at a share of the links instead. */
  maxNewLinks: number | null;
  /** For `guided`: two or three. Null is peak load, mean delay and, except between sites, the longest path. */
  objectives: ObjectiveChoice[] | null;
  /** For `guided` and link weights: whether peak load or the other objectives weigh more. */
  prefer: (typeof PREFERENCES)[number];
  /** For `guided`: how the front's member is picked. */
  choose: (typeof CHOICES)[number];
  /** For `nsga2`. */
  population: number;
  /** For `nsga2`. Null follows `effort`, whose normal value is the paper's 1,000. */
  generations: number | null;
  /** Cuts the span into segments of at most this many states. Null cuts only long spans of large constellations. */
  segmentStates: number | null;
}

/** What a planner can be asked for. */
export type AskedOptions = Partial<Omit<SearchOptions, "method"> & { method: Method }>;

export const DEFAULT_OPTIONS: SearchOptions = {
  method: "guided",
  routing: "shortest",
  seed: 1,
  effort: "normal",
  timeLimitS: null,
  static: false,
  cycle: false,
  maxNewLinks: null,
  objectives: null,
  prefer: "balanced",
  choose: "balanced",
  population: 100,
  generations: null,
  segmentStates: null,
};

/** The search's options among those given, with the defaults filled in. */
export function completeOptions(given: Partial<SearchOptions>): SearchOptions {
  const stated = Object.entries(given).filter(([name, value]) => name in DEFAULT_OPTIONS && value !== undefined);
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(stated) };
}
