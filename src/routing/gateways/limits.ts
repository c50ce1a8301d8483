// What a state delivers, and what it would deliver with one limit changed.
import type { LinkList } from "../../model/rules.js";
import { linkRateOf, rangeShare } from "../capacity.js";
import type { Snapshot } from "../snapshot.js";
import type { Access } from "./access.js";
import { maxFlow } from "./dinic.js";
import { groundGraphOf } from "./ground-graph.js";

export function deliveredGbps(snapshot: Snapshot, access: Access, links: LinkList): number {
  return maxFlow(groundGraphOf(access), links, linkRateOf(snapshot)).gbps;
}

export interface DeliveryLimits {
  /** With no links between satellites. */
  noLinksGbps: number;
  /** With the same links, of unlimited rate. */
  unlimitedLinksGbps: number;
  /** With no limit on what a gateway in service sends. Feeder links keep theirs. */
  unlimitedGatewaysGbps: number;
}

export function limitsOf(snapshot: Snapshot, access: Access, links: LinkList): DeliveryLimits {
  const ground = groundGraphOf(access);
  const gateways = access.gateways.map((gateway) => ({ ...gateway, rateGbps: gateway.rateGbps > 0 ? Infinity : 0 }));
  return {
    noLinksGbps: maxFlow(ground, new Int32Array(0), () => 0).gbps,
    unlimitedLinksGbps: maxFlow(ground, links, () => Infinity).gbps,
    unlimitedGatewaysGbps: deliveredGbps(snapshot, { ...access, gateways }, links),
  };
}

/** No topology delivers more than if each satellite had all its terminals on one hub, at its full rate. */
export function deliveryBoundGbps({ capacities }: Snapshot, access: Access, terminalCounts: Uint8Array): number {
  const ground = groundGraphOf(access);
  const hub = ground.nodes;
  const spokes = Int32Array.from([...terminalCounts.keys()].flatMap((satellite) => [satellite, hub]));
  const rateOf = (satellite: number): number =>
    terminalCounts[satellite] && terminalCounts[satellite] * (capacities?.bySatelliteGbps[satellite] ?? Infinity);
  return maxFlow({ ...ground, nodes: hub + 1 }, spokes, (a, b) => rateOf(Math.min(a, b))).gbps;
}

/** Well above the rounding of rates. */
const TOLERANCE = 1e-8;

/**
 * The least full rate, the same for every link, at which these links deliver so much; null where none does.
 * Delivery is concave in the rate, and its slope is the links across the minimum cut, so Newton's method climbs to it.
 */
export function linkRateToDeliver(snapshot: Snapshot, access: Access, links: LinkList, gbps: number): number | null {
  const ground = groundGraphOf(access);
  const shareOf = (a: number, b: number): number => (snapshot.capacities ? rangeShare(snapshot.capacities, a, b) : 1);
  for (let rateGbps = 0; ; ) {
    const flow = maxFlow(ground, links, (a, b) => rateGbps * shareOf(a, b));
    const shortGbps = gbps - flow.gbps;
    if (shortGbps <= TOLERANCE * gbps) return rateGbps;
    let slope = 0;
    for (let at = 0; at < links.length; at += 2) {
      const a = links[at];
      const b = links[at + 1];
      if (flow.isFed(a) !== flow.isFed(b)) slope += shareOf(a, b);
    }
    if (slope === 0) return null;
    const nextGbps = rateGbps + shortGbps / slope;
    if (ground.exact(nextGbps) === ground.exact(rateGbps)) return nextGbps;
    rateGbps = nextGbps;
  }
}
