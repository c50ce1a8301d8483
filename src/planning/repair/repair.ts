import { filterLinks, linkChanges } from "../../links/link-list.js";
import { satellitesOut } from "../../links/outages.js";
import type { Metrics } from "../../metrics/measure.js";
import { planGuided } from "../../search/guided/guided.js";
import { networkIn, type PlanRecord } from "../plan-record.js";
import { measureChoices, type Planning } from "../plan-states.js";
import type { PlannedState } from "../planned-state.js";
import { checkFeasible } from "../rules/feasibility.js";
import { storedGrid } from "../stored-networks.js";
import { pastStates } from "./past.js";
import { repairStatic } from "./static.js";

/** The state in which the satellites fail. Links are counted against those that were up when they did. */
export interface FirstRepaired {
  state: number;
  links: number;
  linksLost: number;
  newLinks: number;
  metrics: Metrics;
  whySplit?: string;
  /** The same state of the original. */
  original: Metrics;
}

export interface Repair {
  original: PlanRecord;
  fromState: number;
  /** Whether the links must stay as they are between failures. */
  holds: boolean;
  onFirstState(first: FirstRepaired): void;
}

/** The original's states before `fromState`, and then new ones. The setting has the failures among its outages. */
export async function* repairStates(asked: Planning, repair: Repair): AsyncGenerator<PlannedState> {
  // The rules judge its links as a static plan's, though they change where satellites fail.
  const planning = { ...asked, options: { ...asked.options, static: repair.holds } };
  const { instance } = planning;
  const { original, fromState } = repair;
  // Nothing comes before state 0, so its own links are the ones to keep.
  const from = { state: fromState, ...networkIn(original, Math.max(0, fromState - 1)) };
  checkFeasible(instance.problem, instance.candidates(fromState));
  yield* pastStates(planning, original, fromState);

  const before = fromState > 0 ? { plan: from, grid: storedGrid(original, instance, fromState - 1) } : undefined;
  const choices = (repair.holds ? repairStatic : planGuided)({ ...planning, from });
  for await (const planned of measureChoices(planning, choices, fromState, before)) {
    const { state, links, metrics, whySplit } = planned;
    if (state === fromState) {
      const out = satellitesOut(instance.problem.rules, state);
      repair.onFirstState({
        state,
        links: links.length / 2,
        linksLost: filterLinks(from.links, (a, b) => out.has(a) || out.has(b)).length / 2,
        newLinks: linkChanges(from.links, links).added,
        metrics: metrics.plan,
        whySplit,
        original: original.states[state].plan,
      });
    }
    yield planned;
  }
}
