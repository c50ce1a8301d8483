import type { Problem } from "../../model/problem.js";
import { trafficOf } from "../../traffic/kinds.js";
import { improveDelivery } from "../delivery/improve.js";
import { climbRound, type Evolution, evolve, type Round } from "../guided/evolve.js";
import type { Individual, SearchContext } from "../guided/individual.js";

/** What the guided search needs of a kind of traffic. */
export interface SearchTraffic {
  defaultObjectives: string[];
  takesOtherObjectives: boolean;
  /** Whether its scores are those between satellites, which every plan records. */
  scoresSatellites: boolean;
  /** Whether a state starts by replacing lost links by guess, and may take more new links for it than is usual. */
  replacesLostLinks: boolean;
  /** More work than this in a state gains little, as the cap on new links is then the limit. */
  enoughWork(satellites: number): number;

  /** From a state's initial topology to the individuals whose front the plan chooses from. */
  improve(context: SearchContext, initial: Individual, evolution: Evolution): Promise<Individual[]>;
  /** One round of a static search, which goes on from the individual that this returns. */
  improveStatic(context: SearchContext, initial: Individual, round: Round): Promise<Individual>;
}

const BY_MOVES = { takesOtherObjectives: true, replacesLostLinks: true, improve: evolve, improveStatic: climbRound };

const BY_CUTS = {
  takesOtherObjectives: false,
  replacesLostLinks: false,
  improve: improveDelivery,
  improveStatic: async (context: SearchContext, initial: Individual, round: Round) =>
    (await improveDelivery(context, initial, round, true)).at(-1) ?? initial,
};

export function searchTrafficOf(problem: Problem): SearchTraffic {
  const { form, search } = trafficOf(problem);
  return {
    ...(form === "pairs" ? BY_MOVES : BY_CUTS),
    defaultObjectives: search.defaultObjectives,
    scoresSatellites: search.isBetweenSatellites,
    enoughWork: () => search.enoughWork ?? Infinity,
  };
}
