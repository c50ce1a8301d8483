import type { DemandMap } from "../src/model/demand.js";
import { type Town, townGdps } from "./towns.js";

/**
 * Spreads each country's GDP over its towns by population and sums it per cell, in a grid twice as wide as high.
 * A cell's level is 10 + ⌈3 log₁₀(its GDP / the richest cell's)⌉, and at least 1.
 */
export function gdpGrid(towns: Town[], gdpByCountry: Map<string, number>, rows: number): DemandMap {
  const gdps = townGdps(towns, gdpByCountry);
  const cells = Array.from({ length: rows }, () => new Array<number>(2 * rows).fill(0));
  for (const [town, { latitudeDeg, longitudeDeg }] of towns.entries()) {
    const row = Math.min(rows - 1, Math.floor(((90 - latitudeDeg) * rows) / 180));
    const column = Math.floor(((longitudeDeg + 180) * rows) / 180) % (2 * rows);
    cells[row][column] += gdps[town];
  }
  const richest = Math.max(...cells.flat());
  if (!(richest > 0)) throw new RangeError("No town has a GDP. The iso2 column must hold codes such as FR and JP.");
  return cells.map((row) => row.map((gdp) => Math.max(1, 10 + Math.ceil(3 * Math.log10(gdp / richest)))));
}
