import type { DemandMap } from "./demand.js";

/** Ground distances below this count as this, so that close pairs do not swamp the rest. */
export const MIN_GROUND_KM = 1000;

/** The cell under each satellite, by geocentric latitude, counted row after row. 0 for one with no position. */
export function cellsUnder(rows: number, columns: number, positionsEcefKm: Float64Array): Int32Array {
  return new Int32Array(positionsEcefKm.length / 3).map((_, index) => {
    const x = positionsEcefKm[3 * index];
    const y = positionsEcefKm[3 * index + 1];
    const z = positionsEcefKm[3 * index + 2];
    const southward = 0.5 - Math.asin(z / Math.hypot(x, y, z)) / Math.PI;
    const eastward = 0.5 + Math.atan2(y, x) / (2 * Math.PI);
    return Math.min(rows - 1, Math.floor(southward * rows)) * columns + (Math.floor(eastward * columns) % columns);
  });
}

/** The level of the cell under each satellite. */
export function demandLevels(grid: DemandMap, positionsEcefKm: Float64Array): Float64Array {
  const columns = grid[0].length;
  const cells = cellsUnder(grid.length, columns, positionsEcefKm);
  return Float64Array.from(cells, (cell) => grid[Math.floor(cell / columns)][cell % columns]);
}
