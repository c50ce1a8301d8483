import type { TopologyView } from "./topology-view.js";

export const METHODS = ["guided", "nsga2", "anneal", "grid", "random"] as const;
export const EFFORTS = ["quick", "normal", "thorough"] as const;
export const PREFERENCES = ["load", "balanced", "delay"] as const;
export const CHOICES = ["balanced", "fewest-changes"] as const;
export const ROUTINGS = ["shortest", "weighted"] as const;
export type Method = (typeof METHODS)[number];
export type RoutingName = (typeof ROUTINGS)[number];
export type Effort = (typeof EFFORTS)[number];

/** The minimum and maximum of numbers that several commands take, for the flags and the library alike. */
export const RANGES = {
  seed: [0, 2 ** 32 - 1],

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

/** The values that an option takes. One whose default is null takes null too. */
export type OptionValues =
  | { type: "choice"; choices: readonly string[] }
  | { type: "whole"; min: number; max?: number }
  | { type: "seconds" | "flag" | "objectives" };

/** All there is to an option. Its flag and its key in plan.json follow from its name: --max-new-links, max_new_links. */
export interface OptionDeclaration<Value = unknown> {
  default: Value;
  values: OptionValues;
  help: string;
  /** The methods that use it, if not all. Any other refuses it. */
  methods?: Method[];
  /** Whether the tuning of link weights uses it too, whatever the method. */
  steersWeights?: true;
  /**
   * Where plan.json has it: at the top, or always under `options`. Otherwise it is there only when it is not at its
   * default, which suits any new option, since released versions refuse keys that they do not know.
   */
  stored?: "top" | "always";
}

const SEARCHING: Method[] = ["guided", "nsga2", "anneal"];

/** The flags, the library's checks, plan.json and the defaults all come from this table. The help lists it in order. */
export const OPTIONS: { [Name in keyof SearchOptions]: OptionDeclaration<SearchOptions[Name]> } = {
  method: {
    default: "guided",
    values: { type: "choice", choices: METHODS },
    help: "how links are chosen",
    stored: "top",
  },
  routing: {
    default: "shortest",
    values: { type: "choice", choices: ROUTINGS },
    help: "weighted tunes link weights to lower the peak load",
  },
  seed: {
    default: 1,
    values: { type: "whole", min: RANGES.seed[0], max: RANGES.seed[1] },
    help: "equal seeds give equal plans",
    stored: "top",
  },
  effort: {
    default: "normal",
    values: { type: "choice", choices: EFFORTS },
    help: "how much work the search does",
    methods: SEARCHING,
    steersWeights: true,
    stored: "always",
  },
  timeLimitS: {
    default: null,
    values: { type: "seconds" },
    help: "search until a deadline instead; not repeatable",
    methods: SEARCHING,
    stored: "always",
  },
  static: {
    default: false,
    values: { type: "flag" },
    help: "one topology for the whole span",
    methods: ["guided", "grid", "random"],
    stored: "always",
  },
  cycle: {
    default: false,
    values: { type: "flag" },
    help: "count the change from the last state back to the first",
    stored: "always",
  },
  segmentStates: {
    default: null,
    values: { type: "whole", min: 2 },
    help: "plan segments of at most this many states side by side, and join them (default: 90, for long spans of large constellations)",
    stored: "always",
  },
  maxNewLinks: {
    default: null,
    values: { type: "whole", min: 0 },
    help: "guided: at most this many new links in a state",
    methods: ["guided"],
    stored: "always",
  },
  objectives: {
    default: null,
    values: { type: "objectives" },
    help: "guided: what to make small (default: peak-load,longest-path,mean-delay, or peak-load,mean-delay between sites)",
    methods: ["guided"],
    stored: "always",
  },
  prefer: {
    default: "balanced",
    values: { type: "choice", choices: PREFERENCES },
    help: "guided and link weights: whether peak load or the other objectives weigh more",
    methods: ["guided"],
    steersWeights: true,
    stored: "always",
  },
  choose: {
    default: "balanced",
    values: { type: "choice", choices: CHOICES },
    help: "guided: how the front's member is picked",
    methods: ["guided"],
    stored: "always",
  },
  population: {
    default: 100,
    values: { type: "whole", min: 2, max: 100_000 },
    help: "nsga2: individuals",
    methods: ["nsga2"],
    stored: "always",
  },
  generations: {
    default: null,
    values: { type: "whole", min: 1 },
    help: "nsga2: generations in a state (default: by the effort)",
    methods: ["nsga2"],
    stored: "always",
  },
};

export type OptionName = keyof SearchOptions;
export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** Something for each option, by its name. The caller says what type each has. */
export function byOption<Result extends Record<OptionName, unknown>>(
  of: (declaration: OptionDeclaration, name: OptionName) => unknown,
): Result {
  return Object.fromEntries(OPTION_NAMES.map((name) => [name, of(OPTIONS[name], name)])) as Result;
}

export const DEFAULT_OPTIONS = byOption<SearchOptions>((declaration) => declaration.default);

/** The search's options among those given, with the defaults filled in. */
export function completeOptions(given: Partial<SearchOptions>): SearchOptions {
  const stated = Object.entries(given).filter(([name, value]) => name in DEFAULT_OPTIONS && value !== undefined);
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(stated) };
}
