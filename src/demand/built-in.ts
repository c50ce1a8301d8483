import { GDP_24_BY_12, GDP_72_BY_36 } from "./gdp-levels.js";
import type { DemandGrid } from "./model.js";

/** Rows with one hexadecimal digit for each cell. */
const GRIDS = new Map([
  ["gdp", GDP_24_BY_12],
  ["gdp-fine", GDP_72_BY_36],
  ["uniform", ["1"]],
]);

export const BUILT_IN_GRID_NAMES = [...GRIDS.keys()];

/** Null if no grid has this name. */
export function builtInGrid(name: string): DemandGrid | null {
  return GRIDS.get(name.toLowerCase())?.map((row) => [...row].map((digit) => Number.parseInt(digit, 16))) ?? null;
}
