import { type Route, traceRoute } from "../analysis/route/site-route.js";
import { running } from "../execution/run.js";
import { findSite } from "../formats/sites/find-site.js";
import { loadSites } from "../formats/sites/load.js";
import { InputError, option } from "../model/errors.js";
import { MAX_CITIES } from "../model/sites.js";
import { trafficOf } from "../traffic/kinds.js";
import { SiteNames } from "../traffic/sites/names.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import { type SiteOptions, siteRules } from "./score.js";
import { checked, checkedOptions, text } from "./support/arguments.js";

export interface RouteResult {
  from: { name: string; latitudeDeg: number; longitudeDeg: number };
  to: RouteResult["from"];
  minElevationDeg: number;
  greatCircleKm: number;
  /** Along the great circle, at two thirds of the speed of light. */
  fibreRoundTripMs: number;
  states: { state: number; plan: Route; grid: Route }[];
  warnings: string[];
}

/** @internal */
export const ALL_CITIES = `cities:${MAX_CITIES}`;

/**
 * The path between two sites in each state, beside the grid's, as `orbweave route` gives it. Part of a name is enough.
 * The sites are the plan's own unless given, or else the built-in cities.
 * @throws InputError where a name fits no site, or several.
 */
export async function route(
  plan: Plan | string,
  from: string,
  to: string,
  options: SiteOptions = {},
): Promise<RouteResult> {
  const given = checkedOptions("route", options, siteRules);
  const { stored, folder } = await storedPlanOf(plan, "route: plan");
  const ground = trafficOf(stored.problem).siteDemand;
  const { sites: list = ALL_CITIES, minElevationDeg = stored.problem.demand.minElevationDeg } = given;
  const own = given.sites === undefined && ground;
  const { sites, warnings } = own ? { sites: own.sites, warnings: [] } : await loadSites(list);
  return running(given, async ({ onProgress, onWarning }) => {
    warnings.forEach(onWarning);
    const names = new SiteNames(sites);
    const [a, b] = Object.entries({ from, to }).map(([end, name]) => {
      const site = findSite(names, checked(text("a site's name"), name, `route: ${end}`), true);
      if (typeof site === "number") return sites[site];
      if (!own) throw new InputError(`${option("sites")} ${list}: ${site}`);
      throw new InputError(
        `${folder}: ${site}\nThese are the plan's own sites. For others, add ${option("sites")} ${ALL_CITIES} or a file.`,
      );
    });
    if (a === b) throw new InputError(`Both ends are ${a.name}. Name two different sites.`);
    const trace = traceRoute(stored, [a, b], minElevationDeg, { every: given.every, onProgress });
    const [start, end] = [a, b].map(({ name, latitudeDeg, longitudeDeg }) => ({ name, latitudeDeg, longitudeDeg }));
    return { from: start, to: end, minElevationDeg, ...trace, warnings };
  });
}
