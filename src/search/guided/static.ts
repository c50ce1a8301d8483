import { sortedLinks } from "../../links/link-list.js";
import { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import { Router } from "../../routing/router.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { Choice } from "../member.js";
import { rangeOf } from "../method.js";
import { weightedObjectives } from "../objectives/weighted.js";
import { StateConstraints } from "../state-constraints.js";
import type { GuidedSearch } from "./context.js";
import { aimsOf, contextOf } from "./context.js";
import { assess, type Individual } from "./individual.js";
import { firstTopology } from "./initial-topology.js";
import { allowanceOf, weightsOf } from "./settings.js";

/** Each round judges on a few states, and the next on others, so that the links come to suit the whole span. */
const SNAPSHOTS = 8;
const ROUNDS = 12;
/** The search takes this many ordinary states' work, or less for a short span. */
const STATIC_UNITS = 14;
/** Peaks in a few states say little about those in the others, so the norm stays soft. */
const STATIC_SHARPNESS = 0.15;
const SEARCH_SHARE = 0.9;

async function searchStatic(search: GuidedSearch, constraints: StateConstraints): Promise<LinkList> {
  const { problem } = search.instance;
  const { states } = problem.span;
  const candidates = constraints.candidates(0);
  const random = new Random(search.options.seed);
  const count = Math.min(SNAPSHOTS, states);
  const units = Math.min(STATIC_UNITS, 5 * states) / ROUNDS;
  const weights = weightsOf(weightedObjectives(problem, search.options), search.options, candidates);
  let links: LinkList | null = null;
  for (let round = 0; round < ROUNDS; round++) {
    const offset = random.fraction();
    const judged = Array.from({ length: count }, (_, at) => Math.floor(((at + offset) * states) / count));
    // One round's time is kept for scoring every state.
    const { allowance, work } = allowanceOf(
      search,
      { enoughWork: () => Infinity },
      units,
      units * (ROUNDS + 1 - round),
    );
    const context = contextOf(search, candidates, judged, { previous: null, random, allowance });
    if (links && context.budget.overdue) continue;
    const start: Individual = await (links ? assess(context, links) : firstTopology(context, constraints, weights));
    ({ links } = await aimsOf(search).improveStatic(context, start, {
      weights,
      work,
      sharpness: states > SNAPSHOTS ? [STATIC_SHARPNESS, STATIC_SHARPNESS] : [round / ROUNDS, (round + 1) / ROUNDS],
      onGeneration: () => search.onProgress((SEARCH_SHARE * (round + Math.min(1, context.budget.used))) / ROUNDS),
    }));
  }
  return sortedLinks(links as LinkList);
}

/** One topology for the whole span, from the links that last through it. */
export async function* planStatic(search: GuidedSearch): AsyncGenerator<Choice> {
  const { instance, options, runner, onProgress } = search;
  const { problem } = instance;
  const router = new Router(problem.rules.terminals, runner);
  const constraints = new StateConstraints(instance, options);
  const { first, end, before } = rangeOf(search);
  const links = before ? (before.checkpoint?.firstLinks ?? before.links) : await searchStatic(search, constraints);
  for (let state = first; state < end; state++) {
    const chosen = { links, stats: (await router.score(snapshotOf(problem, state), links)).stats };
    await onProgress(SEARCH_SHARE + ((1 - SEARCH_SHARE) * (state + 1)) / problem.span.states);
    const choice = constraints.settle(state, { front: [chosen], chosen });
    yield choice.chosen === chosen ? choice : { ...choice, checkpoint: { firstLinks: links } };
  }
}
