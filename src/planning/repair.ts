import { filterLinks, linkChanges } from "../links/link-list.js";
import { satellitesOut } from "../links/outages.js";
import type { Figures } from "../routing/figures.js";
import { planGuided } from "../search/guided/guided.js";
import type { PlanRecord } from "./compare-record.js";
import { checkFeasible } from "./feasibility.js";
import type { StateRecord } from "./plan.js";
import { measureChoices, type Planning } from "./plan-states.js";
import type { PlannedState } from "./planned-state.js";
import { pastStates, wiringIn } from "./repair-past.js";
import { repairStatic } from "./repair-static.js";

/** The state in which the satellites fail. Links are counted against those that were up when they did. */
export interface FirstRepaired {
  state: number;
  links: number;
  linksLost: number;
  newLinks: number;
  figures: Figures;
  whySplit?: string;
  /** The same state of the original. */
  original: StateRecord;
}

export interface Repair {
  original: PlanRecord;
  fromState: number;
  /** Whether the links must stay as they are between failures. */
  holds: boolean;
  onFirstState(first: FirstRepaired): void;
}

/** The original's states before `fromState`, and then new ones. The setting has the failures among its outages. */
export async function* repairStates(planning: Planning, repair: Repair): AsyncGenerator<PlannedState> {
  const { setting, runner } = planning;
  const { original, fromState } = repair;
  // Nothing comes before state 0, so its own links are the ones to keep.
  const from = { state: fromState, ...wiringIn(original, Math.max(0, fromState - 1)) };
  checkFeasible(setting.problem, setting.candidates(fromState));
  yield* pastStates(planning, original, fromState);

  const before =
    fromState > 0
      ? { chosen: from, grid: (await runner.yardsticks({ kind: "yardsticks", state: fromState - 1 })).grid }
      : undefined;
  const choices = (repair.holds ? repairStatic : planGuided)({ ...planning, from });
  for await (const planned of measureChoices(planning, choices, fromState, before)) {
    const { state, links, figures, whySplit } = planned;
    if (state === fromState) {
      const out = satellitesOut(setting.problem.rules, state);
      repair.onFirstState({
        state,
        links: links.length / 2,
        linksLost: filterLinks(from.links, (a, b) => out.has(a) || out.has(b)).length / 2,
        newLinks: linkChanges(from.links, links).added,
        figures,
        whySplit,
        original: original.states[state],
      });
    }
    yield planned;
  }
}
