import { existsSync } from "node:fs";
import type { Demand, DemandMap } from "../../model/demand.js";
import { InputError, option } from "../../model/errors.js";
import { BUILT_IN_MAP_NAMES, builtInMap } from "../../traffic/satellites/built-in-maps.js";
import { missedDemandWarnings } from "../scenario/demand-map/missed-demand.js";
import { readDemandMap } from "../scenario/demand-map-file.js";
import type { DemandFormat } from "./format.js";
import { commonPartOf } from "./format.js";

/** Demand between satellites has only the part that every kind has. */
export const SATELLITE_FORMAT: DemandFormat<"satellites"> = {
  load: async (_, common) => ({ demand: { kind: "satellites", ...common }, warnings: [] }),
  warnings: ({ demand, constellation, span }, file) =>
    missedDemandWarnings(file.demand.grid, demand.grid, constellation, span),

  storedKeys: [],
  store: () => ({}),
  restore: (_json, _scenario, common) => ({ kind: "satellites", ...common }),
  planFormat: () => 1,

  scoreOptions: ["demandMap", "distance"],
  async replace(problem, { demandMap, distance = problem.demand.distance }) {
    const name = typeof demandMap === "string" ? demandMap : null;
    const warnings: string[] = [];
    const grid = name === null ? problem.demand.grid : await mapCalled(name, (text) => warnings.push(text));
    // A capacity given for other traffic does not make this demand's loads Gbit/s. Only `gbps_per_load` does.
    const { capacity, ...unrated } = problem.rules;
    const keepsRates = problem.demand.kind === "satellites" || capacity?.gbpsPerLoad !== 1;
    const demand: Demand = { kind: "satellites", ...commonPartOf(problem.demand), grid, distance };
    return {
      problem: { ...problem, rules: keepsRates ? problem.rules : unrated, demand },
      sources: { grid: name, distance },
      warnings,
    };
  },
};

async function mapCalled(name: string, warn: (text: string) => void): Promise<DemandMap> {
  const builtIn = builtInMap(name);
  if (builtIn || existsSync(name)) return builtIn ?? readDemandMap(name, warn);
  const known = BUILT_IN_MAP_NAMES.join(", ");
  throw new InputError(`${option("demandMap")}: there is no file ${name}. Give a path, or one of: ${known}.`);
}
