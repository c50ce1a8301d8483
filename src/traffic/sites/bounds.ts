import type { Candidates } from "../../links/candidates.js";
import type { Metrics } from "../../metrics/measure.js";
import { delayMs } from "../../metrics/measures.js";
import type { Site } from "../../model/demand.js";
import { greatCircleKm } from "../../model/sites.js";
import { distanceKm, EARTH_RADIUS_KM } from "../../orbits/earth.js";
import type { GroundLink, SiteSnapshot } from "../../routing/sites/snapshot.js";

/** Below any site, and any link that keeps the rules. */
const FLOOR_RADIUS_KM = EARTH_RADIUS_KM - 1;

/**
 * Bounds on a network that has every path within each `joined` set. A path must climb to a satellite, go round the Earth
 * and come down. And a site's traffic to those that share no satellite with it must fit through the terminals in view.
 */
export function siteBounds(
  snapshot: Omit<SiteSnapshot, "highestDeg">,
  sites: Site[],
  { rules, terminalCounts }: Candidates,
  joined: number[][],
): Metrics {
  const { space, groundLinks, directions, traffic } = snapshot;
  const radiusKm = (satellite: number): number =>
    Math.hypot(...space.positionsEcefKm.subarray(3 * satellite, 3 * satellite + 3));
  const leastOf = (measure: (link: GroundLink, site: number) => number): number[] =>
    groundLinks.map((own, site) => own.reduce((least, link) => Math.min(least, measure(link, site)), Infinity));
  const nearestKm = leastOf(({ lengthM }) => lengthM / 1000);
  const climbKm = leastOf(({ satellite }, site) =>
    Math.max(0, radiusKm(satellite) - EARTH_RADIUS_KM - sites[site].altitudeM / 1000),
  );
  const seenBy = new Int32Array(space.levels.length).fill(-1);
  // A satellite in no set stands for one of its own.
  const setOf = seenBy.map((_, satellite) => satellite);
  for (const set of joined) for (const satellite of set) setOf[satellite] = set[0];
  const setSeenBy = seenBy.slice();
  const leaving = new Float64Array(sites.length);
  let served = 0;
  let demandKm = 0;
  let congestion = 0;
  for (const [a, own] of groundLinks.entries()) {
    for (const { satellite } of own) seenBy[satellite] = setSeenBy[setOf[satellite]] = a;
    for (let b = a + 1; b < sites.length && own.length > 0; b++) {
      const demand = traffic[a * sites.length + b];
      if (demand === 0 || groundLinks[b].length === 0) continue;
      served += demand;
      // A pair that need have no path counts as served at no cost.
      if (!groundLinks[b].some(({ satellite }) => setSeenBy[setOf[satellite]] === a)) continue;
      // Under the paper's rule a link may dip anywhere at mid-state, so only the straight line is a bound.
      const aroundKm =
        rules.visibility === "endpoints"
          ? FLOOR_RADIUS_KM * distanceKm(directions, a, b)
          : Math.hypot((FLOOR_RADIUS_KM / EARTH_RADIUS_KM) * greatCircleKm(directions, a, b), climbKm[a] + climbKm[b]);
      demandKm += demand * Math.max(aroundKm, nearestKm[a] + nearestKm[b]);
      if (groundLinks[b].some(({ satellite }) => seenBy[satellite] === a)) continue;
      leaving[a] += demand;
      leaving[b] += demand;
    }
    const room = own.reduce(
      (sum, { satellite }) => sum + terminalCounts[satellite] * (space.capacities?.bySatelliteGbps[satellite] ?? 1),
      0,
    );
    if (room > 0) congestion = Math.max(congestion, leaving[a] / room);
  }
  if (served === 0) return { ground_throughput: null, ground_mean_delay_ms: null };
  return { ground_throughput: served / congestion, ground_mean_delay_ms: delayMs(demandKm / served) };
}
