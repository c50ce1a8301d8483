import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import { GRAVITY, type SiteKeys } from "./demand-keys.js";
import { isBuiltInSites, isGravity, type LoadedGround, loadGroundDemand } from "./load.js";

/** The ground demand that a scenario's keys describe, or null without sites. `pathOf` finds the file that a key names. */
export async function groundOfScenario(
  { sites, traffic = GRAVITY, min_elevation_deg: minElevationDeg = DEFAULT_MIN_ELEVATION_DEG }: SiteKeys,
  pathOf: (key: "sites" | "traffic", written: string) => string,
): Promise<LoadedGround | null> {
  if (sites === undefined) return null;
  return loadGroundDemand({
    sites: isBuiltInSites(sites) ? sites : pathOf("sites", sites),
    traffic: isGravity(traffic) ? traffic : pathOf("traffic", traffic),
    minElevationDeg,
  });
}
