// The keys of a scenario's `demand` that describe traffic from gateways to users.
import type { z } from "zod";
import { InputError, option } from "../../model/errors.js";
import { DEFAULT_GBPS, DEFAULT_USERS, EXAMPLE_GATEWAYS, GBPS_RANGE, MAX_GATEWAYS } from "../../model/gateways.js";
import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import { count, quantity, words } from "../scenario/schema/quantities.js";

const rate = quantity(...GBPS_RANGE, "Gbit/s", ["bit/s", 1e-9]).optional();

export const deliveryKeys = {
  users: words("metros:N, cities:N, cities-gdp:N, or the path of a file of sites or a raster").optional(),
  offered_gbps: rate,
  gateways: words("metros:N, cities:N, cities-gdp:N or the path of a file of sites").optional(),
  gateway_count: count(1, MAX_GATEWAYS).optional(),
  user_link_gbps: rate,
  feeder_link_gbps: rate,
  gateway_gbps: rate,
};

export type DeliveryKeys = z.output<z.ZodObject<typeof deliveryKeys>> & { min_elevation_deg?: number };
export type FullDeliveryKeys = DeliveryKeys & Required<Omit<DeliveryKeys, "gateway_count">>;

export const firstDeliveryKey = (demand: object): string | undefined =>
  Object.entries(demand).find(([key, value]) => key in deliveryKeys && value !== undefined)?.[0];

/** With every default; null where none of these keys is given. A flag may supply the gateways that a file lacks. */
export function fullDeliveryKeys(demand: DeliveryKeys & { sites?: string }, source: string): FullDeliveryKeys | null {
  const given = firstDeliveryKey(demand);
  if (!given) return null;
  if (demand.sites !== undefined) {
    throw new InputError(
      `${source}: demand.${given} cannot go with demand.sites. Traffic runs either from gateways to users or between sites: remove one.`,
    );
  }
  if (demand.gateways === undefined) {
    throw new InputError(
      `${source}: demand.${given} needs demand.gateways, where the users' traffic enters the network. ` +
        `Give that key or ${option("gateways")}: a file of sites, or a built-in list such as ${EXAMPLE_GATEWAYS}.`,
    );
  }
  return withDefaults({ ...demand, gateways: demand.gateways });
}

export function withDefaults(demand: DeliveryKeys & { gateways: string }): FullDeliveryKeys {
  return {
    users: demand.users ?? DEFAULT_USERS,
    offered_gbps: demand.offered_gbps ?? DEFAULT_GBPS.offered,
    gateways: demand.gateways,
    ...(demand.gateway_count && { gateway_count: demand.gateway_count }),
    min_elevation_deg: demand.min_elevation_deg ?? DEFAULT_MIN_ELEVATION_DEG,
    user_link_gbps: demand.user_link_gbps ?? DEFAULT_GBPS.userLink,
    feeder_link_gbps: demand.feeder_link_gbps ?? DEFAULT_GBPS.feederLink,
    gateway_gbps: demand.gateway_gbps ?? DEFAULT_GBPS.gateway,
  };
}
