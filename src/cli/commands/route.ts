import type { Command } from "commander";
import { ALL_CITIES, route } from "../../api/route.js";
import type { SiteOptions } from "../../api/score.js";
import type { Flags } from "../options/flags.js";
import { type DemandFlags, everyOption, minElevationOption, sitesOption } from "../options/sites.js";
import { examples, jsonOption, print, printJson } from "../print/output.js";
import { Progress } from "../print/progress.js";
import { routeJson, routeText } from "../print/route-output.js";

async function action(
  folder: string,
  from: string,
  to: string,
  flags: Flags<SiteOptions> & DemandFlags,
): Promise<void> {
  const { json, minElevation: minElevationDeg, ...options } = flags;
  const { update: onProgress, warn: onWarning, clear } = new Progress("Routing");
  const result = await route(folder, from, to, { ...options, minElevationDeg, onProgress, onWarning }).finally(clear);
  if (json) printJson(routeJson(result));
  else print(routeText(result));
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
    .action(action);
}
