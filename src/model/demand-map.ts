import type { DemandMap } from "./demand.js";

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
