// Demand from gateways to users.

import type { GatewayDemand } from "../../model/demand.js";
import type { LinkList } from "../../model/rules.js";
import type { SupplyCommodities } from "../commodities.js";
import { satelliteSampler } from "../satellites/commodities.js";
import type { StateSnapshot } from "../snapshot.js";
import { accessOf, totalAskedGbps } from "./access.js";
import { deliveredGbps } from "./limits.js";

/** Its paths, as a search sees them, are those between all satellites, so that none is left far from the rest. */
export function gatewaySupply(snapshot: StateSnapshot, demand: GatewayDemand): SupplyCommodities {
  const access = accessOf(snapshot, demand, snapshot.state);
  return {
    form: "supply",
    snapshot,
    access,
    groundLinks: access.gateways.map(({ rateGbps, feederLinks }) => (rateGbps > 0 ? feederLinks : [])),
    sampler(router) {
      const sampler = satelliteSampler(snapshot, router);
      const unmetGbps = (links: LinkList) =>
        Math.max(0, totalAskedGbps(access) - deliveredGbps(snapshot, access, links));
      return { ...sampler, score: async (links) => ({ ...(await sampler.score(links)), unmetGbps: unmetGbps(links) }) };
    },
  };
}
