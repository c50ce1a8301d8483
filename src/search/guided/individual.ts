import type { Candidates } from "../../links/candidates.js";
import type { LinkList } from "../../links/rules.js";
import { capacityGbps } from "../../routing/capacity.js";
import { type Routed, TAIL_POWER } from "../../routing/fast.js";
import { strainOf } from "../../routing/figures.js";
import type { Router } from "../../routing/router.js";
import type { Scene } from "../../routing/scene.js";
import type { Budget } from "../budget.js";
import { violationOf, withWeakPoints } from "../member.js";
import type { Ranked } from "../nsga2/ranking.js";
import type { Random } from "../random.js";
import type { Ledger } from "./ledger.js";
import { type Blend, PowerSums } from "./norm.js";

/** What one search works with. Topologies are judged on the mean of its scenes. */
export interface Arena {
  candidates: Candidates;
  scenes: Scene[];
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

/** A topology in one scene. A link's strain is its load, or its utilisation where links have capacities. */
export interface View extends Routed {
  scene: Scene;
  strains: Float64Array;
  peak: number;
}

/** Its `objectives` are the exact peak strain and longest path. */
export interface Individual extends Ranked {
  /** The fixed links first. */
  links: LinkList;
  /** By scene. */
  views: View[];
  newLinks: number;
  /** The ledger's total. */
  changes: number;
}

/** What the path and the ledger count for, beside the strain. */
export interface Weights {
  path: number;
  change: number;
}

/** One direction to search in. */
export interface Aim extends Weights {
  blend: Blend;
}

export function strainPerLoad({ capacities }: Scene, a: number, b: number): number {
  return capacities ? capacities.gbpsPerLoad / capacityGbps(capacities, a, b) : 1;
}

const meanOf = (views: View[], measure: (view: View) => number): number =>
  views.reduce((sum, view) => sum + measure(view), 0) / views.length;

function logStrainNorm({ strains, peak }: View, blend: Blend): number {
  if (peak === 0) return 0;
  const sums = new PowerSums();
  for (let link = 0; link < strains.length; link++) sums.add(strains[link] / peak);
  return Math.log(peak) + sums.logNorm(blend);
}

function logPathNorm({ figures, tail }: View): number {
  return Math.log(Math.max(1, figures.maxPathKm)) + Math.log(tail) / TAIL_POWER;
}

/** A maximum is flat: it ignores every link but one. So a climb follows high norms of the strains and the paths. */
export function costOf({ views, changes }: Individual, aim: Aim): number {
  return meanOf(views, (view) => logStrainNorm(view, aim.blend) + aim.path * logPathNorm(view)) + aim.change * changes;
}

/** What a scoring costs besides its pairs, which is most of the cost in a small constellation. */
const SCORING_WORK = 8000;

export async function assess(arena: Arena, links: LinkList): Promise<Individual> {
  const { candidates, scenes, ledger, router, budget } = arena;
  budget.spend(scenes.length * (candidates.satellites ** 2 + SCORING_WORK));
  const views = await Promise.all(
    scenes.map(async (scene): Promise<View> => {
      const routed = await router.score(scene, links);
      const { loads, figures } = routed;
      const strains = scene.capacities
        ? loads.map((load, link) => load * strainPerLoad(scene, links[2 * link], links[2 * link + 1]))
        : loads;
      return { ...routed, scene, strains, peak: strainOf(figures) };
    }),
  );
  let changes = 0;
  for (let at = candidates.fixed.length; at < links.length; at += 2) changes += ledger.cost(links[at], links[at + 1]);
  return {
    links,
    views,
    newLinks: ledger.newLinks(links),
    changes,
    objectives: [meanOf(views, ({ peak }) => peak), meanOf(views, ({ figures }) => figures.maxPathKm)],
    violation: violationOf(withWeakPoints(views[0].figures, candidates, links)),
    rank: 0,
    crowding: 0,
  };
}
