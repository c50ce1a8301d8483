// One topology for a whole range of states, from the links that last through it.

import { sortedLinks } from "../../links/link-list.js";
import { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import { Router } from "../../routing/router.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { STATIC, WORK } from "../../tuning/work.js";
import type { Individual } from "../core/individual.js";
import { assess } from "../core/individual.js";
import type { Choice } from "../member.js";
import { rangeOf } from "../method.js";
import { StateConstraints } from "../state-constraints.js";
import { assignmentOf } from "../state-range.js";
import { planState } from "./plan-state.js";
import type { GuidedRun } from "./run.js";
import { mendOf, stateProblemOf } from "./run.js";

/** The rest of the progress is for scoring every state. */
const SEARCH_SHARE = 0.9;

/** Each round judges links in a few states, and the next in others, so that they come to suit the whole span. */
async function searchAfresh(run: GuidedRun, constraints: StateConstraints): Promise<LinkList> {
  const { states } = run.instance.problem.span;
  const { rounds, statesJudged, sharpness } = STATIC;
  const candidates = constraints.candidates(0);
  const random = new Random(run.options.seed);
  const count = Math.min(statesJudged, states);
  const units = Math.min(STATIC.units, STATIC.unitsPerState * states) / rounds;
  let links: LinkList | null = null;
  for (let round = 0; round < rounds; round++) {
    const offset = random.fraction();
    const scoredStates = Array.from({ length: count }, (_, at) => Math.floor(((at + offset) * states) / count));
    // One round's time is kept for scoring every state.
    const share = { units, unitsLeft: units * (rounds + 1 - round), enoughWork: Infinity };
    const problem = stateProblemOf(run, { candidates, scoredStates, random, share, previous: null });
    if (links && problem.work.overdue) continue;
    const start: Individual = await (links
      ? assess(problem, links)
      : run.start.afresh(problem, mendOf(problem, constraints)));
    const best = await run.stage.improveRound(problem, start, {
      sharpness: states > statesJudged ? [sharpness, sharpness] : [round / rounds, (round + 1) / rounds],
      onStep: () => run.onProgress((SEARCH_SHARE * (round + Math.min(1, problem.work.used))) / rounds),
    });
    links = best.links;
  }
  return sortedLinks(links as LinkList);
}

/** Given links are changed once, by one state's search among the links that last. */
async function searchFrom(run: GuidedRun, constraints: StateConstraints, previous: LinkList): Promise<LinkList> {
  const { first } = rangeOf(run);
  const units = WORK.givenLinksUnits;
  const { chosen } = await planState(
    { ...run, options: { ...run.options, cycle: false } },
    {
      state: first,
      previous,
      constraints,
      share: { units, unitsLeft: units + run.instance.problem.span.states - first - 1 },
      onProgress: (done) => run.onProgress(SEARCH_SHARE * done),
    },
  );
  return chosen.links;
}

export async function* planStatic(run: GuidedRun): AsyncGenerator<Choice> {
  const { instance, options, runner, onProgress } = run;
  const { problem } = instance;
  const { first, end, before } = rangeOf(run);
  const constraints = before?.given
    ? new StateConstraints(instance, options, assignmentOf(before), { first, end })
    : new StateConstraints(instance, options);
  let links: LinkList;
  if (!before) links = await searchAfresh(run, constraints);
  else if (before.given) links = await searchFrom(run, constraints, before.links);
  else links = before.checkpoint?.firstLinks ?? before.links;

  const router = new Router(problem.rules.terminals, runner);
  for (let state = first; state < end; state++) {
    const chosen = { links, stats: (await router.score(snapshotOf(problem, state), links)).stats };
    await onProgress(SEARCH_SHARE + ((1 - SEARCH_SHARE) * (state + 1 - first)) / (end - first));
    const choice = constraints.settle(state, { front: [chosen], chosen });
    yield choice.chosen === chosen ? choice : { ...choice, checkpoint: { firstLinks: links } };
  }
}
