// What `effort` and a time limit mean to the guided search.

import { clamp } from "../metrics/summarise.js";
import type { SearchOptions } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import { setsLinkWeights } from "../routing/routing.js";
import { trafficOf } from "../traffic/kinds.js";
import { SEARCH_UNDER_WEIGHTS } from "../tuning/link-weights.js";
import { EFFORT_FACTORS, WORK } from "../tuning/work.js";
import type { Search } from "./method.js";
import type { Allowance } from "./work-budget.js";

/** The work of an ordinary state. `enoughWork` is where more would gain little. */
export function ordinaryWork(
  problem: Problem,
  { effort }: SearchOptions,
  enoughWork = trafficOf(problem).search.enoughWork ?? Infinity,
): number {
  const satellites = problem.constellation.satellites.length;
  const bySize = WORK.perSatellite * clamp(satellites, WORK.minSatellites, WORK.maxSatellites);
  return Math.max(Math.min(bySize, enoughWork), WORK.minScorings * satellites ** 2) * EFFORT_FACTORS[effort];
}

/** A part of a search, in units of an ordinary state's work. */
export interface Share {
  units: number;
  /** Of the whole search, this part included. */
  unitsLeft: number;
  /** In place of the traffic's own. */
  enoughWork?: number;
}

/** How long a part may go on, and about how much work that is. */
export function allowanceOf(search: Search, share: Share): { allowance: Allowance; expectedWork: number } {
  const { instance, options, runner } = search;
  const secondsLeft = search.secondsLeft();
  if (secondsLeft !== null) {
    const seconds = (secondsLeft * share.units) / share.unitsLeft;
    return { allowance: { seconds }, expectedWork: seconds * WORK.pairsPerSecond * runner.threads };
  }
  const factor = setsLinkWeights(options.routing) ? SEARCH_UNDER_WEIGHTS.workFactor : 1;
  const work = share.units * ordinaryWork(instance.problem, options, share.enoughWork) * factor;
  return { allowance: { work }, expectedWork: work };
}
