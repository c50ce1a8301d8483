import { groundScoresOf } from "../../analysis/score/ground-scores.js";
import { groundMismatches } from "../../analysis/verify/ground.js";
import { maxDegree } from "../../links/link-list.js";
import { type LinkList, MAX_TERMINALS } from "../../model/rules.js";
import { largest, type PlanRecord } from "../../planning/plan-record.js";
import { type RouteRunner, Router } from "../../routing/router.js";
import { type Score, scorePlain } from "../../routing/satellites/plain.js";
import { scoreSites } from "../../routing/sites/fast.js";
import { siteSnapshotOf } from "../../routing/sites/snapshot.js";
import { type Snapshot, snapshotOf } from "../../routing/snapshot.js";
import type { Frame } from "./data.js";
import { pack } from "./packing.js";
import { linksAt, type RunTable } from "./run-table.js";
import { thinFront } from "./thinning.js";
import { measuresOf } from "./timeline.js";

/** Far wider than the rounding in states.csv. */
const TOLERANCE = 1e-4;

async function route(snapshot: Snapshot, links: LinkList, runner: RouteRunner): Promise<Score & { slowest: number[] }> {
  // An edited plan may hold more links than it has terminals, and the kernel must be sized for what is there.
  const degree = Math.max(1, maxDegree(links, snapshot.levels.length));
  if (degree > MAX_TERMINALS) return { ...scorePlain(snapshot, links), slowest: [] };

  const { stats, loads, longest } = await new Router(degree, runner).score(snapshot, links);
  const longestM = Math.round(1000 * stats.maxPathKm);
  const from = snapshot.levels.findIndex((_, satellite) => longestM > 0 && longest[2 * satellite] === longestM);
  return { stats, loads, slowest: from < 0 ? [] : [from, longest[2 * from + 1]] };
}

/** Routes one state for its link loads, which a plan folder does not store. `stale` names the files whose row is wrong. */
export async function frameOf(
  { problem, states, fronts, ground }: PlanRecord,
  table: RunTable,
  state: number,
  runner: RouteRunner,
): Promise<{ frame: Frame; stale: string[] }> {
  const { linksAdded, linksRemoved, stats, grid } = states[state];
  const [snapshot, { links }] = [snapshotOf(problem, state), linksAt(table, state)];
  const routed = await route(snapshot, links, runner);
  const onGround = problem.demand.ground && scoreSites(siteSnapshotOf(snapshot, problem.demand.ground), links);
  const stated = ground?.states[state];
  const agrees = (["maxLoad", "maxPathKm", "meanPathKm"] as const).every(
    (name) => Math.abs(routed.stats[name] - stats[name]) <= TOLERANCE * stats[name],
  );
  const groundIsStale = onGround && stated && groundMismatches(stated.plan, groundScoresOf(onGround)).length > 0;
  return {
    frame: {
      state,
      linksAdded,
      linksRemoved,
      stats,
      grid: grid && measuresOf(state, grid),
      front: thinFront(fronts[state]),
      slowest: routed.slowest,
      loads: pack(Float32Array.from((onGround ?? routed).loads)),
      peakLoad: onGround ? largest(onGround.loads) : stats.maxLoad,
      ...(stated && { ground: { plan: stated.plan, grid: stated.grid } }),
    },
    stale: [...(agrees ? [] : ["states.csv"]), ...(groundIsStale ? ["ground.csv"] : [])],
  };
}
