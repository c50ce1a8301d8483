import type { Candidates } from "../../links/candidates.js";
import type { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import { midpointS } from "../../model/rules.js";
import { Router } from "../../routing/router.js";
import { trafficOf } from "../../traffic/kinds.js";
import type { Traffic } from "../../traffic/traffic.js";
import { type Allowance, Budget } from "../budget.js";
import type { Search } from "../method.js";
import { weightedObjectives } from "../objectives/weighted.js";
import { type SearchTraffic, searchTrafficOf } from "../traffic/search-traffic.js";
import { ChangeCosts } from "./change-costs.js";
import type { SearchContext } from "./individual.js";
import { choosableLinks } from "./settings.js";

/** A `traffic` stands in for the problem's own. */
export type GuidedSearch = Search & { traffic?: Traffic };

export const aimsOf = ({ instance }: GuidedSearch): SearchTraffic => searchTrafficOf(instance.problem);

/** For a search among `candidates` that judges topologies in these states. */
export function contextOf(
  search: GuidedSearch,
  candidates: Candidates,
  states: number[],
  { previous, random, allowance }: { previous: LinkList | null; random: Random; allowance: Allowance },
): SearchContext {
  const { instance, options, runner } = search;
  const { problem } = instance;
  const objectives = weightedObjectives(problem, options).map(({ objective }) => objective);
  const withStretch = objectives.some(({ readsStretch }) => readsStretch);
  const router = new Router(problem.rules.terminals, runner);
  return {
    instance,
    candidates,
    traffic: states.map((state) =>
      (search.traffic ?? trafficOf(problem)).at(midpointS(problem.span, state)).sampler(router, withStretch),
    ),
    objectives,
    changeCosts: new ChangeCosts(candidates, previous),
    maxNewLinks: options.static ? 0 : choosableLinks(candidates),
    locked: new Set(),
    router,
    random,
    budget: new Budget(allowance),
  };
}
