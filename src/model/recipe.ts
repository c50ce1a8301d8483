/** The stages that a plan can be made by, each with what a summary says of it. */
export const STAGES = {
  guess: "links guessed from their lengths and the demand",
  "first-guess": "the first state's links guessed from their lengths",
  geometric: "moves priced by lengths and angles",
  routed: "moves priced by routing the traffic",
  cut: "moves priced by the smallest cut, and shortcuts",
  nsga2: "the paper's NSGA-II",
  anneal: "the paper's simulated annealing",
  grid: "links to the neighbours",
  random: "usable links drawn by lot",
  given: "links from a file",
  "link-weights": "tuned against the peak load",
} as const;

export type StageName = keyof typeof STAGES;

/** How a plan is made. It follows from the problem and the options alone, and plan.json holds it. */
export interface Recipe {
  /** In the order in which each state passes through them. A stored plan may name stages of another version. */
  stages: string[];
  /** For the guided method: the names of its objectives, even where they were left to the default. */
  objectives?: string[];
}

/** Each stage by its name, with what it does. */
export function recipeText({ stages }: Recipe): string {
  const titles: Partial<Record<string, string>> = STAGES;
  return stages.map((name) => (titles[name] ? `${name} (${titles[name]})` : name)).join(", then ");
}
