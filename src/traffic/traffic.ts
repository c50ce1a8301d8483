import type { Candidates } from "../links/candidates.js";
import type { Limits } from "../metrics/limits.js";
import type { MeasureGroup, Metrics } from "../metrics/measure.js";
import type { Site, SiteDemand } from "../model/demand.js";
import type { During, LinkList, Span } from "../model/rules.js";
import { midpointS } from "../model/rules.js";
import type { Commodities } from "../routing/commodities.js";
import type { Flow } from "../routing/flow.js";
import type { Network } from "../routing/network.js";
import type { Snapshot } from "../routing/snapshot.js";
import type { Description } from "./description.js";

/** All that differs between the kinds of demand. A problem has one, from `trafficOf`. */
export interface Traffic<Sent extends Commodities = Commodities> {
  /** Whether pairs send, or gateways supply users. */
  form: Sent["form"];
  /** Who sends to whom at a time, in seconds from the plan's start. */
  at(timeS: number): Sent;

  /** Its own places on the ground, in the order of the commodities' links to the ground. */
  places(): GroundPlace[];
  /** Where pairs of those places send to each other. `route`, the page and packet simulators otherwise use cities. */
  siteDemand?: SiteDemand;

  measures: MeasureGroup;
  measure(flow: Flow<Sent>): Metrics;
  /** Values that no connected topology of the state can beat. */
  bounds(commodities: Sent, candidates: Candidates): Metrics;
  /** A plan's measures that follow from its other ones and the grid's network. */
  besideGrid?(commodities: Sent, grid: Network, measured: Metrics): Metrics;
  /** What holds a plan back, going by its summary. */
  limits?(summary: Metrics): Limits;
  /** Only for pairs, whose routing can be chosen. */
  routings?: RoutingComparison;

  search: SearchAims;
  /** By their names in a message, the parts that must be equal for two plans' measures to measure the same thing. */
  identity: Record<string, unknown>;
  /** The parts that plans may well be compared for, by a phrase that says how they differ. */
  design: Record<string, unknown>;
  tables: DemandTables;
  describe(): Description;
}

export interface GroundPlace extends Site {
  /** Only a gateway has these: the most that it sends, and when it sends nothing. */
  rateGbps?: number;
  outages?: During[];
}

export const gatewaysOf = (traffic: Traffic): GroundPlace[] =>
  traffic.places().filter(({ rateGbps }) => rateGbps !== undefined);

export interface RoutingComparison {
  /** The key of the measure that routings are compared by. */
  key: string;
  /**
   * That measure's range under the best routing that splits traffic, to within the fraction `error`.
   * `known` is a value that some routing has reached.
   */
  multipath(snapshot: Snapshot, links: LinkList, error: number, known: number | null): Metrics;
}

/** What the guided search is to seek. */
export interface SearchAims {
  /** By name. */
  defaultObjectives: string[];
  /** Whether the loads and paths of its objectives are those between satellites, which every plan records. */
  isBetweenSatellites: boolean;
  /** Work in a state beyond which more gains little. */
  enoughWork?: number;
}

/** The demand as the exports write it. */
export interface DemandTables {
  /** The name of a link's load in a graph. */
  loadName: string;
  /** The rows of demand.csv, the header first. */
  rows(): Iterable<(string | number)[]>;
  /** What it adds to rules.json. */
  rules?: Record<string, number>;
}

/** The rows of demand.csv for a demand that has a value for each satellite in each state. */
export function* rowsBySatellite(span: Span, column: string, valuesAt: (timeS: number) => Float64Array) {
  yield ["state", "index", column];
  for (let state = 0; state < span.states; state++) {
    for (const [index, value] of valuesAt(midpointS(span, state)).entries()) yield [state, index, value];
  }
}
