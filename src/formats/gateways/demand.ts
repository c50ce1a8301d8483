// Users, gateways and a scenario's keys, put together.
import type { GatewayDemand, GatewayRow, Users } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { SiteNames } from "../../traffic/sites/names.js";
import { duringOf } from "../scenario/references.js";
import type { ScenarioFile } from "../scenario/schema/schema.js";
import { findSite } from "../sites/find-site.js";
import { type FullDeliveryKeys, fullDeliveryKeys } from "./keys.js";

/** What a scenario only points at. */
export interface Places {
  users: Users;
  rows: GatewayRow[];
}

export const placesOf = ({ users, gateways, listed }: GatewayDemand): Places => ({
  users,
  rows: listed?.rows ?? gateways,
});

/** With no outages. */
export function deliveryOf({ users, rows }: Places, keys: FullDeliveryKeys): GatewayDemand {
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

/** With the scenario's rates, outages and number of gateways. `source` is its file. */
export function gatewayDemandOf(scenario: ScenarioFile, places: Places, source: string): GatewayDemand {
  const { outages = [], time } = scenario;
  const keys = fullDeliveryKeys(scenario.demand, source) as FullDeliveryKeys;
  const demand = deliveryOf(places, keys);
  const names = new SiteNames(demand.gateways);
  for (const [at, outage] of outages.entries()) {
    if (outage.gateway === undefined) continue;
    const found = findSite(names, outage.gateway, false);
    if (typeof found === "string") throw new InputError(`${source}: outages[${at}].gateway: ${found}`);
    demand.gateways[found].outages.push(duringOf(outage, time.state_s));
  }
  const count = keys.gateway_count ?? demand.gateways.length;
  if (count <= demand.gateways.length) return { ...demand, gateways: demand.gateways.slice(0, count) };
  throw new InputError(
    `${source}: demand.gateway_count is ${count}, but ${keys.gateways} has only ${demand.gateways.length} gateways. Give a longer list.`,
  );
}
