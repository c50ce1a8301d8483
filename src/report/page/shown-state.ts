import type { ByWiring } from "../../metrics/measure.js";
import type { PairFlow } from "../../routing/flow.js";
import { nodesFrom } from "../../routing/flow.js";
import { type Edge, type Graph, graphOf } from "../../routing/graph.js";
import { pairFlowOf } from "../../routing/routing.js";
import { satellitePairs } from "../../routing/satellites/commodities.js";
import type { StateSnapshot } from "../../routing/snapshot.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { Frame, ReportData } from "../plan/data.js";
import { networkInFrame } from "../plan/data.js";
import { unpack } from "../plan/packing.js";
import { linksAt, type RunTable, type StateLinks } from "../plan/run-table.js";
import type { Places } from "./places.js";

/** A frame, unpacked. Places and routes come from the code that made the plan. */
export interface ShownState extends StateLinks {
  wiring: keyof ByWiring<never>;
  /** With the traffic of that wiring. */
  frame: Frame;
  snapshot: StateSnapshot;
  /** Of the satellites and then the sites. */
  placesEcefKm: Float64Array;
  graph: Graph;
  /** The routes between satellites. */
  flow: PairFlow;
  loads: Float32Array;
  /** Null unless traffic runs from gateways to users. */
  fullLinks: Set<number> | null;
}

export function shownStateOf(
  data: ReportData,
  places: Places,
  table: RunTable,
  stored: Frame,
  wiring: ShownState["wiring"],
): ShownState {
  const { problem } = data;
  const frame = wiring === "plan" ? stored : { ...stored, ...stored.grid };
  const up = linksAt(table, frame.state);
  const snapshot = snapshotOf(problem, frame.state);
  const loads = new Float32Array(unpack(frame.loads));
  const network = networkInFrame(data, frame, wiring, up.links);
  return {
    ...up,
    wiring,
    frame,
    snapshot,
    placesEcefKm: places.positionsEcefKm(snapshot),
    graph: graphOf(snapshot, up.links),
    flow: pairFlowOf(satellitePairs(snapshot, problem.rules.terminals), network),
    loads,
    fullLinks: frame.flow ? new Set(frame.flow.fullLinks) : null,
  };
}

export function isNew({ frame, firstStates }: ShownState, link: number): boolean {
  return frame.state > 0 && firstStates[link] === frame.state;
}

/** The hops that traffic takes; none where there is no route. */
export function routeOf({ graph, flow }: ShownState, from: number, to: number): Edge[] {
  const nodes = nodesFrom(flow.forwardingTo(to), from);
  return nodes.flatMap((node, at) => graph[node].filter((edge) => edge.to === nodes[at + 1]));
}

export const stateTitle = ({ wiring, frame }: ShownState): string =>
  `${wiring === "plan" ? "State" : "The grid, state"} ${frame.state}`;
