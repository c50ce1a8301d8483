import { filterLinks, linkChanges } from "../../links/link-list.js";
import { satellitesOut } from "../../links/outages.js";
import type { Metrics } from "../../metrics/measure.js";
import type { Problem } from "../../model/problem.js";
import { checkObjectives } from "../../search/objectives/choices.js";
import type { StateRange, Wiring } from "../../search/state-range.js";
import { wiringPartOf } from "../../search/state-range.js";
import { networkIn, type PlanRecord } from "../plan-record.js";
import { chooseLinks, measureChoices, type Planning } from "../plan-states.js";
import type { PlannedState } from "../planned-state.js";
import { checkFeasible } from "../rules/feasibility.js";
import { storedGrid } from "../stored-networks.js";
import { pastStates } from "./past.js";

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

/** The next state in which a satellite fails, as one does where an earlier repair was from a later state. */
function nextFailure({ rules, span }: Problem, state: number): number {
  return (rules.outages ?? [])
    .filter(({ kind, firstState }) => kind === "satellite" && firstState > state)
    .reduce((first, { firstState }) => Math.min(first, firstState), span.states);
}

function firstRepairedOf(
  { rules }: Problem,
  original: PlanRecord,
  given: Wiring,
  planned: PlannedState,
): FirstRepaired {
  const { state, links, metrics, whySplit } = planned;
  const out = satellitesOut(rules, state);
  return {
    state,
    links: links.length / 2,
    linksLost: filterLinks(given.links, (a, b) => out.has(a) || out.has(b)).length / 2,
    newLinks: linkChanges(given.links, links).added,
    metrics: metrics.plan,
    whySplit,
    original: original.states[state].plan,
  };
}

/** The original's states before `fromState`, and then new ones. The problem has the failures among its outages. */
export async function* repairStates(asked: Planning, repair: Repair): AsyncGenerator<PlannedState> {
  const { original, fromState, holds } = repair;
  // The rules judge its links as a static plan's, though they change where satellites fail.
  const planning = { ...asked, options: { ...asked.options, static: holds } };
  const { instance } = planning;
  const { problem } = instance;
  const { states } = problem.span;
  checkObjectives(problem, planning.options);
  checkFeasible(problem, instance.candidates(fromState));
  yield* pastStates(planning, original, fromState);

  // Nothing comes before state 0, so its own links are the ones to keep.
  const lastKept = Math.max(0, fromState - 1);
  const tunedGrid = original.weights && storedGrid(original, instance, lastKept);
  const given: Wiring = { ...networkIn(original, lastKept), tunedGrid };
  let before = given;
  for (let first = fromState; first < states; ) {
    const end = holds ? nextFailure(problem, first) : states;
    if (holds) checkFeasible(problem, instance.lastingCandidates({ first, end }));
    const range: StateRange = { first, end, before: { ...wiringPartOf(before), given: "before-failure" } };
    const onProgress = (done: number) =>
      asked.onProgress((range.first - fromState + done * (end - range.first)) / (states - fromState));
    const part = { ...planning, range, onProgress };
    for await (const planned of measureChoices(part, chooseLinks(part))) {
      if (planned.state === fromState) repair.onFirstState(firstRepairedOf(problem, original, given, planned));
      before = planned;
      yield planned;
    }
    first = end;
  }
}
