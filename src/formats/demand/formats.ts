// The one place where a demand's kind chooses its format.

import type { Demand, DemandKind, DemandMap, SatelliteDemand } from "../../model/demand.js";
import { InputError, option } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import type { ScenarioFile } from "../scenario/schema/schema.js";
import type { DemandFormat, DemandOptions, ReplacedDemand } from "./format.js";
import { GATEWAY_FORMAT } from "./gateways.js";
import { SATELLITE_FORMAT } from "./satellites.js";
import { SITE_FORMAT } from "./sites.js";

const FORMAT_BY_KIND: { [Kind in DemandKind]: DemandFormat<Kind> } = {
  satellites: SATELLITE_FORMAT,
  sites: SITE_FORMAT,
  gateways: GATEWAY_FORMAT,
};

export const DEMAND_FORMATS: DemandFormat<DemandKind>[] = Object.values(FORMAT_BY_KIND);

export const formatOfDemand = ({ kind }: Demand): DemandFormat<DemandKind> => FORMAT_BY_KIND[kind];

/** The format that a scenario's keys ask for. */
export function formatOfKeys(keys: ScenarioFile["demand"]): DemandFormat<DemandKind> {
  return DEMAND_FORMATS.find(({ key }) => key && keys[key] !== undefined) ?? SATELLITE_FORMAT;
}

/** What a scenario's keys say of the part that every kind has. */
export function commonDemandOf(keys: ScenarioFile["demand"], grid: DemandMap): SatelliteDemand {
  return { grid, distance: keys.distance, minElevationDeg: keys.min_elevation_deg ?? DEFAULT_MIN_ELEVATION_DEG };
}

/**
 * A stored plan's problem with the parts of its demand that the options replace. It keeps its kind if that takes every
 * option given, and otherwise gets the first kind that does.
 */
export function replaceDemand(problem: Problem, given: DemandOptions): Promise<ReplacedDemand> {
  const formats = [formatOfDemand(problem.demand), ...DEMAND_FORMATS];
  const formatFor = (names: (keyof DemandOptions)[]) =>
    formats.find(({ scoreOptions }) => names.every((name) => scoreOptions.includes(name)));
  const known = new Set(DEMAND_FORMATS.flatMap(({ scoreOptions }) => scoreOptions));
  const named = [...known].filter((name) => name in given);
  const format = formatFor(named);
  if (format) return format.replace(problem, given);
  const pairs = named.flatMap((one) => named.map((other) => [one, other]));
  const [first, second] = pairs.find((pair) => !formatFor(pair)) ?? named;
  throw new InputError(`${option(second)} cannot be used with ${option(first)}.`);
}
