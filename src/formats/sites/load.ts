import type { Site, SiteDemand } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import { gravityTraffic, MAX_CITIES } from "../../model/sites.js";
import { trafficOf } from "../../traffic/kinds.js";
import { largestCities, largestMetros } from "../../traffic/sites/cities.js";
import { quote, readTextWithNames } from "../input/text.js";
import { GRAVITY } from "./demand-keys.js";
import { parseSites, type SiteList } from "./sites-file.js";
import { parseTraffic } from "./traffic-file.js";

const BUILT_IN = /^(metros|cities|cities-gdp)(?::(.*))?$/i;
const DEFAULT_CITIES = 100;

export const isBuiltInSites = (source: string): boolean => BUILT_IN.test(source);
export const isGravity = (source: string): boolean => source.toLowerCase() === GRAVITY;

/** The sites of `metros:N`, `cities:N` or `cities-gdp:N`; null for any other source. */
export function builtInSites(source: string, minCount: number): Site[] | null {
  const builtIn = BUILT_IN.exec(source);
  if (!builtIn) return null;
  const [, name, written = `${DEFAULT_CITIES}`] = builtIn;
  const list = name.toLowerCase();
  const count = Number(written);
  if (!/^\d+$/.test(written) || count < minCount || count > MAX_CITIES) {
    throw new InputError(
      `${quote(source)}: give ${minCount} to ${MAX_CITIES} cities, as in ${list}:${DEFAULT_CITIES}.`,
    );
  }
  return list === "metros" ? largestMetros(count) : largestCities(count, list === "cities" ? "population" : "gdp");
}

/** `metros:N`, `cities:N`, `cities-gdp:N` or a file's path. */
export async function loadSites(source: string): Promise<SiteList & { warnings: string[] }> {
  const sites = builtInSites(source, 2);
  if (sites) return { sites, weighted: true, warnings: [] };
  const { text, warnings } = await readTextWithNames(source);
  const list = parseSites(text, source);
  return { ...list, warnings: [...warnings, ...list.warnings] };
}

export interface LoadedGround {
  demand: SiteDemand;
  warnings: string[];
}

/** `gravity` or a file's path, among these sites. `sitesSource` names them in messages. */
async function loadTraffic(source: string, { sites, weighted }: SiteList, sitesSource: string) {
  if (!isGravity(source)) {
    const file = await readTextWithNames(source);
    const { traffic, warnings } = parseTraffic(file.text, source, sites);
    return { traffic, warnings: [...file.warnings, ...warnings] };
  }
  const traffic = gravityTraffic(sites);
  if (!traffic.some((demand) => demand > 0)) {
    throw new InputError(
      `${sitesSource}: fewer than two sites have a weight above 0, which leaves no demand. Raise some.`,
    );
  }
  const unweighted = `${sitesSource} has no weight, population or gdp column, so every pair has the same demand.`;
  return { traffic, warnings: weighted ? [] : [unweighted] };
}

export interface GroundSources {
  sites: string;
  /** `gravity` or a file's path. */
  traffic: string;
  minElevationDeg: number;
}

export async function loadGroundDemand(sources: GroundSources): Promise<LoadedGround> {
  const list = await loadSites(sources.sites);
  const { traffic, warnings } = await loadTraffic(sources.traffic, list, sources.sites);
  const demand = { sites: list.sites, traffic, minElevationDeg: sources.minElevationDeg };
  return { demand, warnings: [...list.warnings, ...warnings] };
}

/**
 * A stored plan's own ground demand with the given parts replaced; null where neither has sites. Its traffic is between
 * its own sites, so other sites get gravity unless told otherwise.
 */
export async function loadSitesOver(problem: Problem, given: Partial<GroundSources>): Promise<LoadedGround | null> {
  const own = trafficOf(problem).siteDemand;
  const minElevationDeg = given.minElevationDeg ?? problem.demand.minElevationDeg;
  const { sites, traffic: source } = given;
  if (sites !== undefined) return loadGroundDemand({ sites, traffic: source ?? GRAVITY, minElevationDeg });
  if (!own) return null;
  if (source === undefined)
    return { demand: { sites: own.sites, traffic: own.traffic, minElevationDeg }, warnings: [] };
  const { traffic, warnings } = await loadTraffic(source, { sites: own.sites, weighted: true }, "The plan's sites");
  return { demand: { sites: own.sites, traffic, minElevationDeg }, warnings };
}
