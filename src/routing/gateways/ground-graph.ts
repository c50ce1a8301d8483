import { type Access, totalAskedGbps } from "./access.js";

export interface Arc {
  from: number;
  to: number;
  gbps: number;
  lengthM: number;
}

/**
 * The part of a state's flow network that is on the ground's side. Its nodes are the satellites, then the gateways,
 * then a node for each satellite that sees a gateway, through which its feeder links pass to share one rate.
 */
export interface GroundGraph {
  nodes: number;
  /** By gateway. */
  suppliesGbps: number[];
  /** By satellite. */
  askedGbps: Float64Array;
  arcs: Arc[];
  /**
   * Rounds a rate to a power of two near 10⁻¹³ of all demand, and cuts an unlimited one to more than can flow. Sums
   * of such rates are exact, so a flow needs no tolerance, and its value does not depend on the order of work.
   */
  exact(gbps: number): number;
}

export function groundGraphOf(access: Access): GroundGraph {
  const satellites = access.askedGbps.length;
  const amplyGbps = 2 ** Math.ceil(Math.log2(2 * totalAskedGbps(access) || 1));
  const stepGbps = amplyGbps / 2 ** 44;
  const exact = (gbps: number): number => Math.round(Math.min(gbps, amplyGbps) / stepGbps) * stepGbps;
  const receivers = new Map<number, number>();
  const arcs: Arc[] = [];
  let nodes = satellites + access.gateways.length;
  access.gateways.forEach(({ feederLinks }, gateway) => {
    for (const { satellite, lengthM } of feederLinks) {
      const receiver = receivers.get(satellite) ?? nodes++;
      receivers.set(satellite, receiver);
      arcs.push({ from: satellites + gateway, to: receiver, gbps: amplyGbps, lengthM });
    }
  });
  for (const [to, from] of receivers) arcs.push({ from, to, gbps: exact(access.feederLinkGbps), lengthM: 0 });
  const suppliesGbps = access.gateways.map(({ rateGbps }) => exact(rateGbps));
  return { nodes, suppliesGbps, askedGbps: access.askedGbps.map(exact), arcs, exact };
}
