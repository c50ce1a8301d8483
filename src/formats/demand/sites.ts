import { GRAVITY } from "../sites/demand-keys.js";
import { isBuiltInSites, isGravity, loadGroundDemand, loadSitesOver } from "../sites/load.js";
import { restoreSites, storeSites } from "../sites/stored.js";
import type { DemandFormat, DemandOptions } from "./format.js";
import { commonPartOf, needsPlaces } from "./format.js";

const scoreOptions: (keyof DemandOptions)[] = ["sites", "traffic", "minElevationDeg"];

export const SITE_FORMAT: DemandFormat<"sites"> = {
  key: "sites",
  async load({ demand: { sites = "", traffic = GRAVITY } }, common, { pathOf }) {
    const { demand, warnings } = await loadGroundDemand({
      sites: isBuiltInSites(sites) ? sites : pathOf("sites", sites),
      traffic: isGravity(traffic) ? traffic : pathOf("traffic", traffic),
      minElevationDeg: common.minElevationDeg,
    });
    return { demand: { kind: "sites", ...common, ...demand }, warnings };
  },

  storedKeys: ["sites", "traffic"],
  store: storeSites,
  restore: (json, _, common, paths) => ({ kind: "sites", ...common, ...restoreSites(json, paths.demand) }),
  planFormat: ({ sites }) => (sites.some((site) => site.minElevationDeg !== undefined) ? 2 : 1),

  scoreOptions,
  async replace(problem, given) {
    const loaded = await loadSitesOver(problem, given);
    if (!loaded) throw needsPlaces(given, scoreOptions, "sites", "metros:100");
    const { sites = null, traffic = sites && GRAVITY } = given;
    return {
      problem: { ...problem, demand: { kind: "sites", ...commonPartOf(problem.demand), ...loaded.demand } },
      sources: { sites, traffic, min_elevation_deg: loaded.demand.minElevationDeg },
      warnings: loaded.warnings,
    };
  },
};
