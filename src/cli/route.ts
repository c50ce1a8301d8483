import type { Command } from "commander";
import { SiteNames } from "../demand/ground/names.js";
import { MOST_CITIES, type Site } from "../demand/ground/sites.js";
import { InputError } from "../errors.js";
import { findSite } from "../formats/ground/find-site.js";
import { loadSites } from "../formats/ground/load.js";
import { readPlan } from "../formats/plan-folder/read.js";
import { traceRoute } from "../planning/rescore/trace-route.js";
import { everyOption, minElevationOption, sitesOption } from "./ground-options.js";
import { examples, jsonOption, print, printJson } from "./output.js";
import { Progress } from "./progress.js";
import { routeJson, routeText } from "./route-output.js";

interface Flags {
  sites: string;
  minElevation: number;
  every: number;
  json?: boolean;
}

async function route(dir: string, from: string, to: string, flags: Flags): Promise<void> {
  const progress = new Progress("Routing");
  const { sites, warnings } = await loadSites(flags.sites);
  warnings.forEach(progress.warn);
  const names = new SiteNames(sites);
  const siteCalled = (written: string): Site => {
    const site = findSite(names, written, true);
    if (typeof site === "string") throw new InputError(`--sites ${flags.sites}: ${site}`);
    return sites[site];
  };
  const ends: [Site, Site] = [siteCalled(from), siteCalled(to)];
  if (ends[0] === ends[1]) throw new InputError(`Both ends are ${ends[0].name}. Name two different sites.`);
  const trace = traceRoute(await readPlan(dir), ends, flags.minElevation, {
    every: flags.every,
    onProgress: progress.update,
  });
  progress.clear();
  if (flags.json) printJson(routeJson(ends, flags.minElevation, trace));
  else print(routeText(ends, trace));
}

export function addRoute(program: Command): void {
  program
    .command("route")
    .description("show the path and round-trip time between two places, beside the grid and fibre")
    .argument("<dir>", "the plan folder")
    .argument("<from>", "one site's name")
    .argument("<to>", "the other's")
    .addOption(sitesOption().default(`cities:${MOST_CITIES}`))
    .addOption(minElevationOption())
    .addOption(everyOption())
    .addOption(jsonOption())
    .addHelpText("after", examples('route out/starlink London "New York"'))
    .action(route);
}
