import type { LinkList } from "../../model/rules.js";
import { greatCircleKm } from "../../model/sites.js";
import { firstHop, graphOf, nextHop, pathsTo, routeLengthsM, withPlaces } from "../graph.js";
import { MIN_APART_KM } from "./packed.js";
import type { SiteSnapshot } from "./snapshot.js";
import type { FullSpread } from "./spread.js";
import { spreadOf } from "./spread.js";

/** What one topology scores in one state. The spreads cover the served demand, and are null without any. */
export interface SiteStats {
  pathKm: FullSpread | null;
  /** The path's length over the great circle's. */
  stretch: FullSpread | null;
  /** Links on the path, the two to the ground included. */
  hops: FullSpread | null;
  served: number;
  unservedShare: number;
}

export interface SiteScore {
  stats: SiteStats;
  /** By link, both directions added. */
  loads: Float64Array;
  /** The pairs of sites that have demand and no path, lower index first. */
  unserved: [number, number][];
  /** The path of each pair with demand, in no set order; Infinity where it has none. */
  pairPathsM: Float64Array;
}

/** Routes ground demand the obvious way, one destination at a time. */
export function scoreSitesPlain(snapshot: SiteSnapshot, links: LinkList, extraM?: Uint32Array): SiteScore {
  const graph = withPlaces(graphOf(snapshot.space, links, extraM), snapshot.groundLinks);
  const sites = snapshot.groundLinks.length;
  const satellites = snapshot.space.levels.length;
  const loads = new Float64Array(links.length / 2);
  const weights: number[] = [];
  const pathsKm: number[] = [];
  const stretches: number[] = [];
  const hops: number[] = [];
  const unserved: [number, number][] = [];
  const pairPathsM: number[] = [];
  let served = 0;
  let lost = 0;

  for (let destination = 0; destination < sites; destination++) {
    const tree = pathsTo(graph, satellites + destination);
    const lengthsM = routeLengthsM(graph, tree);
    const nearestFirst = tree.order.slice(1).map((satellite) => ({ satellite, hop: nextHop(graph, tree, satellite) }));
    const hopsLeft = new Int32Array(satellites);
    for (const { satellite, hop } of nearestFirst) hopsLeft[satellite] = 1 + (hop ? hopsLeft[hop.to] : 0);

    const passing = new Float64Array(satellites);
    for (let source = 0; source < sites; source++) {
      const sent = snapshot.traffic[source * sites + destination] / 2;
      if (sent === 0) continue;
      const entry = firstHop(graph, tree, satellites + source);
      if (source < destination) pairPathsM.push(entry ? entry.lengthM + lengthsM[entry.to] : Infinity);
      if (!entry) {
        lost += sent;
        if (destination < source) unserved.push([destination, source]);
        continue;
      }
      served += sent;
      passing[entry.to] += sent;
      const pathKm = (entry.lengthM + lengthsM[entry.to]) / 1000;
      weights.push(sent);
      pathsKm.push(pathKm);
      stretches.push(pathKm / Math.max(MIN_APART_KM, greatCircleKm(snapshot.directions, source, destination)));
      hops.push(1 + hopsLeft[entry.to]);
    }
    for (const { satellite, hop } of nearestFirst.toReversed()) {
      if (!hop) continue;
      loads[hop.link] += passing[satellite];
      passing[hop.to] += passing[satellite];
    }
  }
  const stats = {
    pathKm: spreadOf(pathsKm, weights),
    stretch: spreadOf(stretches, weights),
    hops: spreadOf(hops, weights),
    served,
    unservedShare: lost > 0 ? lost / (served + lost) : 0,
  };
  return { stats, loads, unserved, pairPathsM: Float64Array.from(pairPathsM) };
}
