import { linkKey } from "../links/link-list.js";
import { covers } from "../links/outages.js";
import type { LinkList, LinkRules } from "../model/rules.js";
import type { RouteStats } from "./stats.js";

/** What links can carry in one state. Plain data. */
export interface Capacities {
  gbpsPerLoad: number;
  /** The most that any link of the satellite carries. */
  bySatelliteGbps: Float64Array;
  /** The caps in force, by the link's key. */
  byLinkGbps: Map<number, number>;
}

export function capacitiesOf(
  { capacity, groups = [] }: LinkRules,
  satellites: number,
  state: number,
): Capacities | null {
  if (!capacity) return null;
  const linkGbps = capacity.linkGbps ?? Infinity;
  const bySatelliteGbps = new Float64Array(satellites).fill(linkGbps);
  for (const { satellites: members, rateGbps } of groups) {
    for (const satellite of members) bySatelliteGbps[satellite] = Math.min(linkGbps, rateGbps ?? Infinity);
  }
  const byLinkGbps = new Map<number, number>();
  for (const { a, b, gbps } of capacity.caps.filter((cap) => covers(cap, state))) {
    byLinkGbps.set(linkKey(a, b), Math.min(gbps, byLinkGbps.get(linkKey(a, b)) ?? Infinity));
  }
  return { gbpsPerLoad: capacity.gbpsPerLoad, bySatelliteGbps, byLinkGbps };
}

export function capacityGbps({ bySatelliteGbps, byLinkGbps }: Capacities, a: number, b: number): number {
  return Math.min(bySatelliteGbps[a], bySatelliteGbps[b], byLinkGbps.get(linkKey(a, b)) ?? Infinity);
}

/** Adds the figures that capacities give. `loads` are by link, in units of `loadUnit`. */
export function withUtilisation(
  stats: RouteStats,
  capacities: Capacities | undefined,
  links: LinkList,
  loads: Float64Array,
  loadUnit = 1,
): RouteStats {
  if (!capacities) return stats;
  let [maxUtilisation, leastResidualGbps] = [0, links.length > 0 ? Infinity : 0];
  for (let link = 0; link < links.length / 2; link++) {
    const carriedGbps = loads[link] * loadUnit * capacities.gbpsPerLoad;
    const mostGbps = capacityGbps(capacities, links[2 * link], links[2 * link + 1]);
    maxUtilisation = Math.max(maxUtilisation, carriedGbps / mostGbps);
    leastResidualGbps = Math.min(leastResidualGbps, mostGbps - carriedGbps);
  }
  return { ...stats, maxUtilisation, leastResidualGbps };
}
