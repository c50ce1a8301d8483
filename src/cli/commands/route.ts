import type { Command } from "commander";
import { traceRoute } from "../../analysis/route/trace-route.js";
import { readPlan } from "../../formats/plan-folder/read.js";
import { findSite } from "../../formats/sites/find-site.js";
import { loadSites } from "../../formats/sites/load.js";
import type { Site } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { DEFAULT_MIN_ELEVATION_DEG, MAX_CITIES } from "../../model/sites.js";
import { SiteNames } from "../../traffic/sites/names.js";
import { everyOption, minElevationOption, sitesOption } from "../options/sites.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";
import { Progress } from "../print/progress.js";
import { routeJson, routeText } from "../print/route-output.js";

interface Flags {
  sites?: string;
  minElevation?: number;
  every: number;
  json?: boolean;
}

const ALL_CITIES = `cities:${MAX_CITIES}`;

async function route(dir: string, from: string, to: string, flags: Flags): Promise<void> {
  const progress = new Progress("Routing");
  const plan = await readPlan(dir);
  const { ground } = plan.problem.demand;
  const own = flags.sites === undefined && ground;
  const list = flags.sites ?? ALL_CITIES;
  const { sites, warnings } = own ? { sites: own.sites, warnings: [] } : await loadSites(list);
  const minElevationDeg = flags.minElevation ?? ground?.minElevationDeg ?? DEFAULT_MIN_ELEVATION_DEG;
  warnings.forEach(progress.warn);
  const names = new SiteNames(sites);
  const siteCalled = (written: string): Site => {
    const site = findSite(names, written, true);
    if (typeof site === "number") return sites[site];
    if (!own) throw new InputError(`--sites ${list}: ${site}`);
    throw new InputError(
      `${dir}: ${site}\nThese are the plan's own sites. For others, add --sites ${ALL_CITIES} or a file.`,
    );
  };
  const ends: [Site, Site] = [siteCalled(from), siteCalled(to)];
  if (ends[0] === ends[1]) throw new InputError(`Both ends are ${ends[0].name}. Name two different sites.`);
  const trace = traceRoute(plan, ends, minElevationDeg, {
    every: flags.every,
    onProgress: progress.update,
  });
  progress.clear();
  if (flags.json) printJson(routeJson(ends, minElevationDeg, trace));
  else print(routeText(ends, trace));
}

export function addRoute(program: Command): void {
  program
    .command("route")
    .description("show the path and round-trip time between two places, beside the grid and fibre")
    .argument("<dir>", "the plan folder")
    .argument("<from>", "one site's name")
    .argument("<to>", "the other's")
    .addOption(sitesOption(`the plan's, or ${ALL_CITIES}`))
    .addOption(minElevationOption("the plan's"))
    .addOption(everyOption())
    .addOption(jsonOption())
    .addHelpText("after", examples('route out/starlink London "New York"'))
    .action(route);
}
