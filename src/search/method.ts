import type { LinkList } from "../links/rules.js";
import type { RouteRunner } from "../routing/router.js";
import type { AloneJob } from "./alone.js";
import type { Choice, Member } from "./member.js";
import type { PlanOptions } from "./options.js";
import type { Setting } from "./setting.js";
import type { Stretch } from "./stretch.js";

/** Somewhere to run a search's jobs. */
export interface SearchRunner extends RouteRunner {
  searchAlone(job: AloneJob): Promise<Member[]>;
}

export interface Search {
  setting: Setting;
  options: PlanOptions;
  /** For a plan that starts part-way: its first state, and what the state before held. Only `guided` heeds it. */
  from?: { state: number; links: LinkList; terminals?: Uint8Array };
  /** The part of the span to plan, if not all of it. Progress and time are then of that part. */
  stretch?: Stretch;
  runner: SearchRunner;
  /** Takes the share of the whole plan that is done. Await it often: it lets the caller draw, or stop the search. */
  report(fractionDone: number): Promise<void>;
  /** Under a time limit, the seconds left for searching; otherwise null. */
  secondsLeft(): number | null;
}

/** A way to plan: it yields a choice for each state in turn. */
export type Method = (search: Search) => AsyncGenerator<Choice>;

export function stretchOf({ stretch, from, setting }: Search): Stretch {
  return stretch ?? { first: from?.state ?? 0, end: setting.problem.span.states, before: from };
}
