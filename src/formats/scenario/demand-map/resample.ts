import type { DemandMap } from "../../../model/demand.js";
import type { Raster } from "../../input/raster.js";

const MIN_CELL_DEG = 0.25;
/** In cells. Headers round sizes such as a third of a degree. */
const SLACK = 1e-3;

/** One direction of a raster, counted from the north pole or from 180° W. */
interface Axis {
  startDeg: number;
  cellDeg: number;
  cells: number;
  spanDeg: number;
}

/** The fewest cells of a whole map whose edges include the raster's. Failing that, the finest that a map may be. */
function mapCells({ startDeg, cellDeg, cells, spanDeg }: Axis): number {
  const max = spanDeg / MIN_CELL_DEG;
  for (let count = Math.ceil(spanDeg / cellDeg - SLACK); count < max; count++) {
    const edges = [0, 1, cells].map((edge) => ((startDeg + edge * cellDeg) * count) / spanDeg);
    if (edges.every((edge) => Math.abs(edge - Math.round(edge)) < SLACK)) return count;
  }
  return max;
}

/** For each cell of the raster, the cells of the map that it lies on, and how much of each it covers. */
function overlaps(axis: Axis, count: number): [index: number, share: number][][] {
  const edgeAt = (cell: number) => {
    const edge = (Math.min(axis.startDeg + cell * axis.cellDeg, axis.startDeg + 360) * count) / axis.spanDeg;
    return Math.abs(edge - Math.round(edge)) < SLACK ? Math.round(edge) : edge;
  };
  return Array.from({ length: axis.cells }, (_, cell) => {
    const from = edgeAt(cell);
    const to = edgeAt(cell + 1);
    return Array.from({ length: Math.ceil(to) - Math.floor(from) }, (_, step) => {
      const index = Math.floor(from) + step;
      return [index, Math.min(to, index + 1) - Math.max(from, index)];
    });
  });
}

/** A raster of any extent as a map of the whole Earth, with 0 outside it. A cell has the mean of what lies on it. */
export function demandMapOf(raster: Raster): DemandMap {
  const south = { startDeg: 90 - raster.northDeg, cellDeg: raster.cellHeightDeg, cells: raster.rows, spanDeg: 180 };
  const east = { startDeg: raster.westDeg + 900, cellDeg: raster.cellWidthDeg, cells: raster.columns, spanDeg: 360 };
  const rows = mapCells(south);
  const columns = mapCells(east);
  const down = overlaps(south, rows);
  const across = overlaps(east, columns);
  const map = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (const [at, value] of raster.values.entries()) {
    for (const [row, height] of down[Math.floor(at / raster.columns)]) {
      if (row < 0 || row >= rows) continue;
      for (const [column, width] of across[at % raster.columns]) map[row][column % columns] += value * height * width;
    }
  }
  return map;
}
