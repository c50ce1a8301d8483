import { LEAST_GROUND_KM } from "../demand/model.js";
import type { LinkList } from "../links/rules.js";
import { distanceKm, EARTH_RADIUS_KM } from "../orbits/earth.js";
import { withUtilisation } from "./capacity.js";
import type { Figures } from "./figures.js";
import { graphOf, nextHop, pathsTo } from "./graph.js";
import { directionsOf, type Scene } from "./scene.js";

export interface Score {
  figures: Figures;
  /** By link, both directions added. */
  loads: Float64Array;
}

/** The ground distance that divides a pair's demand. */
export function groundKm(directions: Float64Array, a: number, b: number): number {
  const halfChord = Math.min(1, distanceKm(directions, a, b) / 2);
  return Math.max(LEAST_GROUND_KM, 2 * EARTH_RADIUS_KM * Math.asin(halfChord));
}

/** Scores a topology the obvious way, one destination at a time. The kernel is tested against this. */
export function scorePlain(scene: Scene, links: LinkList): Score {
  const graph = graphOf(scene, links);
  const directions = directionsOf(scene);
  const loads = new Float64Array(links.length / 2);
  let [maxPathKm, demand, demandKm, unreachablePairs] = [0, 0, 0, 0];

  for (let destination = 0; destination < graph.length; destination++) {
    const tree = pathsTo(graph, destination);
    const passing = new Float64Array(graph.length);
    const { out } = scene;
    const reached = out ? tree.order.filter((satellite) => !out.has(satellite)) : tree.order;
    if (!out?.has(destination)) unreachablePairs += (graph.length - (out?.size ?? 0) - reached.length) / 2;
    for (const source of tree.order.toReversed()) {
      const hop = nextHop(graph, tree, source);
      if (!hop) continue;
      const pathKm = tree.distancesM[source] / 1000;
      const apartKm = scene.distance === "route" ? pathKm : groundKm(directions, source, destination);
      const sent = (scene.levels[source] * scene.levels[destination]) / apartKm / 2;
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
  const figures = { maxLoad, maxPathKm, meanPathKm, maxLinkKm, unreachablePairs };
  return { figures: withUtilisation(figures, scene.capacities, links, loads), loads };
}
