// How much work a search does. Work is counted in routed pairs of satellites, of about 8 ns each.

import type { Effort } from "../model/options.js";

/** Each trades time for quality. They were set on shells of 66 to 11,000 satellites, unless said otherwise. */
export const WORK = {
  /** The work of an ordinary state, for each satellite. */
  perSatellite: 2.6e5,
  /** A smaller fleet gets the work of this one, since that is cheap. */
  minSatellites: 60,
  /** A larger fleet gets the work of this one, so that an orbit of Starlink takes minutes. */
  maxSatellites: 2000,
  /** Even so, a state may always route all pairs this many times. */
  minScorings: 2.5,
  /** Between satellites, the work at which the cap on new links is the limit: twice as much gains 2% on starlink-550. */
  enoughBetweenSatellites: { base: 1.45e8, perSatellite: 2.5e4, maxSatellites: 4000 },
  /** A first state chooses every link, and takes this many ordinary states' work. */
  firstStateUnits: 4,
  /** The same for one that starts from links that were planned for another problem. */
  givenLinksUnits: 2,
  /** What a scoring costs besides its pairs, which is most of the cost in a small fleet. Measured. */
  scoringOverhead: 8000,
  /** Sizes the batches under a deadline, and decides nothing else. Measured, for one thread. */
  pairsPerSecond: 1e8,
};

/** By definition of `--effort`. */
export const EFFORT_FACTORS: Record<Effort, number> = { quick: 0.1, normal: 1, thorough: 5 };

/** Which stages a plan gets. Set by planning starlink-550 and starlink-real with and without the geometric stage. */
export const RECIPE = {
  /** From this many satellites on, routing cannot place all of a state's new links. */
  geometricFrom: 3000,
  /** Nor can it from this many on, if a state's work is too little to route all pairs `minScorings` times. */
  hurriedFrom: 1000,
  minScorings: 7,
};

/** One topology for a whole span. Set on an orbit of starlink-550. */
export const STATIC = {
  /** Each round judges links in so many states. More see the span better, and leave work for fewer moves. */
  statesJudged: 8,
  /** Each round takes other states, so that the links come to suit all of them. */
  rounds: 12,
  /** The search takes this many ordinary states' work, or `unitsPerState` for each state of a short span. */
  units: 14,
  unitsPerState: 5,
  /** Peaks in a few states say little about those in the others, so the norm of the loads stays this soft. */
  sharpness: 0.15,
};
