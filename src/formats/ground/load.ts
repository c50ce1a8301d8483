import { largestCities } from "../../demand/ground/cities.js";
import { type GroundDemand, gravityTraffic, MOST_CITIES } from "../../demand/ground/sites.js";
import { InputError } from "../../errors.js";
import { quote, readTextWithNames } from "../input/text.js";
import { GRAVITY } from "./demand-keys.js";
import { parseSites, type SiteList } from "./sites-file.js";
import { parseTraffic } from "./traffic-file.js";

const BUILT_IN = /^cities(-gdp)?(?::(.*))?$/i;
const DEFAULT_CITIES = 100;

export const isBuiltInSites = (source: string): boolean => BUILT_IN.test(source);
export const isGravity = (source: string): boolean => source.toLowerCase() === GRAVITY;

/** `cities:N`, `cities-gdp:N` or a file's path. */
export async function loadSites(source: string): Promise<SiteList & { warnings: string[] }> {
  const builtIn = BUILT_IN.exec(source);
  if (!builtIn) {
    const { text, warnings } = await readTextWithNames(source);
    return { ...parseSites(text, source), warnings };
  }
  const [, gdp, written = `${DEFAULT_CITIES}`] = builtIn;
  const count = Number(written);
  if (!/^\d+$/.test(written) || count < 2 || count > MOST_CITIES) {
    throw new InputError(`${quote(source)}: give 2 to ${MOST_CITIES} cities, as in cities:${DEFAULT_CITIES}.`);
  }
  return { sites: largestCities(count, gdp ? "gdp" : "population"), weighted: true, warnings: [] };
}

export interface GroundSources {
  sites: string;
  /** `gravity` or a file's path. */
  traffic: string;
  minElevationDeg: number;
}

export async function loadGroundDemand(sources: GroundSources): Promise<{ demand: GroundDemand; warnings: string[] }> {
  const { sites, weighted, warnings } = await loadSites(sources.sites);
  const { minElevationDeg } = sources;
  if (!isGravity(sources.traffic)) {
    const file = await readTextWithNames(sources.traffic);
    const { traffic, warnings: notes } = parseTraffic(file.text, sources.traffic, sites);
    return { demand: { sites, traffic, minElevationDeg }, warnings: [...warnings, ...file.warnings, ...notes] };
  }
  const traffic = gravityTraffic(sites);
  if (!traffic.some((demand) => demand > 0)) {
    throw new InputError(
      `${sources.sites}: fewer than two sites have a weight above 0, which leaves no demand. Raise some.`,
    );
  }
  if (!weighted)
    warnings.push(`${sources.sites} has no weight, population or gdp column, so every pair has the same demand.`);
  return { demand: { sites, traffic, minElevationDeg }, warnings };
}
