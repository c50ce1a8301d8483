import type { Users } from "../../model/demand.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { DEGREES_PER_RADIAN } from "../../orbits/vector.js";

const TILE_DEG = 3;
/** No point of a tile is farther than this from its centre. */
export const TILE_RADIUS_RAD = (0.75 * TILE_DEG) / DEGREES_PER_RADIAN;
/** A user's numbers: its direction from the Earth's centre, its distance from there in km, and its share of all weight. */
export const USER_STRIDE = 5;

export interface Tile {
  direction: number[];
  users: Float64Array;
}

/** Users in squares of latitude and longitude, so that each need look only at the satellites near its own. */
export interface UserTiles {
  rows: { latitudeRad: number; tiles: Tile[] }[];
  lowestRadiusKm: number;
}

export function directionOf(latitudeDeg: number, longitudeDeg: number): number[] {
  const north = latitudeDeg / DEGREES_PER_RADIAN;
  const east = longitudeDeg / DEGREES_PER_RADIAN;
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

function tile({ latitudesDeg, longitudesDeg, weights, altitudesM }: Users): UserTiles {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const centreOf = (deg: number): number => (Math.floor(deg / TILE_DEG) + 0.5) * TILE_DEG;
  const rows = new Map<number, Map<number, number[]>>();
  let lowestRadiusKm = Infinity;
  weights.forEach((weight, user) => {
    if (weight === 0) return;
    const latitudeDeg = centreOf(Math.min(89.9, latitudesDeg[user]));
    const longitudeDeg = centreOf(longitudesDeg[user]);
    const row = rows.get(latitudeDeg) ?? new Map<number, number[]>();
    const users = row.get(longitudeDeg) ?? [];
    rows.set(latitudeDeg, row.set(longitudeDeg, users));
    const radiusKm = EARTH_RADIUS_KM + (altitudesM?.[user] ?? 0) / 1000;
    lowestRadiusKm = Math.min(lowestRadiusKm, radiusKm);
    users.push(...directionOf(latitudesDeg[user], longitudesDeg[user]), radiusKm, weight / total);
  });
  return {
    rows: Array.from(rows, ([latitudeDeg, row]) => ({
      latitudeRad: latitudeDeg / DEGREES_PER_RADIAN,
      tiles: Array.from(row, ([longitudeDeg, users]) => ({
        direction: directionOf(latitudeDeg, longitudeDeg),
        users: Float64Array.from(users),
      })),
    })),
    lowestRadiusKm,
  };
}

const known = new WeakMap<Users, UserTiles>();

export function tilesOf(users: Users): UserTiles {
  const tiles = known.get(users) ?? tile(users);
  known.set(users, tiles);
  return tiles;
}
