import { mismatches } from "../../analysis/verify/metrics.js";
import type { Instance } from "../../links/instance.js";
import { RunCollector } from "../../links/link-runs.js";
import type { ByWiring, MeasureGroup } from "../../metrics/measure.js";
import { partOf } from "../../metrics/select.js";
import { largest } from "../../metrics/summarise.js";
import type { Measurement } from "../../planning/measure.js";
import { networkIn, type PlanRecord } from "../../planning/plan-record.js";
import type { PlanRunner } from "../../planning/plan-states.js";
import { storedGrid } from "../../planning/stored-networks.js";
import type { Network } from "../../routing/network.js";
import type { Saturation } from "../../routing/totals.js";
import { groupsOf } from "../../traffic/kinds.js";
import type { Frame, FrameFlow, FrameTraffic } from "./data.js";
import { pack } from "./packing.js";
import { type RunTable, runTable } from "./run-table.js";
import { thinFront } from "./thinning.js";

export type FrameRunner = Pick<PlanRunner, "threads" | "measure">;

export type StateNetworks = ByWiring<Network> & { state: number };

const short = (gbps: number): number => Number(gbps.toPrecision(3));
/** Less than this share of the most that a satellite lacks or a gateway sends is the flow's rounding. */
const NEGLIGIBLE = 1e-6;

function frameFlowOf({ utilisations, unmetGbps, gatewayGbps }: Saturation): FrameFlow {
  const leastGbps = NEGLIGIBLE * Math.max(largest(unmetGbps), largest(gatewayGbps));
  const lacking = [...unmetGbps.entries()].filter(([, gbps]) => gbps > leastGbps);
  return {
    fullLinks: [...utilisations.keys()].filter((link) => utilisations[link] === 1),
    unmetGbps: Object.fromEntries(lacking.map(([satellite, gbps]) => [satellite, short(gbps)])),
    gatewayGbps: Array.from(gatewayGbps, short),
  };
}

function frameTrafficOf({ own: { loads, saturation }, betweenSatellites }: Measurement): FrameTraffic {
  return {
    slowest: betweenSatellites.longestEnds ?? [],
    loads: pack(Float32Array.from(loads)),
    peakLoad: largest(loads),
    ...(saturation && { flow: frameFlowOf(saturation) }),
  };
}

/**
 * Routes one state for its link loads, which a plan folder does not store. `stale` names the files whose row is wrong.
 * `withGrid` routes the grid too, and gives both networks.
 */
export async function frameOf(
  record: PlanRecord,
  instance: Instance,
  { state, withGrid }: { state: number; withGrid: boolean },
  runner: FrameRunner,
): Promise<{ frame: Frame; stale: string[]; networks?: StateNetworks }> {
  const { problem, states, fronts } = record;
  const measure = (network: Network) => runner.measure({ kind: "measure", state, network });
  const plan = networkIn(record, state);
  const measured = await measure(plan);
  const grid = withGrid || record.weights ? storedGrid(record, instance, state) : undefined;
  const networks = withGrid ? grid && { state, plan, grid } : undefined;
  const metrics = states[state];
  const isStale = (group: MeasureGroup): boolean =>
    mismatches(partOf({ ...group, prefix: "" }, metrics.plan), measured.metrics, problem).length > 0;
  return {
    frame: {
      state,
      metrics,
      front: thinFront(fronts[state]),
      ...frameTrafficOf(measured),
      ...(plan.extraM && grid?.extraM && { weights: { plan: pack(plan.extraM), grid: pack(grid.extraM) } }),
      ...(networks && { grid: frameTrafficOf(await measure(networks.grid)) }),
    },
    stale: groupsOf(problem).flatMap((group) => (isStale(group) ? group.file : [])),
    networks,
  };
}

/** A link of the grid counts as up between two of these states if it is up in both. */
export function gridRunTable(routed: StateNetworks[], satellites: number): RunTable {
  const collector = new RunCollector(satellites);
  for (const { grid } of routed) collector.add(grid.links);
  return runTable(
    Array.from(collector.runs(), (run) => ({
      ...run,
      firstState: routed[run.firstState].state,
      lastState: routed[run.lastState].state,
    })),
  );
}
