// A lower bound on the longest path. It holds for every connected topology, and none need reach it.
import type { LinkRules } from "../../model/rules.js";
import { distanceKm, EARTH_RADIUS_KM } from "../../orbits/earth.js";
import type { Snapshot } from "../../routing/snapshot.js";

const MAX_SOURCES = 200;

/** The shortest way between two satellites that stays outside a sphere: straight, or by tangents and an arc. */
function tautStringKm(
  positionsKm: Float64Array,
  a: number,
  b: number,
  radiiKm: Float64Array,
  sphereKm: number,
): number {
  const ra = radiiKm[a];
  const rb = radiiKm[b];
  const straightKm = distanceKm(positionsKm, a, b);
  const angle = Math.acos(Math.max(-1, Math.min(1, (ra * ra + rb * rb - straightKm ** 2) / (2 * ra * rb))));
  const arc = angle - Math.acos(sphereKm / ra) - Math.acos(sphereKm / rb);
  return arc > 0
    ? Math.sqrt(ra * ra - sphereKm ** 2) + Math.sqrt(rb * rb - sphereKm ** 2) + sphereKm * arc
    : straightKm;
}

export const radiiOf = ({ positionsEcefKm: km }: Snapshot): Float64Array =>
  new Float64Array(km.length / 3).map((_, at) => Math.hypot(km[3 * at], km[3 * at + 1], km[3 * at + 2]));

/** `joined` must all have paths between them. */
export function pathBoundKm(snapshot: Snapshot, rules: LinkRules, joined: number[]): number {
  const { positionsEcefKm } = snapshot;
  const radiiKm = radiiOf(snapshot);
  // Under the paper's rule a link may dip anywhere at mid-state, so only the straight line is a bound.
  const sphereKm = rules.visibility === "endpoints" ? 0 : EARTH_RADIUS_KM + rules.grazingAltitudeKm;
  let boundKm = 0;
  for (let at = 0; at < joined.length; at += Math.ceil(joined.length / MAX_SOURCES)) {
    const a = joined[at];
    let farthest = a;
    let farthestKm = 0;
    for (const b of joined) {
      const km = distanceKm(positionsEcefKm, a, b);
      if (km > farthestKm) {
        farthest = b;
        farthestKm = km;
      }
    }
    boundKm = Math.max(boundKm, tautStringKm(positionsEcefKm, a, farthest, radiiKm, sphereKm));
  }
  // Each link's length is rounded to a metre.
  return Math.max(0, boundKm - radiiKm.length / 2000);
}
