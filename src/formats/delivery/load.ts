import { DEFAULT_GBPS } from "../../model/delivery.js";
import type { Problem } from "../../model/problem.js";
import { minElevationOf } from "../../model/sites.js";
import type { ScenarioFile } from "../scenario/schema/schema.js";
import { isBuiltInSites } from "../sites/load.js";
import { deliveryOf, type Places, placesOf } from "./demand.js";
import { loadGateways } from "./gateways.js";
import { type DeliveryKeys, type FullDeliveryKeys, fullDeliveryKeys, withDefaults } from "./keys.js";
import { loadUsers } from "./users.js";
import { idleGatewayWarnings } from "./warnings.js";

/** The scenario with the defaults of delivered traffic, where it has gateways. Terminals' own rates replace the links'. */
export function withDeliveryDefaults(file: ScenarioFile, source: string): ScenarioFile {
  const keys = fullDeliveryKeys(file.demand, source);
  if (!keys) return file;
  const isRated = file.terminals?.some(({ rate_gbps }) => rate_gbps);
  const links = { ...file.links, capacity_gbps: file.links.capacity_gbps ?? (isRated ? null : DEFAULT_GBPS.link) };
  return { ...file, links, demand: { ...file.demand, ...keys } };
}

/** `pathOf` finds the file that a key names. */
export async function loadPlaces(
  keys: FullDeliveryKeys,
  pathOf: (key: "users" | "gateways", written: string) => string,
): Promise<Places & { warnings: string[] }> {
  const sourceOf = (key: "users" | "gateways") => (isBuiltInSites(keys[key]) ? keys[key] : pathOf(key, keys[key]));
  const { users, warnings } = await loadUsers(sourceOf("users"));
  const gateways = await loadGateways(sourceOf("gateways"));
  return { users, rows: gateways.rows, warnings: [...warnings, ...gateways.warnings] };
}

/**
 * A stored plan's problem under traffic from gateways to users, with the given parts in place of its own; null where
 * neither has gateways. Other gateways have none of the plan's outages.
 */
export async function loadDeliveryOver(stored: Problem, given: DeliveryKeys) {
  const { delivery: own, grid, distance } = stored.demand;
  if (!own && given.gateways === undefined) return null;
  const keys = withDefaults({
    users: given.users,
    gateways: given.gateways ?? "",
    offered_gbps: given.offered_gbps ?? own?.offeredGbps,
    min_elevation_deg: given.min_elevation_deg ?? minElevationOf(stored.demand),
    user_link_gbps: own?.userLinkGbps,
    feeder_link_gbps: own?.feederLinkGbps,
    gateway_gbps: own?.listed?.gatewayGbps,
  });
  const kept = given.gateways === undefined ? own : undefined;
  const { users, warnings } = own && given.users === undefined ? { ...own, warnings: [] } : await loadUsers(keys.users);
  const list = kept ? { ...placesOf(kept), warnings: [] } : await loadGateways(keys.gateways);
  const delivery = deliveryOf({ users, rows: list.rows }, keys);
  if (kept) delivery.gateways = kept.gateways.map(({ outages }, at) => ({ ...delivery.gateways[at], outages }));
  const capacity = stored.rules.capacity ?? { linkGbps: DEFAULT_GBPS.link, gbpsPerLoad: 1, caps: [] };
  const problem = { ...stored, rules: { ...stored.rules, capacity }, demand: { grid, distance, delivery } };
  return { problem, delivery, warnings: [...warnings, ...list.warnings, ...idleGatewayWarnings(problem)] };
}
