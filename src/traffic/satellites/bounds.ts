// Lower bounds on a state's objectives. They hold for every connected topology, and none need reach them.
import type { Candidates } from "../../links/candidates.js";
import { distanceKm, EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { groundKm } from "../../routing/satellites/plain.js";
import { directionsOf, type Snapshot } from "../../routing/snapshot.js";

/** Each bound is a maximum or a sum over sources. Above this many satellites, only some are gone through. */
const MAX_SOURCES = 2000;
const PATH_SOURCES = 200;

/** The shortest way between two satellites that stays outside a sphere: straight, or by tangents and an arc. */
function tautStringKm(
  positionsKm: Float64Array,
  a: number,
  b: number,
  radiiKm: Float64Array,
  sphereKm: number,
): number {
  const [ra, rb, straightKm] = [radiiKm[a], radiiKm[b], distanceKm(positionsKm, a, b)];
  const angle = Math.acos(Math.max(-1, Math.min(1, (ra * ra + rb * rb - straightKm ** 2) / (2 * ra * rb))));
  const arc = angle - Math.acos(sphereKm / ra) - Math.acos(sphereKm / rb);
  return arc > 0
    ? Math.sqrt(ra * ra - sphereKm ** 2) + Math.sqrt(rb * rb - sphereKm ** 2) + sphereKm * arc
    : straightKm;
}

export function pathBoundKm(
  { positionsEcefKm }: Snapshot,
  { rules, satellites }: Candidates,
  together: Together,
): number {
  const radiiKm = Float64Array.from({ length: satellites }, (_, at) =>
    Math.hypot(...positionsEcefKm.subarray(3 * at, 3 * at + 3)),
  );
  // Under the paper's rule a link may dip anywhere at mid-state, so only the straight line is a bound.
  const sphereKm = rules.visibility === "endpoints" ? 0 : EARTH_RADIUS_KM + rules.grazingAltitudeKm;
  let boundKm = 0;
  for (let a = 0; a < satellites; a += Math.ceil(satellites / PATH_SOURCES)) {
    let [farthest, farthestKm] = [a, 0];
    for (let b = 0; b < satellites; b++) {
      const km = distanceKm(positionsEcefKm, a, b);
      if (km > farthestKm && together(a, b)) [farthest, farthestKm] = [b, km];
    }
    boundKm = Math.max(boundKm, tautStringKm(positionsEcefKm, a, farthest, radiiKm, sphereKm));
  }
  // Each link's length is rounded to a metre.
  return Math.max(0, boundKm - satellites / 2000);
}

/**
 * Two bounds, of which the larger counts. A satellite's own demand must fit through its terminals. And all links
 * together carry each pair's demand once for every hop, of which there are at least distance / longest link.
 */
export function loadBound(snapshot: Snapshot, { rules, satellites, reachKm }: Candidates, together: Together): number {
  const { levels, positionsEcefKm } = snapshot;
  const directions = directionsOf(snapshot);
  const byLevel = [...levels.keys()].sort((a, b) => levels[b] - levels[a]);
  const hopKm = rules.visibility === "endpoints" ? Infinity : reachKm + 1;
  let [busiest, carried] = [0, 0];
  for (const [turn, a] of byLevel.slice(0, MAX_SOURCES).entries()) {
    let own = 0;
    for (let at = 0; at < satellites; at++) {
      const b = byLevel[at];
      if (a === b || !together(a, b) || (at < turn && turn >= PATH_SOURCES)) continue;
      const weight = levels[a] * levels[b];
      // A route of n hops is at most n × hopKm long, so its demand times its hops is at least weight / hopKm.
      const demand = snapshot.distance === "route" ? 0 : weight / groundKm(directions, a, b);
      const hops = Math.max(1, Math.ceil(distanceKm(positionsEcefKm, a, b) / hopKm));
      own += demand;
      if (at > turn) carried += snapshot.distance === "route" ? weight / hopKm : demand * hops;
    }
    busiest = Math.max(busiest, own / rules.terminals);
  }
  return Math.max(busiest, carried / Math.max(1, Math.floor((satellites * rules.terminals) / 2)));
}

/** Whether two satellites must have a path between them. */
export type Together = (a: number, b: number) => boolean;
