// The default method. Each state's search starts from the choice of the state before.

import type { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import type { SearchOptions } from "../../model/options.js";
import type { LinkList } from "../../model/rules.js";
import { WORK } from "../../tuning/work.js";
import { usualNewLinks } from "../core/change-budget.js";
import type { Choice } from "../member.js";
import { rangeOf } from "../method.js";
import { StateConstraints } from "../state-constraints.js";
import type { StateRange } from "../state-range.js";
import { assignmentOf } from "../state-range.js";
import { Join } from "./join/join.js";
import type { StateOrder } from "./plan-state.js";
import { planState } from "./plan-state.js";
import type { GuidedRun, GuidedSearch } from "./run.js";
import { guidedRunOf } from "./run.js";
import { planStatic } from "./static.js";

/** The cap on the first state of a continued plan. The usual one does not rise for it, however many links were lost. */
export const continuedCap = (instance: Instance, { maxNewLinks }: SearchOptions): number =>
  maxNewLinks ?? usualNewLinks(instance.candidates(0));

/** The first state after an earlier plan's links, within its cap if that can be done. */
async function planContinued(run: GuidedRun, order: StateOrder, previous: LinkList): Promise<Choice> {
  const { instance, options } = run;
  async function planUnder(maxNewLinks: number): Promise<{ choice: Choice; added: number }> {
    const choice = await planState({ ...run, options: { ...options, maxNewLinks } }, order);
    const settled = new StateConstraints(instance, options, order.constraints.before).settle(order.state, choice);
    return { choice, added: linkChanges(previous, settled.chosen.links).added };
  }
  const cap = continuedCap(instance, options);
  const usual = await planUnder(cap);
  if (usual.added <= cap) return usual.choice;
  // The search spends part of a cap before it knows what connecting the new satellites takes.
  const sparing = await planUnder(0);
  return sparing.added < usual.added ? sparing.choice : usual.choice;
}

/** How many ordinary states' work the first state of a range takes. */
function firstUnitsOf({ before }: StateRange): number {
  if (!before) return WORK.firstStateUnits;
  return before.given ? WORK.givenLinksUnits : 1;
}

async function* planChanging(run: GuidedRun): AsyncGenerator<Choice> {
  const { instance, options } = run;
  const range = rangeOf(run);
  const { first, end, before, toward } = range;
  const constraints = new StateConstraints(instance, options, assignmentOf(before));
  const allUnits = firstUnitsOf(range) + end - first - 1;
  let unitsLeft = allUnits;
  let previous = before?.links ?? null;
  let firstLinks = before?.checkpoint?.firstLinks;
  let join: Join | undefined;

  for (let state = first; state < end; state++) {
    // A cycle ends in a join to its own first state.
    const target = toward ?? (firstLinks && { state: instance.problem.span.states, links: firstLinks });
    if (target) join ??= new Join(instance, options, target, state, before?.checkpoint);
    if (previous) join?.enter(state, previous, constraints);

    const units = state === first ? firstUnitsOf(range) : 1;
    const onProgress = (done: number) => run.onProgress((allUnits - unitsLeft + units * done) / allUnits);
    const order = { state, previous, constraints, join, share: { units, unitsLeft }, onProgress };
    const isContinued = state === first && before?.given === "by-earlier-plan";
    const found = await (isContinued ? planContinued(run, order, before.links) : planState(run, order));
    unitsLeft -= units;

    const choice: Choice = constraints.settle(state, found);
    if (join && previous) choice.checkpoint = join.leave(previous, choice.chosen.links);
    previous = choice.chosen.links;
    if (options.cycle && state === 0) firstLinks = previous;
    yield firstLinks ? { ...choice, checkpoint: { ...choice.checkpoint, firstLinks } } : choice;
  }
}

export function planGuided(search: GuidedSearch): AsyncGenerator<Choice> {
  const run = guidedRunOf(search);
  return search.options.static ? planStatic(run) : planChanging(run);
}
