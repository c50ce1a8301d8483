import type { Candidates } from "../../links/candidates.js";
import type { Instance } from "../../links/instance.js";
import type { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import type { Router } from "../../routing/router.js";
import type { Sampler } from "../../routing/sampler.js";
import type { Budget } from "../budget.js";
import { violationOf, withWeakPoints } from "../member.js";
import type { Ranked } from "../nsga2/ranking.js";
import type { Objective } from "../objectives/objective.js";
import { type ScoredTopology, viewOf } from "../objectives/scored.js";
import type { ChangeCosts } from "./change-costs.js";
import type { NormWeights } from "./norm.js";
import { choosableLinks, type Weights } from "./settings.js";

/** What one search works with. Topologies are judged on their mean over the states of `traffic`. */
export interface SearchContext {
  instance: Instance;
  candidates: Candidates;
  traffic: Sampler[];
  objectives: Objective[];
  changeCosts: ChangeCosts;
  /** No individual may have more. */
  maxNewLinks: number;
  /** Whether the geometric rule has placed the links. It sees to the paths, so a climb cares less for them. */
  followsRule?: boolean;
  /** The keys of links that no move may drop. */
  locked: ReadonlySet<number>;
  router: Router;
  random: Random;
  /** Work is counted in routed pairs. */
  budget: Budget;
}

/** Its `objectives` are exact. */
export interface Individual extends Ranked {
  /** The fixed links first. */
  links: LinkList;
  /** By state of the context's traffic. */
  views: ScoredTopology[];
  newLinks: number;
  /** The sum of its links' change costs. */
  changes: number;
  /** How far it is over a limit that its search set. Of a front, those least over are chosen from. */
  excess?: number;
}

/** One direction to search in. */
export interface Scalarisation extends Weights {
  normWeights: NormWeights;
}

const meanOf = (views: ScoredTopology[], measure: (view: ScoredTopology) => number): number =>
  views.reduce((sum, view) => sum + measure(view), 0) / views.length;

export function costOf(
  { views, changes }: Individual,
  { objectives }: SearchContext,
  scalarisation: Scalarisation,
): number {
  const surrogateOf = (view: ScoredTopology): number =>
    objectives.reduce(
      (sum, objective, at) => sum + scalarisation.by[at] * objective.surrogate(view, scalarisation.normWeights),
      0,
    );
  return meanOf(views, surrogateOf) + scalarisation.change * changes;
}

/** The weights with every objective but the first counting so many times as much. */
export function reweighted<Some extends Weights>(weights: Some, factorOf: () => number): Some {
  return { ...weights, by: weights.by.map((weight, at) => (at === 0 ? weight : factorOf() * weight)) };
}

/** What a scoring costs besides its pairs, which is most of the cost in a small constellation. */
const SCORING_WORK = 8000;

export async function assess(context: SearchContext, links: LinkList): Promise<Individual> {
  const { candidates, traffic, objectives, changeCosts, budget } = context;
  budget.spend(traffic.length * (traffic[0].scoringWork + SCORING_WORK));
  let changes = 0;
  for (let at = candidates.fixed.length; at < links.length; at += 2)
    changes += changeCosts.cost(links[at], links[at + 1]);
  const history = { newLinks: changeCosts.newLinks(links), changes, choosable: choosableLinks(candidates) };
  const views = await Promise.all(
    traffic.map(async ({ snapshot, score }) => viewOf(snapshot, links, await score(links), history)),
  );
  return {
    links,
    views,
    newLinks: history.newLinks,
    changes,
    objectives: objectives.map(({ measure }) => meanOf(views, measure)),
    violation: violationOf(withWeakPoints(views[0].stats, candidates, links)),
    rank: 0,
    crowding: 0,
  };
}
