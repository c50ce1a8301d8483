// Who sends to whom at one instant, and over which links to the ground. A `Traffic` gives these, and a routing takes them.

import type { Access } from "./gateways/access.js";
import type { Network } from "./network.js";
import type { Router } from "./router.js";
import type { Sampler } from "./sampler.js";
import type { GroundLink } from "./sites/snapshot.js";
import type { StateSnapshot } from "./snapshot.js";
import type { FlowTotals } from "./totals.js";

/** `plain` is the slow and obvious twin of `fast`, and shares no routing code with it. */
export type Scorer = "fast" | "plain";

interface AtInstant {
  snapshot: StateSnapshot;
  /** By place, the satellites that it reaches, lowest-numbered first. */
  groundLinks: GroundLink[][];
  /** For a search, which scores topology after topology. `withStretch` asks for the mean stretch and hops too. */
  sampler(router: Router, withStretch: boolean): Sampler;
}

/** Each pair of endpoints has a demand of its own, all of which is sent: a multi-commodity flow. */
export interface PairCommodities extends AtInstant {
  form: "pairs";
  /** The nodes that send and receive. */
  endpoints: number[];
  /** What one endpoint sends to another, over a path of this length. */
  demandOf(source: number, destination: number, pathKm: number): number;
  /** The totals when each pair takes its shortest path, by link weights where the network has them. */
  overShortestPaths(network: Network, scorer: Scorer): FlowTotals;
  /** The same for tuning link weights, which routes over network after network. */
  tuningRouter(): TuningRouter;
}

/** Any gateway may serve any user, as far as the capacities go: a single-commodity flow. */
export interface SupplyCommodities extends AtInstant {
  form: "supply";
  access: Access;
}

export type Commodities = PairCommodities | SupplyCommodities;

export interface TuningRouter {
  /** The loads by link, and the length of the path that is traded against their peak. */
  route(network: Network): { loads: Float64Array; pathKm: number };
  /** Which path that is. */
  path: "longest" | "mean";
  /** What one routing costs, in routed pairs of satellites. */
  work: number;
}
