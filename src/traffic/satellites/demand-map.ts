import type { SiteDemand } from "../sites/sites.js";

/** Demand levels in rows from 90° N southward, each row from 180° W eastward. Levels are finite and not negative. */
export type DemandMap = number[][];

/** What a pair's demand is divided by: the ground distance between the two, or the length of their route. */
export type DemandDistance = "great-circle" | "route";

export interface DemandModel {
  grid: DemandMap;
  distance: DemandDistance;
  /** Where given, the plan is made for this. The grid then serves only the figures between satellites. */
  ground?: SiteDemand;
}

/** Ground distances below this count as this, so that close pairs do not swamp the rest. */
export const MIN_GROUND_KM = 1000;

/** The level of the cell under each satellite, by geocentric latitude. */
export function demandLevels(grid: DemandMap, positionsEcefKm: Float64Array): Float64Array {
  return Float64Array.from({ length: positionsEcefKm.length / 3 }, (_, index) => {
    const [x, y, z] = positionsEcefKm.subarray(3 * index, 3 * index + 3);
    const southward = 0.5 - Math.asin(z / Math.hypot(x, y, z)) / Math.PI;
    const eastward = 0.5 + Math.atan2(y, x) / (2 * Math.PI);
    const row = grid[Math.min(grid.length - 1, Math.floor(southward * grid.length))];
    return row[Math.floor(eastward * row.length) % row.length];
  });
}
