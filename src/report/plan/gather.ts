import type { StressResult } from "../../analysis/stress/result.js";
import { largest, type PlanRecord } from "../../planning/plan-record.js";
import { IN_THIS_THREAD, type RouteRunner } from "../../routing/router.js";
import { NAMED_OBJECTIVES } from "../../search/objectives/named.js";
import { ownColumn } from "../../search/objectives/weighted.js";
import { formatted } from "../quantities.js";
import type { Frame, ReportData } from "./data.js";
import { frameOf } from "./frames.js";
import { withGroundVerdict } from "./ground-verdict.js";
import { lifetimesOf } from "./lifetimes.js";
import { pack } from "./packing.js";
import { runTable } from "./run-table.js";
import { reportSites } from "./sites.js";
import { frameStride, MAX_FRONT_POINTS, thinDemand } from "./thinning.js";
import { timelineNote, timelineOf } from "./timeline.js";
import { overloadCaution, verdictOf } from "./verdict.js";

/** A plan for ground demand is drawn over its sites, and not over a grid that it was not made for. */
const NO_WASH = [[1]];

export interface Gathering {
  runner?: RouteRunner;
  /** Awaited after each frame, which lets the caller draw progress or stop. */
  report?: (fractionDone: number) => Promise<void>;
  /** The plan's stress test, or why the one stored cannot be shown. */
  stress?: StressResult | { unusable: string };
}

function thinningNotes(record: PlanRecord, stride: number, { frames, problem }: Omit<ReportData, "notes">): string[] {
  const { grid } = problem.demand;
  return [
    stride > 1 &&
      `To keep this file small, the globe, the map and the state's charts show one state in ${formatted(stride)}: ` +
        `${formatted(frames.length)} of ${formatted(record.states.length)}. The summary and the lifetimes cover them all.`,
    ...timelineNote(record),
    frames.some(({ state, front }) => front.length < record.fronts[state].length) &&
      `Fronts of over ${MAX_FRONT_POINTS} points are thinned; fronts.csv has them whole.`,
    !record.problem.demand.ground &&
      grid !== record.problem.demand.grid &&
      `The demand is drawn in ${grid[0].length} × ${grid.length} cells. Loads come from the full grid.`,
  ].filter((note) => note !== false);
}

/** Everything that the page shows of a plan. */
export async function gatherReport(record: PlanRecord, gathering: Gathering = {}): Promise<ReportData> {
  const { runner = IN_THIS_THREAD, report, stress } = gathering;
  const { name, options, problem, means, runs, states, ground } = record;
  const { ground: sitesDemand, ...demand } = problem.demand;
  const mostLinks = largest(states.map(({ linkCount }) => linkCount));
  const places = problem.constellation.satellites.length + (sitesDemand?.sites.length ?? 0);
  const stride = frameStride(states.length, places, mostLinks);
  const table = runTable(runs.filter((run) => stride * Math.ceil(run.firstState / stride) <= run.lastState));

  const frames: Frame[] = [];
  const firstStale = new Map<string, number>();
  for (let state = 0; state < states.length; state += stride) {
    const { frame, stale } = await frameOf(record, table, state, runner);
    frames.push(frame);
    for (const file of stale) if (!firstStale.has(file)) firstStale.set(file, state);
    await report?.(Math.min(1, (state + stride) / states.length));
  }

  const verdict = withGroundVerdict(verdictOf(means, problem), record);
  verdict.cautions.push(...overloadCaution("This plan", states));
  for (const [file, state] of firstStale) {
    verdict.cautions.push(
      `The figures in ${file} do not match the links, first in state ${state}. The summary and the charts ` +
        "over time show them as stored; orbweave verify gives the right ones.",
    );
  }
  const data = {
    name,
    options,
    problem: { ...problem, demand: { ...demand, grid: sitesDemand ? NO_WASH : thinDemand(demand.grid) } },
    sites: reportSites(sitesDemand),
    ...(ground && { ground: ground.summary }),
    excluded: record.excluded.length,
    means,
    verdict,
    lifetimes: lifetimesOf(runs, states.length),
    timeline: timelineOf(record),
    frames,
    objectiveLabels: Object.fromEntries([
      ...(options.objectives ?? []).map(({ name }) => [ownColumn(name), name]),
      ...NAMED_OBJECTIVES.map(({ column, label }) => [column, label]),
    ]),
    runs: pack(table),
  };
  const notes = thinningNotes(record, stride, data);
  return stress && "unusable" in stress ? { ...data, notes: [...notes, stress.unusable] } : { ...data, stress, notes };
}
