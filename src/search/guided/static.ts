import { sortedLinks } from "../../links/link-list.js";
import type { LinkList } from "../../links/rules.js";
import { Router } from "../../routing/router.js";
import { sceneOf } from "../../routing/scene.js";
import { Budget } from "../budget.js";
import type { Choice } from "../member.js";
import { type Search, stretchOf } from "../method.js";
import { goalsOf, sceneFor } from "../objectives/goals.js";
import { Random } from "../random.js";
import { Succession } from "../succession.js";
import { batchesFor } from "./batches.js";
import { climb } from "./climb.js";
import { firstFounder } from "./founder.js";
import { type Arena, assess, type Individual } from "./individual.js";
import { Ledger } from "./ledger.js";
import { allowanceOf, weightsOf } from "./terms.js";

/** Each round judges on a few states, and the next on others, so that the links come to suit the whole span. */
const SCENES = 8;
const ROUNDS = 12;
const ROUND_GENERATIONS = 5;
/** The search takes this many ordinary states' work, or less for a short span. */
const STATIC_UNITS = 14;
/** Peaks in a few states say little about those in the others, so the norm stays soft. */
const STATIC_SHARPNESS = 0.15;
const SEARCH_SHARE = 0.9;

async function searchStatic(search: Search, router: Router, succession: Succession): Promise<LinkList> {
  const { problem } = search.setting;
  const { states } = problem.span;
  const candidates = succession.candidates(0);
  const random = new Random(search.options.seed);
  const count = Math.min(SCENES, states);
  const units = Math.min(STATIC_UNITS, 5 * states) / ROUNDS;
  const goals = goalsOf(problem, search.options);
  const objectives = goals.map(({ objective }) => objective);
  const weights = weightsOf(goals, search.options, candidates);
  let links: LinkList | null = null;
  for (let round = 0; round < ROUNDS; round++) {
    const offset = random.fraction();
    const scenes = Array.from({ length: count }, (_, at) =>
      sceneFor(goals, search.setting, Math.floor(((at + offset) * states) / count)),
    );
    // One round's time is kept for scoring every state.
    const { allowance, work } = allowanceOf(search, units, units * (ROUNDS + 1 - round));
    const budget = new Budget(allowance);
    const ledger = new Ledger(candidates, null);
    const arena: Arena = {
      candidates,
      scenes,
      objectives,
      ledger,
      mostNewLinks: 0,
      locked: new Set(),
      router,
      random,
      budget,
    };
    if (links && budget.overdue) continue;
    const start: Individual = await (links ? assess(arena, links) : firstFounder(arena, succession, weights));
    links = start.links;
    const generations = climb(arena, start, {
      weights,
      batches: batchesFor(scenes, work / ROUND_GENERATIONS),
      sharpness: states > SCENES ? [STATIC_SHARPNESS, STATIC_SHARPNESS] : [round / ROUNDS, (round + 1) / ROUNDS],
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
  const { setting, options, runner, report } = search;
  const { problem } = setting;
  const router = new Router(problem.rules.terminals, runner);
  const succession = new Succession(setting, options);
  const { first, end, before } = stretchOf(search);
  const links = before ? (before.memo?.home ?? before.links) : await searchStatic(search, router, succession);
  for (let state = first; state < end; state++) {
    const chosen = { links, figures: (await router.score(sceneOf(problem, state), links)).figures };
    await report(SEARCH_SHARE + ((1 - SEARCH_SHARE) * (state + 1)) / problem.span.states);
    const choice = succession.settle(state, { front: [chosen], chosen });
    yield choice.chosen === chosen ? choice : { ...choice, memo: { home: links } };
  }
}
