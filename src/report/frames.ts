import { type LinkList, MOST_TERMINALS } from "../links/rules.js";
import { largest, type PlanRecord } from "../planning/compare-record.js";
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
  const held = new Int32Array(scene.levels.length);
  for (const satellite of links) held[satellite]++;
  const degree = Math.max(1, largest(held));
  if (degree > MOST_TERMINALS) return { ...scorePlain(scene, links), slowest: [] };

  const { figures, loads, longest } = await new Router(degree, runner).score(scene, links);
  const longestM = Math.round(1000 * figures.maxPathKm);
  const from = held.findIndex((_, satellite) => longestM > 0 && longest[2 * satellite] === longestM);
  return { figures, loads, slowest: from < 0 ? [] : [from, longest[2 * from + 1]] };
}

/** Routes one state for its link loads, which a plan folder does not store. `agrees` is false for a stale row. */
export async function frameOf(
  { problem, states, fronts }: PlanRecord,
  table: RunTable,
  state: number,
  runner: RouteRunner,
): Promise<{ frame: Frame; agrees: boolean }> {
  const { linksAdded, linksRemoved, figures, grid } = states[state];
  const routed = await route(sceneOf(problem, state), linksAt(table, state).links, runner);
  return {
    frame: {
      state,
      linksAdded,
      linksRemoved,
      figures,
      grid: grid && measuresOf(state, grid),
      front: thinFront(fronts[state]),
      slowest: routed.slowest,
      loads: pack(Float32Array.from(routed.loads)),
    },
    agrees: (["maxLoad", "maxPathKm", "meanPathKm"] as const).every(
      (name) => Math.abs(routed.figures[name] - figures[name]) <= TOLERANCE * figures[name],
    ),
  };
}
