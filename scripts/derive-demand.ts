// Rewrites the built-in demand maps: npx tsx scripts/derive-demand.ts GDP.csv
import { writeDataFile } from "./data-file.js";
import { gdpGrid } from "./gdp-grid.js";
import { readGdpArgument, worldTowns } from "./towns.js";

const gdpByCountry = await readGdpArgument();
const towns = worldTowns();

for (const cellDeg of [15, 5]) {
  const cells = gdpGrid(towns, gdpByCountry, 180 / cellDeg).flatMap((levels, row) =>
    levels.map((level, column) => [90 - (row + 0.5) * cellDeg, (column + 0.5) * cellDeg - 180, level]),
  );
  writeDataFile(`gdp-levels-${cellDeg}deg.csv`, ["latitude_deg", "longitude_deg", "level"], cells);
}

const lacking = [...new Set(towns.map((town) => town.country))].filter((country) => !gdpByCountry.has(country));
console.error(`Countries without a GDP, which count as 0: ${lacking.join(" ") || "none"}.`);
