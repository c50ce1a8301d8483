import { existsSync } from "node:fs";
import { InputError } from "../../model/errors.js";
import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import { quote } from "../input/text.js";
import { GRAVITY, type SiteKeys } from "./demand-keys.js";
import { isBuiltInSites, isGravity, type LoadedGround, loadGroundDemand } from "./load.js";

const BUILT_IN = { sites: "cities:N or cities-gdp:N", traffic: GRAVITY };

/**
 * The ground demand that a scenario's keys describe, or null without sites. `pathOf` finds a file that the scenario
 * names; a path among the `overrides` was typed in the working folder, and is taken as it stands.
 */
export async function groundOfScenario(
  { sites, traffic = GRAVITY, min_elevation_deg: minElevationDeg = DEFAULT_MIN_ELEVATION_DEG }: SiteKeys,
  overrides: SiteKeys | undefined,
  pathOf: (written: string) => string,
  source: string,
): Promise<LoadedGround | null> {
  if (sites === undefined) return null;
  const file = (key: keyof typeof BUILT_IN, written: string): string => {
    if (overrides?.[key] !== undefined) return written;
    const path = pathOf(written);
    if (existsSync(path)) return path;
    throw new InputError(
      `${source}: demand.${key} is ${quote(written)}, but there is no file ${path}. ` +
        `Give a path relative to the scenario, or ${BUILT_IN[key]}.`,
    );
  };
  return loadGroundDemand({
    sites: isBuiltInSites(sites) ? sites : file("sites", sites),
    traffic: isGravity(traffic) ? traffic : file("traffic", traffic),
    minElevationDeg,
  });
}
