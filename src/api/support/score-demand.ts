// The demand that a stored plan is scored under: its own, with the parts that the options replace.
import { existsSync } from "node:fs";
import { loadDeliveryOver } from "../../formats/delivery/load.js";
import { readDemandMap } from "../../formats/scenario/demand-map-file.js";
import { GRAVITY } from "../../formats/sites/demand-keys.js";
import { loadGroundOver } from "../../formats/sites/load.js";
import { EXAMPLE_GATEWAYS } from "../../model/delivery.js";
import type { DemandDistance, DemandMap } from "../../model/demand.js";
import { InputError, option } from "../../model/errors.js";
import { type Problem, type TrafficKind, trafficKindOf } from "../../model/problem.js";
import { BUILT_IN_MAP_NAMES, builtInMap } from "../../traffic/satellites/built-in-maps.js";
import type { DeliveryOptions } from "../load-scenario.js";

interface Given extends DeliveryOptions {
  sites?: string;
  traffic?: string;
  minElevationDeg?: number;
  demandMap?: string | true;
  distance?: DemandDistance;
}

/** `sources` says in JSON where the demand came from; null is the plan's own. */
type Loader = (problem: Problem, given: Given) => Promise<{ problem: Problem; sources: object; warnings: string[] }>;

async function mapCalled(name: string, warn: (text: string) => void): Promise<DemandMap> {
  const builtIn = builtInMap(name);
  if (builtIn || existsSync(name)) return builtIn ?? readDemandMap(name, warn);
  const known = BUILT_IN_MAP_NAMES.join(", ");
  throw new InputError(`${option("demandMap")}: there is no file ${name}. Give a path, or one of: ${known}.`);
}

function needs(given: Given, kind: TrafficKind, name: "sites" | "gateways", example: string): InputError {
  const stray = TAKES[kind].find((one) => one in given) ?? name;
  return new InputError(
    `${option(stray)} needs ${option(name)}, such as ${option(name)} ${example}: the plan has none of its own.`,
  );
}

const LOADERS: Record<TrafficKind, Loader> = {
  async satellites(problem, { demandMap, distance = problem.demand.distance }) {
    const name = typeof demandMap === "string" ? demandMap : null;
    const warnings = [] as string[];
    const grid = name === null ? problem.demand.grid : await mapCalled(name, (text) => warnings.push(text));
    // A capacity given for other traffic does not make this demand's loads Gbit/s; only `gbps_per_load` does.
    const { capacity, ...unrated } = problem.rules;
    const rules = trafficKindOf(problem) === "satellites" || capacity?.gbpsPerLoad !== 1 ? problem.rules : unrated;
    return { problem: { ...problem, rules, demand: { grid, distance } }, sources: { grid: name, distance }, warnings };
  },
  async sites(problem, given) {
    const { grid, distance } = problem.demand;
    const loaded = await loadGroundOver(problem.demand, given);
    if (!loaded) throw needs(given, "sites", "sites", "metros:100");
    const { sites = null, traffic = sites && GRAVITY } = given;
    return {
      problem: { ...problem, demand: { grid, distance, ground: loaded.demand } },
      sources: { sites, traffic, min_elevation_deg: loaded.demand.minElevationDeg },
      warnings: loaded.warnings,
    };
  },
  async delivery(stored, given) {
    const { users, gateways, offeredGbps: offered_gbps, minElevationDeg: min_elevation_deg } = given;
    const loaded = await loadDeliveryOver(stored, { users, gateways, offered_gbps, min_elevation_deg });
    if (!loaded) throw needs(given, "delivery", "gateways", EXAMPLE_GATEWAYS);
    const { offeredGbps, minElevationDeg } = loaded.delivery;
    const sources = { users: users ?? null, gateways: gateways ?? null };
    return { ...loaded, sources: { ...sources, offered_gbps: offeredGbps, min_elevation_deg: minElevationDeg } };
  },
};

/** The options that each kind of traffic takes. */
const TAKES: Record<TrafficKind, (keyof Given)[]> = {
  satellites: ["demandMap", "distance"],
  sites: ["sites", "traffic", "minElevationDeg"],
  delivery: ["gateways", "users", "offeredGbps", "minElevationDeg"],
};

/** The plan's own kind of traffic if it takes every option given, or else the first kind that does. */
export function demandToScore(problem: Problem, given: Given): ReturnType<Loader> {
  const named = [...new Set(Object.values(TAKES).flat())].filter((name) => name in given);
  const kinds = [trafficKindOf(problem), ...(Object.keys(TAKES) as TrafficKind[])];
  const kindOf = (names: (keyof Given)[]) => kinds.find((kind) => names.every((name) => TAKES[kind].includes(name)));
  const kind = kindOf(named);
  if (kind) return LOADERS[kind](problem, given);
  const [first, second] =
    named.flatMap((one) => named.map((other) => [one, other])).find((two) => !kindOf(two)) ?? named;
  throw new InputError(`${option(second)} cannot be used with ${option(first)}.`);
}
