// What every routing gives. Measures, `verify`, `route`, `stress`, the exports and the report read nothing else of it.
// Nodes are numbered alike everywhere: the satellites by their indices, and then the places on the ground.

import type { Commodities, PairCommodities } from "./commodities.js";
import type { Network } from "./network.js";
import type { FlowTotals } from "./totals.js";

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

/** The nodes from one that has a path to the destination, both included. */
export function nodesFrom({ next }: Forwarding, source: number): number[] {
  const nodes = [source];
  for (let node = next[source]; node !== NO_HOP; node = next[node]) nodes.push(node);
  return nodes;
}
