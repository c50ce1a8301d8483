// What every routing gives. Measures, `verify`, `route`, `stress`, the exports and the report read nothing else of it.
// Nodes are numbered alike everywhere: the satellites by their indices, and then the places on the ground.

import type { Commodities, PairCommodities } from "./commodities.js";
import type { Network } from "./network.js";

/** `plain` is the slow and obvious twin of `fast`, and shares no routing code with it. */
export type Scorer = "fast" | "plain";

/** How some commodities cross a network. Nothing is worked out until it is asked for. */
export interface Flow<Carried extends Commodities = Commodities> {
  commodities: Carried;
  network: Network;
  totals(): FlowTotals;
  /** Every path that carries traffic. Their amounts add up to the loads. */
  paths(): Iterable<Path>;
}

/** A flow in which a node sends all that it has for one destination to one neighbour. */
export interface PairFlow extends Flow<PairCommodities> {
  forwardingTo(destination: number): Forwarding;
}

export interface Path {
  /** From where the traffic enters to where it leaves. Users are no nodes, so their paths end at a satellite. */
  nodes: number[];
  /** With any links to the ground, those to users too. */
  lengthKm: number;
  amount: number;
}

export const NO_HOP = -1;

export interface Forwarding {
  /** By node, its next hop: NO_HOP at the destination, and where it has no path. */
  next: Int32Array;
  /** By node, the true length of its path, or Infinity. */
  lengthsM: Float64Array;
}

/** How a quantity is spread over the traffic that arrives. A routing gives the parts that it finds at no extra cost. */
export interface Spread {
  mean: number;
  /** The least value that 95% of the traffic does not exceed. */
  p95?: number;
  worst?: number;
}

/** A flow summed over its paths. Plain data. */
export interface FlowTotals {
  /** By link, both directions added. */
  loads: Float64Array;
  /** The traffic that arrives, in the unit of the loads. */
  delivered: number;
  /** The share with no path: of the pairs of satellites in service, or of the demand on the ground. */
  unreachableShare: number;
  /** The pairs of endpoints that have no path. */
  unreachablePairs: number;
  /** Each is null where nothing arrives. Hops count any links to the ground. */
  pathKm: Spread | null;
  hops: Spread | null;
  /** A path's length over the great circle's. */
  stretch?: Spread | null;
  /** The satellites at the ends of the longest path. */
  longestEnds?: number[];
  /** Where pairs of places send: those that lack service, and the path of each pair with demand, or Infinity. */
  unserved?: Unserved;
  pairPathsM?: Float64Array;
  /** Where the flow keeps within the capacities, and so may leave demand unmet. */
  saturation?: Saturation;
}

/** The places that lack service, by their indices. */
export interface Unserved {
  /** Those that have demand and no satellite in view. */
  uncovered: number[];
  /** Flat pairs that have demand and satellites in view, but no path between those. */
  unjoined: number[];
}

export interface Saturation {
  /** By link, the share of its capacity in use: exactly 1 where it is full. */
  utilisations: Float64Array;
  /** By satellite, what it is asked for and does not get. */
  unmetGbps: Float64Array;
  /** By gateway, what it sends. */
  gatewayGbps: Float64Array;
}

/** The nodes from one that has a path to the destination, both included. */
export function nodesFrom({ next }: Forwarding, source: number): number[] {
  const nodes = [source];
  for (let node = next[source]; node !== NO_HOP; node = next[node]) nodes.push(node);
  return nodes;
}

/** A function that does its work when first called, and keeps the result. */
export function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= work());
}
