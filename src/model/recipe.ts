/** The stages that a plan can be made by, each with what a summary says of it. */
export const STAGES = {
  guess: "links guessed from their lengths and the demand",
  "first-guess": "the first state's links guessed from their lengths",
  geometric: "moves priced by lengths and angles",
  routed: "moves priced by routing the traffic",
  cut: "moves priced by the smallest cut, and shortcuts",
  nsga2: "the paper's NSGA-II",
  anneal: "the paper's simulated annealing",
  grid: "the regular grid",
  random: "random usable links",
  given: "links from a file",
  "link-weights": "tuning of the link weights",
} as const;

export type StageName = keyof typeof STAGES;

/** How a plan is made. It follows from the problem and the options alone, and plan.json holds it. */
export interface Recipe {
  /** In the order in which each state passes through them. */
  stages: StageName[];
  /** For the guided method: the names of its objectives, even where they were left to the default. */
  objectives?: string[];
}
