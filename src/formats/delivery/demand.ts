// Users, gateways and a scenario's keys, put together.
import type { DeliveryDemand, GatewayRow, Users } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { SiteNames } from "../../traffic/sites/names.js";
import { duringOf } from "../scenario/references.js";
import type { Scenario } from "../scenario/schema/schema.js";
import { findSite } from "../sites/find-site.js";
import { type FullDeliveryKeys, fullDeliveryKeys } from "./keys.js";

/** What a scenario only points at. */
export interface Places {
  users: Users;
  rows: GatewayRow[];
}

export const placesOf = ({ users, gateways, listed }: DeliveryDemand): Places => ({
  users,
  rows: listed?.rows ?? gateways,
});

/** With no outages. */
export function deliveryOf({ users, rows }: Places, keys: FullDeliveryKeys): DeliveryDemand {
  const { min_elevation_deg: minElevationDeg, gateway_gbps: gatewayGbps } = keys;
  return {
    users,
    offeredGbps: keys.offered_gbps,
    minElevationDeg,
    gateways: rows.map((row) => ({ rateGbps: gatewayGbps, minElevationDeg, ...row, outages: [] })),
    userLinkGbps: keys.user_link_gbps,
    feederLinkGbps: keys.feeder_link_gbps,
    listed: { rows, gatewayGbps },
  };
}

/** What to add to the demand model. `places` are needed where the scenario has gateways; `source` is its file. */
export function deliveryOfScenario(
  { demand, outages = [], time }: Pick<Scenario, "demand" | "outages" | "time">,
  places: Places | undefined,
  source: string,
): { delivery?: DeliveryDemand } {
  const keys = fullDeliveryKeys(demand, source);
  const delivery = keys && places && deliveryOf(places, keys);
  const names = new SiteNames(delivery?.gateways ?? []);
  for (const [at, outage] of outages.entries()) {
    if (outage.gateway === undefined) continue;
    const found = delivery ? findSite(names, outage.gateway, false) : "there are no gateways. Give demand.gateways.";
    if (typeof found === "string") throw new InputError(`${source}: outages[${at}].gateway: ${found}`);
    delivery?.gateways[found].outages.push(duringOf(outage, time.state_s));
  }
  if (!delivery) return {};
  const count = keys.gateway_count ?? delivery.gateways.length;
  if (count <= delivery.gateways.length)
    return { delivery: { ...delivery, gateways: delivery.gateways.slice(0, count) } };
  throw new InputError(
    `${source}: demand.gateway_count is ${count}, but ${keys.gateways} has only ${delivery.gateways.length} gateways. Give a longer list.`,
  );
}
