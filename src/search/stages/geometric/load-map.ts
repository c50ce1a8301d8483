import { clamp } from "../../../metrics/summarise.js";
import type { DemandMap } from "../../../model/demand.js";
import { cellsUnder } from "../../../model/demand-map.js";
import type { LinkList } from "../../../model/rules.js";
import { GEOMETRIC_COSTS } from "../../../tuning/geometric.js";

export const EVEN_LOADS: DemandMap = [[1]];

/** By cell of latitude and longitude, the mean load of the links that end there, over the mean of all links. */
export function loadMapOf(positionsKm: Float64Array, links: LinkList, loads: Float64Array): DemandMap {
  const { mapSize, loadRange } = GEOMETRIC_COSTS;
  const mean = loads.reduce((sum, load) => sum + load, 0) / loads.length;
  if (!(mean > 0)) return EVEN_LOADS;
  const cells = cellsUnder(mapSize, mapSize, positionsKm);
  // Each cell starts with one end at the mean, so that an empty one has a value.
  const sums = new Float64Array(mapSize ** 2).fill(1);
  const ends = new Float64Array(mapSize ** 2).fill(1);
  links.forEach((satellite, at) => {
    sums[cells[satellite]] += loads[at >> 1] / mean;
    ends[cells[satellite]]++;
  });
  const loadIn = (cell: number): number => clamp(sums[cell] / ends[cell], loadRange.min, loadRange.max);
  return Array.from({ length: mapSize }, (_, row) =>
    Array.from({ length: mapSize }, (_, at) => loadIn(row * mapSize + at)),
  );
}
