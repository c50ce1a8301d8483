import type { Site, SiteDemand } from "../../../model/demand.js";
import { trafficOf } from "../../../traffic/kinds.js";
import { type LoadedGround, loadSites, loadSitesOver } from "../../sites/load.js";
import type { ExportJob } from "../job.js";
import { checkForwardingSize } from "../size.js";

const DEFAULT_SITES = "cities:100";

/** The sites of `--sites`, or else the plan's, or else the largest cities. */
export async function groundOf(job: ExportJob): Promise<{ sites: Site[]; minElevationDeg: number }> {
  const ground = trafficOf(job.plan.problem).siteDemand;
  const minElevationDeg = job.minElevationDeg ?? job.plan.problem.demand.minElevationDeg;
  if (ground && job.sites === undefined) return { sites: ground.sites, minElevationDeg };
  const { sites, warnings } = await loadSites(job.sites ?? DEFAULT_SITES);
  for (const warning of warnings) job.warn(warning);
  return { sites, minElevationDeg };
}

/** The same sites with their traffic, which is gravity unless they are the plan's. */
export async function siteDemandOf({ plan, sites, minElevationDeg, warn }: ExportJob): Promise<SiteDemand> {
  const traffic = trafficOf(plan.problem);
  if (traffic.form === "supply" && sites === undefined) {
    warn(`Traffic ${traffic.measures.title} has no routes to follow, so the run has that of ${DEFAULT_SITES} instead.`);
  }
  const given = { sites: sites ?? (traffic.siteDemand ? undefined : DEFAULT_SITES), minElevationDeg };
  const { demand, warnings } = (await loadSitesOver(plan.problem, given)) as LoadedGround;
  for (const warning of warnings) warn(warning);
  checkForwardingSize(plan.problem, demand.sites.length);
  return demand;
}

/** Each pair that has traffic, once, with its share of the whole. */
export function* trafficShares({ sites, traffic }: SiteDemand): Generator<[a: number, b: number, share: number]> {
  const total = traffic.reduce((sum, demand) => sum + demand, 0) / 2;
  for (let a = 0; a < sites.length; a++) {
    for (let b = a + 1; b < sites.length; b++) {
      if (traffic[a * sites.length + b] > 0) yield [a, b, traffic[a * sites.length + b] / total];
    }
  }
}
