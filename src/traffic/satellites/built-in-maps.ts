import type { DemandMap } from "../../model/demand.js";
import { GDP_24_BY_12, GDP_72_BY_36 } from "./gdp-levels.generated.js";

/** The GDP maps are built from the tables in data/. */
const MAPS = new Map([
  ["gdp", GDP_24_BY_12],
  ["gdp-fine", GDP_72_BY_36],
  ["uniform", [[1]]],
]);

export const BUILT_IN_MAP_NAMES = [...MAPS.keys()];

/** Null if no grid has this name. */
export function builtInMap(name: string): DemandMap | null {
  return MAPS.get(name.toLowerCase())?.map((row) => [...row]) ?? null;
}
