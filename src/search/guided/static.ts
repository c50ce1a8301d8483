import { sortedLinks } from "../../links/link-list.js";
import { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import { Router } from "../../routing/router.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { Budget } from "../budget.js";
import type { Choice } from "../member.js";
import { rangeOf, type Search } from "../method.js";
import { snapshotFor, weightedObjectives } from "../objectives/weighted.js";
import { StateConstraints } from "../state-constraints.js";
import { ChangeCosts } from "./change-costs.js";
import { climb } from "./climb.js";
import { assess, type Individual, type SearchContext } from "./individual.js";
import { firstTopology } from "./initial-topology.js";
import { batchesFor } from "./moves/batches.js";
import { allowanceOf, weightsOf } from "./settings.js";

/** Each round judges on a few states, and the next on others, so that the links come to suit the whole span. */
const SNAPSHOTS = 8;
const ROUNDS = 12;
const ROUND_GENERATIONS = 5;
/** The search takes this many ordinary states' work, or less for a short span. */
const STATIC_UNITS = 14;
/** Peaks in a few states say little about those in the others, so the norm stays soft. */
const STATIC_SHARPNESS = 0.15;
const SEARCH_SHARE = 0.9;

async function searchStatic(search: Search, router: Router, constraints: StateConstraints): Promise<LinkList> {
  const { problem } = search.instance;
  const { states } = problem.span;
  const candidates = constraints.candidates(0);
  const random = new Random(search.options.seed);
  const count = Math.min(SNAPSHOTS, states);
  const units = Math.min(STATIC_UNITS, 5 * states) / ROUNDS;
  const weighted = weightedObjectives(problem, search.options);
  const objectives = weighted.map(({ objective }) => objective);
  const weights = weightsOf(weighted, search.options, candidates);
  let links: LinkList | null = null;
  for (let round = 0; round < ROUNDS; round++) {
    const offset = random.fraction();
    const snapshots = Array.from({ length: count }, (_, at) =>
      snapshotFor(weighted, search.instance, Math.floor(((at + offset) * states) / count)),
    );
    // One round's time is kept for scoring every state.
    const { allowance, work } = allowanceOf(search, units, units * (ROUNDS + 1 - round));
    const budget = new Budget(allowance);
    const changeCosts = new ChangeCosts(candidates, null);
    const context: SearchContext = {
      candidates,
      snapshots,
      objectives,
      changeCosts,
      maxNewLinks: 0,
      locked: new Set(),
      router,
      random,
      budget,
    };
    if (links && budget.overdue) continue;
    const start: Individual = await (links ? assess(context, links) : firstTopology(context, constraints, weights));
    links = start.links;
    const generations = climb(context, start, {
      weights,
      batches: batchesFor(snapshots, work / ROUND_GENERATIONS),
      sharpness: states > SNAPSHOTS ? [STATIC_SHARPNESS, STATIC_SHARPNESS] : [round / ROUNDS, (round + 1) / ROUNDS],
      progress: () => budget.used,
    });
    for await (const { best } of generations) {
      links = best.links;
      await search.report((SEARCH_SHARE * (round + Math.min(1, budget.used))) / ROUNDS);
    }
  }
  return sortedLinks(links as LinkList);
}

/** One topology for the whole span, from the links that last through it. */
export async function* planStatic(search: Search): AsyncGenerator<Choice> {
  const { instance, options, runner, report } = search;
  const { problem } = instance;
  const router = new Router(problem.rules.terminals, runner);
  const constraints = new StateConstraints(instance, options);
  const { first, end, before } = rangeOf(search);
  const links = before ? (before.checkpoint?.home ?? before.links) : await searchStatic(search, router, constraints);
  for (let state = first; state < end; state++) {
    const chosen = { links, stats: (await router.score(snapshotOf(problem, state), links)).stats };
    await report(SEARCH_SHARE + ((1 - SEARCH_SHARE) * (state + 1)) / problem.span.states);
    const choice = constraints.settle(state, { front: [chosen], chosen });
    yield choice.chosen === chosen ? choice : { ...choice, checkpoint: { home: links } };
  }
}
