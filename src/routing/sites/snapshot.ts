import type { SiteDemand } from "../../model/demand.js";
import { siteDirections } from "../../model/sites.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import type { Snapshot } from "../snapshot.js";

/** A satellite that a site can reach. These links have no capacity, and use none of the satellite's terminals. */
export interface GroundLink {
  satellite: number;
  /** Whole metres, at least 1. */
  lengthM: number;
}

/** What a topology is scored against under ground demand, at one instant. Plain data. */
export interface SiteSnapshot {
  /** The satellites' positions, outages and capacities. Its demand levels play no part. */
  space: Snapshot;
  /** Of the sites from the Earth's centre, as unit triples. */
  directions: Float64Array;
  /** By site, lowest-numbered satellite first. */
  groundLinks: GroundLink[][];
  /** By site, the elevation of the highest satellite in service; −90 where there is none. */
  highestDeg: Float64Array;
  /** Laid out as in `SiteDemand`. */
  traffic: Float64Array;
}

export function siteSnapshotOf<Space extends Snapshot>(
  space: Space,
  { sites, traffic, minElevationDeg }: SiteDemand,
): SiteSnapshot & { space: Space } {
  const { positionsEcefKm, out } = space;
  const directions = siteDirections(sites);
  const highestDeg = new Float64Array(sites.length);
  const groundLinks = sites.map(({ altitudeM, minElevationDeg: ownDeg }, site) => {
    const leastSine = Math.sin(((ownDeg ?? minElevationDeg) * Math.PI) / 180);
    const [upX, upY, upZ] = directions.subarray(3 * site, 3 * site + 3);
    const radiusKm = EARTH_RADIUS_KM + altitudeM / 1000;
    const reached: GroundLink[] = [];
    let highestSine = -1;
    for (let satellite = 0; satellite < positionsEcefKm.length / 3; satellite++) {
      if (out?.has(satellite)) continue;
      const x = positionsEcefKm[3 * satellite] - radiusKm * upX;
      const y = positionsEcefKm[3 * satellite + 1] - radiusKm * upY;
      const z = positionsEcefKm[3 * satellite + 2] - radiusKm * upZ;
      const rangeKm = Math.sqrt(x * x + y * y + z * z);
      const sine = (x * upX + y * upY + z * upZ) / rangeKm;
      if (sine > highestSine) highestSine = sine;
      if (sine >= leastSine) reached.push({ satellite, lengthM: Math.max(1, Math.round(1000 * rangeKm)) });
    }
    highestDeg[site] = (Math.asin(Math.min(1, highestSine)) * 180) / Math.PI;
    return reached;
  });
  return { space, directions, groundLinks, highestDeg, traffic };
}
