// Rewrites the built-in urban areas: npx tsx scripts/derive-metros.ts

import { greatCircleKm, MAX_CITIES, siteDirections } from "../src/model/sites.js";
import { PLACE_COLUMNS, placeCells, writeDataFile } from "./data-file.js";
import { worldTowns } from "./towns.js";

/** A place joins the largest centre of its country within this distance. */
const RADIUS_KM = 45;
const MIN_CENTRE_PEOPLE = 100_000;
/** Sets how much ground a centre's own people take. Places on it may be its boroughs, whose people it counts already. */
const PEOPLE_PER_KM2 = 15_000;
/** Model-labelled: Chinese places whose figure is that of a whole, mostly rural, prefecture. */
const PREFECTURES = ["Nanchong", "Tai’an", "Puyang", "Tianshui", "Shiyan", "Yunfu"];
const URBAN_SHARE = 0.2;

const towns = worldTowns()
  .filter(({ district }) => !district)
  .map((town) => {
    const share = town.country === "CN" && PREFECTURES.includes(town.name) ? URBAN_SHARE : 1;
    return { ...town, weight: Math.round(share * town.population), altitudeM: 0 };
  })
  .sort((x, y) => y.weight - x.weight);
const directions = siteDirections(towns);

const byCountry = new Map<string, { centre: number; name: string; inner: number; outer: number }[]>();
for (const [at, { name, country, weight, capital, latitudeDeg }] of towns.entries()) {
  const areas = byCountry.get(country) ?? [];
  byCountry.set(country, areas);
  const area = areas.find(
    ({ centre }) =>
      Math.abs(towns[centre].latitudeDeg - latitudeDeg) < 1 && greatCircleKm(directions, centre, at) <= RADIUS_KM,
  );
  if (!area) {
    if (weight >= MIN_CENTRE_PEOPLE) areas.push({ centre: at, name, inner: 0, outer: 0 });
    continue;
  }
  const people = towns[area.centre].weight;
  const isInner = Math.PI * greatCircleKm(directions, area.centre, at) ** 2 * PEOPLE_PER_KM2 < people;
  area[isInner ? "inner" : "outer"] += weight;
  // Manila, not Quezon City.
  if (capital && 2 * weight > people) area.name = name;
}

const rows = [...byCountry.values()]
  .flat()
  .map(({ centre, name, inner, outer }) => ({
    ...towns[centre],
    name,
    weight: Math.max(towns[centre].weight, inner) + outer,
  }))
  .sort((x, y) => y.weight - x.weight)
  .slice(0, MAX_CITIES)
  .map((metro) => [...placeCells(metro), metro.weight]);
writeDataFile("metros.csv", [...PLACE_COLUMNS, "population"], rows);
