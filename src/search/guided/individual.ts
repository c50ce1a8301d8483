import type { Candidates } from "../../links/candidates.js";
import type { LinkList } from "../../links/rules.js";
import type { Router } from "../../routing/router.js";
import type { Budget } from "../budget.js";
import { violationOf, withWeakPoints } from "../member.js";
import type { Ranked } from "../nsga2/ranking.js";
import type { Objective } from "../objectives/objective.js";
import { type StateScene, type View, viewOf } from "../objectives/view.js";
import type { Random } from "../random.js";
import type { Ledger } from "./ledger.js";
import type { Blend } from "./norm.js";
import { choosableLinks, type Weights } from "./terms.js";
import { scoringWork } from "./work.js";

/** What one search works with. Topologies are judged on the mean of its scenes. */
export interface Arena {
  candidates: Candidates;
  scenes: StateScene[];
  objectives: Objective[];
  ledger: Ledger;
  /** No individual may have more. */
  mostNewLinks: number;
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
  /** By scene. */
  views: View[];
  newLinks: number;
  /** The ledger's total. */
  changes: number;
}

/** One direction to search in. */
export interface Aim extends Weights {
  blend: Blend;
}

const meanOf = (views: View[], measure: (view: View) => number): number =>
  views.reduce((sum, view) => sum + measure(view), 0) / views.length;

export function costOf({ views, changes }: Individual, { objectives }: Arena, aim: Aim): number {
  const guideOf = (view: View): number =>
    objectives.reduce((sum, objective, at) => sum + aim.by[at] * objective.guide(view, aim.blend), 0);
  return meanOf(views, guideOf) + aim.change * changes;
}

/** The weights with every objective but the first counting so many times as much. */
export function leaning<Some extends Weights>(weights: Some, factorOf: () => number): Some {
  return { ...weights, by: weights.by.map((weight, at) => (at === 0 ? weight : factorOf() * weight)) };
}

/** What a scoring costs besides its pairs, which is most of the cost in a small constellation. */
const SCORING_WORK = 8000;

export async function assess(arena: Arena, links: LinkList): Promise<Individual> {
  const { candidates, scenes, objectives, ledger, router, budget } = arena;
  budget.spend(scenes.length * (scoringWork(scenes[0]) + SCORING_WORK));
  let changes = 0;
  for (let at = candidates.fixed.length; at < links.length; at += 2) changes += ledger.cost(links[at], links[at + 1]);
  const history = { newLinks: ledger.newLinks(links), changes, choosable: choosableLinks(candidates) };
  const views = await Promise.all(
    scenes.map(async (scene) => viewOf(scene, links, await router.score(scene, links), history)),
  );
  return {
    links,
    views,
    newLinks: history.newLinks,
    changes,
    objectives: objectives.map(({ measure }) => meanOf(views, measure)),
    violation: violationOf(withWeakPoints(views[0].figures, candidates, links)),
    rank: 0,
    crowding: 0,
  };
}
