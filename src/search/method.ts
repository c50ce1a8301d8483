import type { Instance } from "../links/instance.js";
import type { SearchOptions } from "../model/options.js";
import type { RouteRunner } from "../routing/router.js";
import type { Choice, Member } from "./member.js";
import type { IndependentJob } from "./methods/independent.js";
import type { StateRange } from "./state-range.js";

/** Somewhere to run a search's jobs. */
export interface SearchRunner extends RouteRunner {
  searchIndependent(job: IndependentJob): Promise<Member[]>;
}

export interface Search {
  instance: Instance;
  options: SearchOptions;
  /** The part of the span to plan, if not all of it. Progress and time are then of that part. */
  range?: StateRange;
  runner: SearchRunner;
  /** Takes the share of the whole plan that is done. Await it often: it lets the caller draw, or stop the search. */
  onProgress(fractionDone: number): Promise<void>;
  /** Under a time limit, the seconds left for searching; otherwise null. */
  secondsLeft(): number | null;
}

/** A way to plan: it yields a choice for each state in turn. */
export type Planner = (search: Search) => AsyncGenerator<Choice>;

export function rangeOf({ range, instance }: Search): StateRange {
  return range ?? { first: 0, end: instance.problem.span.states };
}
