import { mostLinksHeld } from "../links/link-list.js";
import { type LinkList, MOST_TERMINALS } from "../links/rules.js";
import { largest, type PlanRecord } from "../planning/compare-record.js";
import { groundScoresOf } from "../planning/rescore/ground-scores.js";
import { groundMismatches } from "../planning/verify-ground.js";
import { scoreGround } from "../routing/ground/fast.js";
import { groundSceneOf } from "../routing/ground/scene.js";
import { type Score, scorePlain } from "../routing/plain.js";
import { type RouteRunner, Router } from "../routing/router.js";
import { type Scene, sceneOf } from "../routing/scene.js";
import type { Frame } from "./data.js";
import { pack } from "./packing.js";
import { linksAt, type RunTable } from "./run-table.js";
import { thinFront } from "./thinning.js";
import { measuresOf } from "./timeline.js";

/** Far wider than the rounding in states.csv. */
const TOLERANCE = 1e-4;

async function route(scene: Scene, links: LinkList, runner: RouteRunner): Promise<Score & { slowest: number[] }> {
  // An edited plan may hold more links than it has terminals, and the kernel must be sized for what is there.
  const degree = Math.max(1, mostLinksHeld(links, scene.levels.length));
  if (degree > MOST_TERMINALS) return { ...scorePlain(scene, links), slowest: [] };

  const { figures, loads, longest } = await new Router(degree, runner).score(scene, links);
  const longestM = Math.round(1000 * figures.maxPathKm);
  const from = scene.levels.findIndex((_, satellite) => longestM > 0 && longest[2 * satellite] === longestM);
  return { figures, loads, slowest: from < 0 ? [] : [from, longest[2 * from + 1]] };
}

/** Routes one state for its link loads, which a plan folder does not store. `stale` names the files whose row is wrong. */
export async function frameOf(
  { problem, states, fronts, ground }: PlanRecord,
  table: RunTable,
  state: number,
  runner: RouteRunner,
): Promise<{ frame: Frame; stale: string[] }> {
  const { linksAdded, linksRemoved, figures, grid } = states[state];
  const [scene, { links }] = [sceneOf(problem, state), linksAt(table, state)];
  const routed = await route(scene, links, runner);
  const onGround = problem.demand.ground && scoreGround(groundSceneOf(scene, problem.demand.ground), links);
  const stated = ground?.states[state];
  const agrees = (["maxLoad", "maxPathKm", "meanPathKm"] as const).every(
    (name) => Math.abs(routed.figures[name] - figures[name]) <= TOLERANCE * figures[name],
  );
  const groundIsStale = onGround && stated && groundMismatches(stated.plan, groundScoresOf(onGround)).length > 0;
  return {
    frame: {
      state,
      linksAdded,
      linksRemoved,
      figures,
      grid: grid && measuresOf(state, grid),
      front: thinFront(fronts[state]),
      slowest: routed.slowest,
      loads: pack(Float32Array.from((onGround ?? routed).loads)),
      peakLoad: onGround ? largest(onGround.loads) : figures.maxLoad,
      ...(stated && { ground: { plan: stated.plan, grid: stated.grid } }),
    },
    stale: [...(agrees ? [] : ["states.csv"]), ...(groundIsStale ? ["ground.csv"] : [])],
  };
}
