import { Instance } from "../../links/instance.js";
import { randomStatesOf, sampleNote } from "../../metrics/baselines.js";
import { formatted } from "../../metrics/format.js";
import { GROUPS } from "../../metrics/measures.js";
import { largest, summariseSeries } from "../../metrics/summarise.js";
import type { Demand, DemandMap } from "../../model/demand.js";
import { midpointS } from "../../model/rules.js";
import type { StressResult } from "../../model/stress-result.js";
import { runMeasureJob } from "../../planning/measure.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { ownColumn } from "../../search/objectives/choices.js";
import { NAMED_OBJECTIVES } from "../../search/objectives/named.js";
import { trafficOf } from "../../traffic/kinds.js";
import type { Frame, ReportData } from "./data.js";
import { type FrameRunner, frameOf, gridRunTable, type StateNetworks } from "./frames.js";
import { headlinesOf } from "./headlines.js";
import { lifetimesOf } from "./lifetimes.js";
import { pack } from "./packing.js";
import { roundTripsOf } from "./round-trips.js";
import { runTable } from "./run-table.js";
import { reportSites, roundTripDemand } from "./sites.js";
import { frameStride, gridStride, MAX_FRONT_POINTS, thinDemand } from "./thinning.js";
import { everyStateOf, timelineNote, timelineOf } from "./timeline.js";

/** Stands in where the traffic has no map: its levels are all alike, so nothing is shaded. */
const BLANK_MAP = [[1]];

export interface Gathering {
  runner?: FrameRunner;
  /** Awaited after each frame, which lets the caller draw progress or stop. */
  onProgress?: (fractionDone: number) => Promise<void>;
  /** The plan's stress test, or why the one stored cannot be shown. */
  stress?: StressResult | { unusable: string };
}

function thinningNotes(record: PlanRecord, stride: number, frames: Frame[], thinnedMap: DemandMap | null): string[] {
  const sampled = randomStatesOf(record.states).length;
  return [
    stride > 1 &&
      `To keep this file small, the globe, the map and the state's charts show one state in ${formatted(stride)}: ` +
        `${formatted(frames.length)} of ${formatted(record.states.length)}. The summary and the lifetimes cover them all.`,
    ...timelineNote(record),
    ...(sampled < record.states.length ? sampleNote(sampled, record.states.length) : []),
    frames.some(({ state, front }) => front.length < record.fronts[state].length) &&
      `Fronts of over ${MAX_FRONT_POINTS} points are thinned; fronts.csv has them whole.`,
    thinnedMap !== null &&
      `The demand is drawn in ${thinnedMap[0].length} × ${thinnedMap.length} cells. Loads come from the full grid.`,
  ].filter((note) => note !== false);
}

/** A folder holds only the bounds of states.csv, so those of any other traffic are worked out here. */
function withOwnBounds(record: PlanRecord, instance: Instance): PlanRecord {
  const { problem } = record;
  const traffic = trafficOf(problem);
  if (traffic.measures.file === "states.csv") return record;
  const states = record.states.map((metrics, state) => {
    const own = traffic.bounds(traffic.at(midpointS(problem.span, state)), instance.candidates(state));
    return { ...metrics, bound: { ...metrics.bound, ...own } };
  });
  return { ...record, states, summary: summariseSeries(states, record.cycleChanges) };
}

/** Everything that the page shows of a plan. */
export async function gatherReport(stored: PlanRecord, gathering: Gathering = {}): Promise<ReportData> {
  const { name, options, problem, runs, states } = stored;
  const instance = new Instance(problem);
  const {
    runner = { threads: 1, measure: async (job) => runMeasureJob(instance, job) },
    onProgress,
    stress,
  } = gathering;
  const traffic = trafficOf(problem);
  const places = problem.constellation.satellites.length + (traffic.siteDemand?.sites.length ?? 0);
  const stride = frameStride(states.length, places, largest(states.map(({ plan }) => plan.links ?? 0)));
  const record = stride === 1 ? withOwnBounds(stored, instance) : stored;
  const kept = [...states.keys()].filter((state) => state % stride === 0);
  const ofGrid = gridStride(kept.length, places);
  const shown = kept.map((state, at) => ({ state, withGrid: at % ofGrid === 0 }));
  const table = runTable(runs.filter((run) => stride * Math.ceil(run.firstState / stride) <= run.lastState));

  const frames: Frame[] = [];
  const routed: StateNetworks[] = [];
  const firstStale = new Map<string, number>();
  while (frames.length < shown.length) {
    const batch = shown.slice(frames.length, frames.length + runner.threads);
    for (const { frame, stale, networks } of await Promise.all(
      batch.map((one) => frameOf(record, instance, one, runner)),
    )) {
      frames.push(frame);
      if (networks) routed.push(networks);
      for (const file of stale) if (!firstStale.has(file)) firstStale.set(file, frame.state);
    }
    await onProgress?.(frames.length / shown.length);
  }

  const headlines = headlinesOf(record.summary, problem);
  for (const [file, state] of firstStale) {
    headlines.cautions.push(
      `The values in ${file} do not match the links, first in state ${state}. The summary and the charts ` +
        "over time show them as stored; orbweave verify gives the right ones.",
    );
  }
  const { words, map } = traffic.describe();
  const grid = map ? thinDemand(map) : BLANK_MAP;
  const { distance, minElevationDeg } = problem.demand;
  const drawn: Demand = { kind: "satellites", grid, distance, minElevationDeg };
  const data = {
    name,
    options,
    problem: { ...problem, demand: drawn },
    hasMap: map !== null,
    trafficTitle: traffic.measures === GROUPS.satellites ? undefined : traffic.measures.title,
    words,
    sites: reportSites(traffic, minElevationDeg),
    limits: traffic.limits?.(record.summary.plan),
    excluded: record.excluded.length,
    summary: record.summary,
    headlines,
    lifetimes: lifetimesOf(runs, states.length),
    timeline: timelineOf(record),
    everyState: everyStateOf(record),
    frames,
    objectiveLabels: Object.fromEntries([
      ...(options.objectives ?? []).map(({ name }) => [ownColumn(name), name]),
      ...NAMED_OBJECTIVES.map(({ column, label }) => [column, label]),
    ]),
    runs: pack(table),
    gridStride: ofGrid,
    gridRuns: pack(gridRunTable(routed, problem.constellation.satellites.length)),
    roundTrips: roundTripsOf(
      problem,
      roundTripDemand(traffic, minElevationDeg),
      routed,
      traffic.siteDemand !== undefined,
    ),
  };
  const notes = thinningNotes(record, stride, frames, map && grid !== map ? grid : null);
  return stress && "unusable" in stress ? { ...data, notes: [...notes, stress.unusable] } : { ...data, stress, notes };
}
