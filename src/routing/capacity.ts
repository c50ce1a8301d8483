import { linkKey } from "../links/link-list.js";
import { covers } from "../links/outages.js";
import type { LinkList, LinkRules } from "../model/rules.js";
import { distanceKm } from "../orbits/earth.js";
import type { RouteStats } from "./stats.js";

/** What links can carry in one state. Plain data. */
export interface Capacities {
  gbpsPerLoad: number;
  /** The most that any link of the satellite carries. */
  bySatelliteGbps: Float64Array;
  /** The caps in force, by the link's key. */
  byLinkGbps: Map<number, number>;
  /** Where long links are slower: the longest at full rate, and the satellites at the state's midpoint. */
  byRange?: { fullRateKm: number; positionsEcefKm: Float64Array };
}

export function capacitiesOf(
  { capacity, groups = [] }: LinkRules,
  positionsEcefKm: Float64Array,
  state: number,
): Capacities | null {
  if (!capacity) return null;
  const linkGbps = capacity.linkGbps ?? Infinity;
  const bySatelliteGbps = new Float64Array(positionsEcefKm.length / 3).fill(linkGbps);
  for (const { satellites: members, rateGbps } of groups) {
    for (const satellite of members) bySatelliteGbps[satellite] = Math.min(linkGbps, rateGbps ?? Infinity);
  }
  const byLinkGbps = new Map<number, number>();
  for (const { a, b, gbps } of capacity.caps.filter((cap) => covers(cap, state))) {
    byLinkGbps.set(linkKey(a, b), Math.min(gbps, byLinkGbps.get(linkKey(a, b)) ?? Infinity));
  }
  const { gbpsPerLoad, fullRateKm } = capacity;
  return { gbpsPerLoad, bySatelliteGbps, byLinkGbps, ...(fullRateKm && { byRange: { fullRateKm, positionsEcefKm } }) };
}

/** The share of its full capacity that a link has at its length: received power falls with the square of range. */
export function rangeShare({ byRange }: Capacities, a: number, b: number): number {
  if (!byRange) return 1;
  const lengthM = Math.round(1000 * distanceKm(byRange.positionsEcefKm, a, b));
  return Math.min(1, ((1000 * byRange.fullRateKm) / lengthM) ** 2);
}

export function capacityGbps(capacities: Capacities, a: number, b: number): number {
  const { bySatelliteGbps, byLinkGbps } = capacities;
  // Most states have no caps, and the search asks for millions of rates.
  const capGbps = byLinkGbps.size > 0 ? byLinkGbps.get(linkKey(a, b)) : undefined;
  const fullGbps = Math.min(bySatelliteGbps[a], bySatelliteGbps[b], capGbps ?? Infinity);
  return fullGbps * rangeShare(capacities, a, b);
}

/** The capacity of a link between two satellites, in each direction. */
export type LinkRate = (a: number, b: number) => number;

/** Links are unlimited where they have no capacities. */
export function linkRateOf({ capacities }: { capacities?: Capacities }): LinkRate {
  return capacities ? (a, b) => capacityGbps(capacities, a, b) : () => Infinity;
}

/** The largest share of a link's capacity that is in use, and the least to spare. `loads` are in units of `loadUnit`. */
export function utilisationOf(capacities: Capacities, links: LinkList, loads: Float64Array, loadUnit = 1) {
  let maxUtilisation = 0;
  let leastResidualGbps = links.length > 0 ? Infinity : 0;
  for (let link = 0; link < links.length / 2; link++) {
    const carriedGbps = loads[link] * loadUnit * capacities.gbpsPerLoad;
    const maxGbps = capacityGbps(capacities, links[2 * link], links[2 * link + 1]);
    maxUtilisation = Math.max(maxUtilisation, carriedGbps / maxGbps);
    leastResidualGbps = Math.min(leastResidualGbps, maxGbps - carriedGbps);
  }
  return { maxUtilisation, leastResidualGbps };
}

/** Adds those two measures, where links have capacities. */
export function withUtilisation(
  stats: RouteStats,
  capacities: Capacities | undefined,
  links: LinkList,
  loads: Float64Array,
  loadUnit = 1,
): RouteStats {
  return capacities ? { ...stats, ...utilisationOf(capacities, links, loads, loadUnit) } : stats;
}

/** By link: in Gbit/s where the plan gives capacities, and otherwise 1. */
export function linkCapacities({ capacities }: { capacities?: Capacities }, links: LinkList): Float64Array {
  return Float64Array.from({ length: links.length / 2 }, (_, link) =>
    capacities ? capacityGbps(capacities, links[2 * link], links[2 * link + 1]) : 1,
  );
}

export function highestUtilisation(loads: Float64Array, capacities: Float64Array): number {
  return loads.reduce((most, load, link) => (load > 0 ? Math.max(most, load / capacities[link]) : most), 0);
}
