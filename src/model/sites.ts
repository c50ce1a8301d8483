import { distanceKm, EARTH_RADIUS_KM } from "../orbits/earth.js";
import type { Site } from "./demand.js";

/** The length of each built-in list. */
export const MAX_CITIES = 1000;
/** Traffic is held for every pair, so memory grows with the square of this. */
export const MAX_SITES = 2000;
/** What Starlink's first shell is filed with. */
export const DEFAULT_MIN_ELEVATION_DEG = 25;

/** Demand in proportion to the product of the two weights, adding up to 1. All 0 unless two sites have weight. */
export function gravityTraffic(sites: readonly Site[]): Float64Array {
  const traffic = new Float64Array(sites.length ** 2);
  let total = 0;
  for (let a = 0; a < sites.length; a++) {
    for (let b = 0; b < a; b++) total += addTraffic(traffic, sites.length, a, b, sites[a].weight * sites[b].weight);
  }
  if (total > 0) for (let at = 0; at < traffic.length; at++) traffic[at] /= total;
  return traffic;
}

/** Adds to the demand between two different sites, and gives back what it added. */
export function addTraffic(traffic: Float64Array, sites: number, a: number, b: number, demand: number): number {
  traffic[a * sites + b] += demand;
  traffic[b * sites + a] += demand;
  return demand;
}

/** The direction of each site from the Earth's centre, as Earth-fixed unit triples. */
export function siteDirections(sites: readonly Omit<Site, "weight">[]): Float64Array {
  return Float64Array.from(
    sites.flatMap(({ latitudeDeg, longitudeDeg }) => {
      const north = (latitudeDeg * Math.PI) / 180;
      const east = (longitudeDeg * Math.PI) / 180;
      return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
    }),
  );
}

export function greatCircleKm(directions: Float64Array, a: number, b: number): number {
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, distanceKm(directions, a, b) / 2));
}
