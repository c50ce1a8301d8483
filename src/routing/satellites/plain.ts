import { MIN_GROUND_KM } from "../../model/demand-map.js";
import type { LinkList } from "../../model/rules.js";
import { distanceKm, EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { withUtilisation } from "../capacity.js";
import { graphOf, nextHop, pathsTo, routeLengthsM } from "../graph.js";
import { directionsOf, type Snapshot } from "../snapshot.js";
import type { RouteStats } from "../stats.js";

export interface Score {
  stats: RouteStats;
  /** By link, both directions added. */
  loads: Float64Array;
  /** The demand of all pairs that have a path. */
  demand: number;
}

/** The ground distance that divides a pair's demand. */
export function groundKm(directions: Float64Array, a: number, b: number): number {
  const halfChord = Math.min(1, distanceKm(directions, a, b) / 2);
  return Math.max(MIN_GROUND_KM, 2 * EARTH_RADIUS_KM * Math.asin(halfChord));
}

/** Scores a topology the obvious way, one destination at a time. The kernel is tested against this. */
export function scorePlain(snapshot: Snapshot, links: LinkList, extraM?: Uint32Array): Score {
  const graph = graphOf(snapshot, links, extraM);
  const directions = directionsOf(snapshot);
  const loads = new Float64Array(links.length / 2);
  let maxPathKm = 0;
  let demand = 0;
  let demandKm = 0;
  let unreachablePairs = 0;

  for (let destination = 0; destination < graph.length; destination++) {
    const tree = pathsTo(graph, destination);
    const lengthsM = extraM ? routeLengthsM(graph, tree) : tree.distancesM;
    const passing = new Float64Array(graph.length);
    const { out } = snapshot;
    const reached = out ? tree.order.filter((satellite) => !out.has(satellite)) : tree.order;
    if (!out?.has(destination)) unreachablePairs += (graph.length - (out?.size ?? 0) - reached.length) / 2;
    for (const source of tree.order.toReversed()) {
      const hop = nextHop(graph, tree, source);
      if (!hop) continue;
      const pathKm = lengthsM[source] / 1000;
      const apartKm = snapshot.distance === "route" ? pathKm : groundKm(directions, source, destination);
      const sent = (snapshot.levels[source] * snapshot.levels[destination]) / apartKm / 2;
      loads[hop.link] += passing[source] + sent;
      passing[hop.to] += passing[source] + sent;
      maxPathKm = Math.max(maxPathKm, pathKm);
      demand += sent;
      demandKm += sent * pathKm;
    }
  }
  const maxLoad = loads.reduce((most, load) => Math.max(most, load), 0);
  const maxLinkKm = graph.flat().reduce((most, { lengthM }) => Math.max(most, lengthM), 0) / 1000;
  const meanPathKm = demand > 0 ? demandKm / demand : 0;
  const stats = { maxLoad, maxPathKm, meanPathKm, maxLinkKm, unreachablePairs };
  return { stats: withUtilisation(stats, snapshot.capacities, links, loads), loads, demand };
}
