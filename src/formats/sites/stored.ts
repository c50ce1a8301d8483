// The part of demand.json that holds ground demand. JSON keeps every bit of a number, so it comes back identical.

import { z } from "zod";
import type { SiteDemand } from "../../model/demand.js";
import { addTraffic, gravityTraffic, MAX_SITES } from "../../model/sites.js";
import { storedFault } from "../demand/format.js";
import { validated } from "../plan-folder/json-file.js";
import { GRAVITY } from "./demand-keys.js";

export const siteSchema = z.object({
  name: z.string().min(1),
  latitudeDeg: z.number().min(-90).max(90),
  longitudeDeg: z.number().min(-180).max(360),
  altitudeM: z.number(),
  weight: z.number().min(0),
  minElevationDeg: z.number().min(0).max(90).optional(),
});

const storedSchema = z.object({
  sites: z.array(siteSchema).min(2).max(MAX_SITES).optional(),
  /** Row a holds the demand between site a and each site before it. */
  traffic: z.union([z.literal(GRAVITY), z.array(z.array(z.number().min(0)))]).optional(),
});

export function storeSites({ sites, traffic }: SiteDemand): Required<z.output<typeof storedSchema>> {
  if (gravityTraffic(sites).every((demand, at) => demand === traffic[at])) return { sites, traffic: GRAVITY };
  return { sites, traffic: sites.map((_, a) => [...traffic.subarray(a * sites.length, a * sites.length + a)]) };
}

/** `path` is that of demand.json. */
export function restoreSites(json: unknown, path: string): Pick<SiteDemand, "sites" | "traffic"> {
  const { sites, traffic } = validated(storedSchema, json, path);
  const fault = (text: string) => storedFault(path, text);
  if (!sites || !traffic) throw fault(`plan.json has demand.sites, but ${sites ? "traffic is" : "sites are"} missing`);
  if (traffic === GRAVITY) return { sites, traffic: gravityTraffic(sites) };
  if (traffic.length !== sites.length || traffic.some((row, a) => row.length !== a)) {
    throw fault(`traffic must have a row for each of the ${sites.length} sites, with a value for each site before it`);
  }
  const matrix = new Float64Array(sites.length ** 2);
  for (const [a, row] of traffic.entries()) {
    for (const [b, demand] of row.entries()) addTraffic(matrix, sites.length, a, b, demand);
  }
  return { sites, traffic: matrix };
}
