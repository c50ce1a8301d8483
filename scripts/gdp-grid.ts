import type { DemandGrid } from "../src/demand/model.js";

export interface Town {
  country: string;
  population: number;
  latitudeDeg: number;
  longitudeDeg: number;
}

/**
 * Spreads each country's GDP over its towns by population and sums it per cell, in a grid twice as wide as high.
 * A cell's level is 10 + ⌈3 log₁₀(its GDP / the richest cell's)⌉, and at least 1.
 */
export function gdpGrid(towns: Town[], gdpByCountry: Map<string, number>, rows: number): DemandGrid {
  const people = new Map<string, number>();
  for (const { country, population } of towns) people.set(country, (people.get(country) ?? 0) + population);

  const cells = Array.from({ length: rows }, () => new Array<number>(2 * rows).fill(0));
  for (const { country, population, latitudeDeg, longitudeDeg } of towns) {
    const row = Math.min(rows - 1, Math.floor(((90 - latitudeDeg) * rows) / 180));
    const column = Math.floor(((longitudeDeg + 180) * rows) / 180) % (2 * rows);
    cells[row][column] += ((gdpByCountry.get(country) ?? 0) * population) / (people.get(country) || 1);
  }
  const richest = Math.max(...cells.flat());
  if (!(richest > 0)) throw new RangeError("No town has a GDP. The iso2 column must hold codes such as FR and JP.");
  return cells.map((row) => row.map((gdp) => Math.max(1, 10 + Math.ceil(3 * Math.log10(gdp / richest)))));
}
