// What report.html carries, as JSON. The page and its data always come from one version, so none of this is public.

import type { Limits } from "../../metrics/limits.js";
import type { BySeries, ByWiring } from "../../metrics/measure.js";
import type { SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import type { StressResult } from "../../model/stress-result.js";
import type { FrontPoint } from "../../planning/planned-state.js";
import type { Network } from "../../routing/network.js";
import { untunedNetwork } from "../../routing/routing.js";
import type { TrafficWords } from "../../traffic/description.js";
import type { GroundPlace } from "../../traffic/traffic.js";
import { unpack } from "./packing.js";
import type { RoundTrips } from "./round-trips.js";
import type { ByChart, Point } from "./timeline.js";

/** What the plan's own traffic does on one network. */
export interface FrameTraffic {
  /** The ends of the longest route; empty where no pair has one. */
  slowest: number[];
  /** Packed 32-bit floats, one for each link in the order of `linksAt`, under the demand that the plan is for. */
  loads: string;
  /** The largest of those. */
  peakLoad: number;
  flow?: FrameFlow;
}

/** A state that the globe and the map can show, with the traffic on the plan's links. */
export interface Frame extends FrameTraffic {
  state: number;
  metrics: BySeries;
  front: FrontPoint[];
  /** Under link weights: packed 32-bit whole numbers, one for each link of the plan, and of the grid. */
  weights?: ByWiring<string>;
  /** In one frame of every `gridStride`. */
  grid?: FrameTraffic;
}

/** The least-delay flow from gateways to users. */
export interface FrameFlow {
  /** By their places in `loads`. */
  fullLinks: number[];
  /** By satellite, for those that do not get all that they are asked for. */
  unmetGbps: Record<number, number>;
  gatewayGbps: number[];
}

/** The runs that last from `leastStates` to `mostStates`. */
export interface LifetimeBin {
  leastStates: number;
  mostStates: number;
  whole: number;
  /** Up in the plan's first or last state, so their true lifetime may be longer. */
  cut: number;
}

export interface ReportSites {
  /** False where the plan has none, and the largest urban areas stand in. */
  own: boolean;
  /** Each weight is the site's demand, or the gateway's rate, as a share of the largest. */
  list: GroundPlace[];
  minElevationDeg: number;
}

export interface ReportData {
  name: string;
  options: SearchOptions;
  /** The page places satellites and finds routes from this. Its demand is only the map to draw, coarsened if very fine. */
  problem: Problem;
  /** Whether there is a map to draw. */
  hasMap: boolean;
  /** Says what the loads are between, where that is not satellites. */
  trafficTitle?: string;
  words: TrafficWords;
  sites: ReportSites;
  /** Where the traffic says what limits it. */
  limits?: Limits;

  excluded: number;
  /** Over every state, whatever was thinned, as are `headlines` and `lifetimes`. */
  summary: BySeries;
  headlines: Headlines;
  lifetimes: LifetimeBin[];
  timeline: ByChart<Point[]>;
  /** The same before thinning: packed 32-bit floats, with NaN for no value. */
  everyState: ByChart<string>;
  frames: Frame[];
  /** By their columns in fronts.csv. */
  objectiveLabels: Record<string, string>;
  /** The packed run table of the links that are up in some frame. */
  runs: string;
  gridStride: number;
  /** The same for the grid, as far as the frames that have it tell. */
  gridRuns: string;
  roundTrips: RoundTrips;
  stress?: StressResult;
  /** What was thinned, and what looks wrong. */
  notes: string[];
}

export interface Headlines {
  /** Against the grid. */
  headline: string;
  /** Against random links, where they were measured. */
  againstRandom: string[];
  detail: string;
  /** Why the measures must be read with care. */
  cautions: string[];
}

/** Whether the flows keep within the capacities, so that links can be full and demand unmet. */
export const canSaturate = ({ frames }: Pick<ReportData, "frames">): boolean => frames[0].flow !== undefined;

/** The network of one side of a frame, whose links are given. */
export function networkInFrame(
  data: ReportData,
  frame: Frame,
  wiring: keyof ByWiring<never>,
  links: LinkList,
): Network {
  const network = untunedNetwork(links, data.options.routing);
  return frame.weights ? { ...network, extraM: new Uint32Array(unpack(frame.weights[wiring])) } : network;
}

export const DATA_ELEMENT_ID = "report-data";
