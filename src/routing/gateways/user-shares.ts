import type { GatewayDemand } from "../../model/demand.js";
import { DEGREES_PER_RADIAN } from "../../orbits/vector.js";
import type { Snapshot } from "../snapshot.js";
import { TILE_RADIUS_RAD, tilesOf, USER_STRIDE } from "./user-tiles.js";

/** How the users' weight, 1 in all, falls on the satellites. Each user's is shared equally among those that it sees. */
export interface UserShares {
  /** By satellite. */
  shares: Float64Array;
  /** By satellite, the sum of each share times its user's range. */
  sharesKm: Float64Array;
  /** Of the users that see none. */
  unseen: number;
}

interface Footprint {
  satellite: number;
  x: number;
  y: number;
  z: number;
  radiusKm: number;
  latitudeRad: number;
  /** No user of a tile whose centre is farther than this sees the satellite. */
  reachRad: number;
  cosReach: number;
}

function footprintsOf({ positionsEcefKm, out }: Snapshot, elevationRad: number, groundKm: number): Footprint[] {
  const footprints: Footprint[] = [];
  for (let satellite = 0; satellite < positionsEcefKm.length / 3; satellite++) {
    const [x, y, z] = positionsEcefKm.subarray(3 * satellite, 3 * satellite + 3);
    const radiusKm = Math.hypot(x, y, z);
    if (out?.has(satellite) || !(radiusKm > groundKm)) continue;
    const reachRad = Math.acos((groundKm * Math.cos(elevationRad)) / radiusKm) - elevationRad + TILE_RADIUS_RAD;
    const latitudeRad = Math.asin(z / radiusKm);
    footprints.push({ satellite, x, y, z, radiusKm, latitudeRad, reachRad, cosReach: Math.cos(reachRad) });
  }
  return footprints;
}

export function userSharesOf(snapshot: Snapshot, { users, minElevationDeg }: GatewayDemand): UserShares {
  const satellites = snapshot.positionsEcefKm.length / 3;
  const { rows, lowestRadiusKm } = tilesOf(users);
  const minSine = Math.sin(minElevationDeg / DEGREES_PER_RADIAN);
  const footprints = footprintsOf(snapshot, minElevationDeg / DEGREES_PER_RADIAN, lowestRadiusKm);
  const shares = new Float64Array(satellites);
  const sharesKm = new Float64Array(satellites);
  const seen = new Int32Array(satellites);
  const rangesKm = new Float64Array(satellites);
  let unseen = 0;

  function shareOut(tile: Float64Array, near: Footprint[]): void {
    for (let at = 0; at < tile.length; at += USER_STRIDE) {
      const groundKm = tile[at + 3];
      let count = 0;
      for (const { satellite, x, y, z, radiusKm } of near) {
        const upKm = x * tile[at] + y * tile[at + 1] + z * tile[at + 2];
        const rangeKm = Math.sqrt(radiusKm * radiusKm + groundKm * (groundKm - 2 * upKm));
        seen[count] = satellite;
        rangesKm[count] = rangeKm;
        count += Number(upKm - groundKm >= minSine * rangeKm);
      }
      if (count === 0) unseen += tile[at + 4];
      const share = tile[at + 4] / count;
      for (let nth = 0; nth < count; nth++) {
        shares[seen[nth]] += share;
        sharesKm[seen[nth]] += share * rangesKm[nth];
      }
    }
  }

  for (const { latitudeRad, tiles } of rows) {
    const band = footprints.filter((each) => Math.abs(each.latitudeRad - latitudeRad) <= each.reachRad);
    for (const { direction, users: tile } of tiles) {
      const [upX, upY, upZ] = direction;
      shareOut(
        tile,
        band.filter(({ x, y, z, radiusKm, cosReach }) => x * upX + y * upY + z * upZ >= radiusKm * cosReach),
      );
    }
  }
  return { shares, sharesKm, unseen };
}
