import { ALL_CITIES, route } from "../../api/route.js";
import type { SiteOptions } from "../../api/score.js";
import { type DemandFlags, everyOption, minElevationOption, sitesOption } from "../options/sites.js";
import { print, printJson } from "../print/output.js";
import { Progress } from "../print/progress.js";
import { routeJson, routeText } from "../print/route-output.js";
import { type Flags, Subcommand } from "../subcommand.js";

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

export const routeCommand = () =>
  new Subcommand("route", "show the path and round-trip time between two places, beside the grid and fibre")
    .argument("<dir>", "the plan folder")
    .argument("<from>", "one site's name")
    .argument("<to>", "the other's")
    .addOption(sitesOption(`the plan's, or ${ALL_CITIES}`))
    .addOption(minElevationOption("the plan's"))
    .addOption(everyOption())
    .jsonOption()
    .examples('route out/starlink London "New York"')
    .action(action);
