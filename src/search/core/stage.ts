// The two kinds of stage that a guided recipe is made of.

import type { Topology } from "../topology/topology.js";
import type { Individual } from "./individual.js";
import type { StateProblem } from "./state-problem.js";

/** The first stage of a recipe. It gives the second a topology to start from. */
export interface StartStage {
  /** For a state that has no links before it. */
  afresh(problem: StateProblem, mend: Mend): Promise<Individual>;
  /** Adds to the links that a state has kept. A stage without it leaves lost links for the second to replace. */
  refill?(problem: StateProblem, topology: Topology, locked: ReadonlySet<number>): void | Promise<void>;
  /** For one that sees to the paths itself: the factor on their weights in the second stage. */
  laterPathFactor?: number;
}

/** Makes a topology keep the rules on the whole network as far as it can, and scores it. */
export type Mend = (topology: Topology) => Promise<Individual>;

export interface StageOrder extends Pick<StartStage, "laterPathFactor"> {
  /** Awaited after each step. */
  onStep(): Promise<void>;
}

/** One round of a static search, over which the norm of the loads sharpens from one value to another. */
export interface RoundOrder extends StageOrder {
  sharpness: [from: number, to: number];
}

/** The second stage of a recipe. It spends the state's work. */
export interface SearchStage {
  /** Gives the individuals whose front the plan chooses from. */
  improve(problem: StateProblem, initial: Individual, order: StageOrder): Promise<Individual[]>;
  /** Gives the individual that the next round goes on from. */
  improveRound(problem: StateProblem, initial: Individual, order: RoundOrder): Promise<Individual>;
}
