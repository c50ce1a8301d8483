import type { Site } from "../../model/demand.js";
import { CITY_ROWS } from "./city-rows.js";
import { withDistinctNames } from "./names.js";

/** The largest cities, up to MAX_CITIES, largest first and weighted by that size. */
export function largestCities(count: number, by: "population" | "gdp"): Site[] {
  const cities = CITY_ROWS.map((row): Site => {
    const [name, country, latitude, longitude, population, gdp] = row.split("|");
    return {
      name: `${name}, ${country}`,
      latitudeDeg: Number(latitude),
      longitudeDeg: Number(longitude),
      altitudeM: 0,
      weight: Number(by === "gdp" ? gdp : population),
    };
  });
  return withDistinctNames(cities.sort((x, y) => y.weight - x.weight).slice(0, count));
}
