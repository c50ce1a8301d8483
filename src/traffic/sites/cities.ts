import type { Site } from "../../model/demand.js";
import { CITY_ROWS, METRO_ROWS } from "./cities.generated.js";
import { withDistinctNames } from "./names.js";

function siteOf(name: string, country: string, latitudeDeg: number, longitudeDeg: number, weight: number): Site {
  return { name: `${name}, ${country}`, latitudeDeg, longitudeDeg, altitudeM: 0, weight };
}

function largestOf(sites: Site[], count: number): Site[] {
  return withDistinctNames(sites.toSorted((x, y) => y.weight - x.weight).slice(0, count));
}

/** The largest cities of data/cities.csv, up to MAX_CITIES, largest first and weighted by that size. */
export function largestCities(count: number, by: "population" | "gdp"): Site[] {
  const cities = CITY_ROWS.map(([name, country, latitudeDeg, longitudeDeg, population, gdpMillionUsd]) =>
    siteOf(name, country, latitudeDeg, longitudeDeg, by === "gdp" ? gdpMillionUsd : population),
  );
  return largestOf(cities, count);
}

/** The most populous urban areas of data/metros.csv. An urban area takes in the places around a city. */
export function largestMetros(count: number): Site[] {
  const metros = METRO_ROWS.map((row) => siteOf(...row));
  return largestOf(metros, count);
}
