import type { LinkList } from "../model/rules.js";
import type { RouteStats } from "../routing/stats.js";
import type { Checkpoint } from "../search/state-range.js";
import type { AcquisitionCost } from "./change-cost.js";

export interface FrontPoint {
  maxLoad: number;
  maxPathKm: number;
  chosen: boolean;
  /** Where links have capacities. The front is then one of utilisation and path, and in that order. */
  maxUtilisation?: number;
  /** By their columns, the objectives that the front is one of, where they are not the figures above. */
  objectives?: Record<string, number>;
}

/** Values that no connected topology of the state can beat. */
export interface LowerBounds {
  maxLoad: number;
  maxPathKm: number;
}

/** One topology in the run of states. Changes are against the state before, and 0 in state 0. */
export interface Outcome {
  stats: RouteStats;
  linksAdded: number;
  linksRemoved: number;
}

export interface PlannedState extends Outcome {
  state: number;
  links: LinkList;
  /** The terminal of each entry of `links`, where the plan names terminals. */
  terminals?: Uint8Array;
  checkpoint?: Checkpoint;
  change?: AcquisitionCost;
  /** The front that the choice was made from, by rising load. Exactly one point is chosen. */
  front: FrontPoint[];
  bounds: LowerBounds;
  /** How the links fail to hold the network together as the scenario asks; absent where they do. */
  whySplit?: string;
  /** What the `grid` method gives in this state. */
  grid: Outcome;
}
