import type { DemandMap } from "../../../model/demand.js";
import { cellsUnder } from "../../../model/demand-map.js";
import type { LinkList } from "../../../model/rules.js";

/** Rows and columns. Cells this large hold enough links for a sample of the traffic to tell their mean load. */
const SIZE = 12;
const MIN_LOAD = 0.2;
const MAX_LOAD = 2.5;

export const EVEN_LOADS: DemandMap = [[1]];

/** By cell of latitude and longitude, the mean load of the links that end there, over the mean of all links. */
export function loadMapOf(positionsKm: Float64Array, links: LinkList, loads: Float64Array): DemandMap {
  const mean = loads.reduce((sum, load) => sum + load, 0) / loads.length;
  if (!(mean > 0)) return EVEN_LOADS;
  const cells = cellsUnder(SIZE, SIZE, positionsKm);
  const sums = new Float64Array(SIZE ** 2).fill(1);
  const ends = new Float64Array(SIZE ** 2).fill(1);
  links.forEach((satellite, at) => {
    sums[cells[satellite]] += loads[at >> 1] / mean;
    ends[cells[satellite]]++;
  });
  const loadIn = (cell: number): number => Math.max(MIN_LOAD, Math.min(MAX_LOAD, sums[cell] / ends[cell]));
  return Array.from({ length: SIZE }, (_, row) => Array.from({ length: SIZE }, (_, at) => loadIn(row * SIZE + at)));
}
