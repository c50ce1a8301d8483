import type { LinkList } from "../../model/rules.js";
import { greatCircleKm } from "../../model/sites.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import { capacityGbps } from "../capacity.js";
import type { Snapshot } from "../snapshot.js";
import { MIN_APART_KM } from "./packed.js";
import { SitePaths } from "./paths.js";
import type { SiteSnapshot } from "./snapshot.js";
import { type Spread, spreadOf } from "./spread.js";

/** What one topology scores in one state. All but `unservedShare` cover the served demand, and are null without any. */
export interface SiteStats {
  /** One way. */
  delayMs: Spread | null;
  /** The path's length over the great circle's. */
  stretch: Spread | null;
  /** Links on the path, the two to the ground included. */
  hops: Spread | null;
  /** The served demand, scaled until a link is full. Infinity where none of it crosses a link between satellites. */
  throughput: number | null;
  unservedShare: number;
}

export interface SiteScore {
  stats: SiteStats;
  /** By link, both directions added. */
  loads: Float64Array;
  /** The pairs of sites that have demand and no path, lower index first. */
  unserved: [number, number][];
}

/** By link: in Gbit/s where the plan gives capacities, and otherwise 1. */
export function linkCapacities({ capacities }: Pick<Snapshot, "capacities">, links: LinkList): Float64Array {
  return Float64Array.from({ length: links.length / 2 }, (_, link) =>
    capacities ? capacityGbps(capacities, links[2 * link], links[2 * link + 1]) : 1,
  );
}

export function highestUtilisation(loads: Float64Array, capacities: Float64Array): number {
  return loads.reduce((most, load, link) => (load > 0 ? Math.max(most, load / capacities[link]) : most), 0);
}

/** Routes ground demand the obvious way, one destination at a time. */
export function scoreSitesPlain(snapshot: SiteSnapshot, links: LinkList, extraM?: Uint32Array): SiteScore {
  const paths = new SitePaths(snapshot, links, extraM);
  const sites = snapshot.groundLinks.length;
  const satellites = snapshot.space.levels.length;
  const loads = new Float64Array(links.length / 2);
  const weights: number[] = [];
  const delaysMs: number[] = [];
  const stretches: number[] = [];
  const hops: number[] = [];
  const unserved: [number, number][] = [];
  let served = 0;
  let lost = 0;

  for (let destination = 0; destination < sites; destination++) {
    const tree = paths.treeTo(destination);
    const nearestFirst = tree.order.slice(1).map((satellite) => ({ satellite, hop: paths.onward(tree, satellite) }));
    const hopsLeft = new Int32Array(satellites);
    for (const { satellite, hop } of nearestFirst) hopsLeft[satellite] = 1 + (hop ? hopsLeft[hop.to] : 0);

    const passing = new Float64Array(satellites);
    for (let source = 0; source < sites; source++) {
      const sent = snapshot.traffic[source * sites + destination] / 2;
      if (sent === 0) continue;
      const entry = paths.entry(tree, source);
      if (!entry) {
        lost += sent;
        if (destination < source) unserved.push([destination, source]);
        continue;
      }
      served += sent;
      passing[entry.satellite] += sent;
      weights.push(sent);
      delaysMs.push(entry.pathM / LIGHT_KM_S);
      stretches.push(
        entry.pathM / 1000 / Math.max(MIN_APART_KM, greatCircleKm(snapshot.directions, source, destination)),
      );
      hops.push(1 + hopsLeft[entry.satellite]);
    }
    for (const { satellite, hop } of nearestFirst.toReversed()) {
      if (!hop) continue;
      loads[hop.link] += passing[satellite];
      passing[hop.to] += passing[satellite];
    }
  }
  const stats = {
    delayMs: spreadOf(delaysMs, weights),
    stretch: spreadOf(stretches, weights),
    hops: spreadOf(hops, weights),
    throughput: served > 0 ? served / highestUtilisation(loads, linkCapacities(snapshot.space, links)) : null,
    unservedShare: lost > 0 ? lost / (served + lost) : 0,
  };
  return { stats, loads, unserved };
}
