// The keys of a scenario's `demand` that describe traffic between places on the ground.

import type { z } from "zod";
import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import { quantity, words } from "../scenario/schema/quantities.js";

export const GRAVITY = "gravity";

export const siteKeys = {
  sites: words("metros:N, cities:N, cities-gdp:N or the path of a file of sites").optional(),
  traffic: words(`${GRAVITY} or the path of a traffic file`).optional(),
  min_elevation_deg: quantity(0, 90, "degrees").optional(),
};

export interface SiteKeys {
  sites?: string;
  traffic?: string;
  min_elevation_deg?: number;
}

/** Fills in the defaults where there are sites, and refuses a key that would have no effect. */
export function withGroundDefaults<Demand extends SiteKeys>(demand: Demand, context: z.RefinementCtx): Demand {
  const { sites, traffic = GRAVITY, min_elevation_deg = DEFAULT_MIN_ELEVATION_DEG } = demand;
  if (sites !== undefined) return { ...demand, traffic, min_elevation_deg };
  if (demand.traffic !== undefined) {
    const message = "is for demand between places on the ground. Give sites too, such as metros:100, or remove it.";
    context.addIssue({ code: "custom", path: ["traffic"], message });
  }
  return demand;
}
