// The part of demand.json that holds ground demand. JSON keeps every bit of a number, so it comes back identical.

import { z } from "zod";
import type { SiteDemand } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { addTraffic, gravityTraffic, MAX_SITES } from "../../model/sites.js";
import { GRAVITY, type SiteKeys } from "./demand-keys.js";

export const siteSchema = z.object({
  name: z.string().min(1),
  latitudeDeg: z.number().min(-90).max(90),
  longitudeDeg: z.number().min(-180).max(360),
  altitudeM: z.number(),
  weight: z.number().min(0),
  minElevationDeg: z.number().min(0).max(90).optional(),
});

export const storedGroundShape = {
  sites: z.array(siteSchema).min(2).max(MAX_SITES).optional(),
  /** Row a holds the demand between site a and each site before it. */
  traffic: z.union([z.literal(GRAVITY), z.array(z.array(z.number().min(0)))]).optional(),
};
type StoredGround = z.output<z.ZodObject<typeof storedGroundShape>>;

export function storeGround({ sites, traffic }: SiteDemand): Required<StoredGround> {
  if (gravityTraffic(sites).every((demand, at) => demand === traffic[at])) return { sites, traffic: GRAVITY };
  return { sites, traffic: sites.map((_, a) => [...traffic.subarray(a * sites.length, a * sites.length + a)]) };
}

/** What to add to the demand model. `keys` are those of plan.json, and `path` is that of demand.json. */
export function restoreGround({ sites, traffic }: StoredGround, keys: SiteKeys, path: string): { ground?: SiteDemand } {
  const fault = (text: string) => new InputError(`${path}: ${text}. Undo the edit, or plan again.`);
  const { min_elevation_deg: minElevationDeg } = keys;
  if (keys.sites === undefined || minElevationDeg === undefined) {
    if (sites || traffic) throw fault("there is ground demand here, but plan.json has no demand.sites");
    return {};
  }
  if (!sites || !traffic) throw fault(`plan.json has demand.sites, but ${sites ? "traffic is" : "sites are"} missing`);
  if (traffic === GRAVITY) return { ground: { sites, traffic: gravityTraffic(sites), minElevationDeg } };
  if (traffic.length !== sites.length || traffic.some((row, a) => row.length !== a)) {
    throw fault(`traffic must have a row for each of the ${sites.length} sites, with a value for each site before it`);
  }
  const matrix = new Float64Array(sites.length ** 2);
  for (const [a, row] of traffic.entries()) {
    for (const [b, demand] of row.entries()) addTraffic(matrix, sites.length, a, b, demand);
  }
  return { ground: { sites, traffic: matrix, minElevationDeg } };
}
