import type { LinkList } from "../../model/rules.js";
import { WORK } from "../../tuning/work.js";
import { violationOf, withWeakPoints } from "../member.js";
import type { Ranked } from "../nsga2/ranking.js";

import type { NormWeights } from "../objectives/norm.js";
import { type ScoredTopology, viewOf } from "../objectives/scored.js";
import { choosableLinks } from "./change-budget.js";
import type { StateProblem } from "./state-problem.js";
import type { Weights } from "./weights.js";

/** Its `objectives` are exact. */
export interface Individual extends Ranked {
  /** The fixed links first. */
  links: LinkList;
  /** By instant. */
  views: ScoredTopology[];
  newLinks: number;
  /** The sum of its links' costs in changes. */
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
  { objectives }: StateProblem,
  scalarisation: Scalarisation,
): number {
  const surrogateOf = (view: ScoredTopology): number =>
    objectives.reduce(
      (sum, objective, at) => sum + scalarisation.by[at] * objective.surrogate(view, scalarisation.normWeights),
      0,
    );
  return meanOf(views, surrogateOf) + scalarisation.change * changes;
}

/** Scores a topology exactly, at every instant of the problem. */
export async function assess(problem: StateProblem, links: LinkList): Promise<Individual> {
  const { candidates, samplers, objectives } = problem;
  problem.work.spend(samplers.length * (samplers[0].scoringWork + WORK.scoringOverhead));
  let changes = 0;
  for (let at = candidates.fixed.length; at < links.length; at += 2) {
    changes += problem.changes.costOf(links[at], links[at + 1]);
  }
  const history = { newLinks: problem.changes.countIn(links), changes, choosable: choosableLinks(candidates) };
  const views = await Promise.all(
    samplers.map(async ({ snapshot, score }) => viewOf(snapshot, links, await score(links), history)),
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
