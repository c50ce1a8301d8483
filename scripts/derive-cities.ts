// Rewrites the built-in cities: npx tsx scripts/derive-cities.ts GDP.csv

import { MAX_CITIES } from "../src/model/sites.js";
import { PLACE_COLUMNS, placeCells, writeDataFile } from "./data-file.js";
import { readGdpArgument, townGdps, worldTowns } from "./towns.js";

const towns = worldTowns();
const gdpsUsd = townGdps(towns, await readGdpArgument());
const cities = towns
  .map((town, at) => ({ ...town, gdp: Math.round(gdpsUsd[at] / 1e6) }))
  .filter((town) => !town.district);
const largest = (by: "population" | "gdp") => cities.toSorted((x, y) => y[by] - x[by]).slice(0, MAX_CITIES);
const chosen = new Set([...largest("population"), ...largest("gdp")]);
const rows = [...chosen].map((city) => [...placeCells(city), city.population, city.gdp]);
writeDataFile("cities.csv", [...PLACE_COLUMNS, "population", "gdp_million_usd"], rows);
