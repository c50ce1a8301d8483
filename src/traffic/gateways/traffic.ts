import type { Metrics } from "../../metrics/measure.js";
import { delayMs, GROUPS } from "../../metrics/measures.js";
import type { Problem } from "../../model/problem.js";
import type { SupplyCommodities } from "../../routing/commodities.js";
import type { Flow } from "../../routing/flow.js";
import { totalAskedGbps } from "../../routing/gateways/access.js";
import { gatewaySupply } from "../../routing/gateways/commodities.js";
import { deliveryBoundGbps, limitsOf, linkRateToDeliver } from "../../routing/gateways/limits.js";
import { snapshotAt } from "../../routing/snapshot.js";
import type { Traffic } from "../traffic.js";
import { rowsBySatellite } from "../traffic.js";
import { describeGateways } from "./description.js";
import { explainLimits } from "./limits.js";

/** Traffic from gateways to users. */
export function gatewayTraffic(problem: Problem<"gateways">): Traffic<SupplyCommodities> {
  const { demand, span } = problem;
  const { users, gateways, userLinkGbps, feederLinkGbps } = demand;
  const at = (timeS: number): SupplyCommodities => gatewaySupply(snapshotAt(problem, timeS), demand);
  return {
    form: "supply",
    at,
    places: () => gateways.map((gateway) => ({ ...gateway, weight: gateway.rateGbps })),
    measures: GROUPS.gateways,
    measure: metricsOf,
    bounds: ({ snapshot, access }, { terminalCounts }) => ({
      delivered_gbps: deliveryBoundGbps(snapshot, access, terminalCounts),
    }),
    besideGrid: ({ snapshot, access }, { links }, { delivered_gbps: gbps }) => ({
      matching_link_gbps: linkRateToDeliver(snapshot, access, links, gbps ?? 0) ?? Infinity,
    }),
    limits: (summary) => explainLimits(summary, problem),
    search: { defaultObjectives: ["delivered", "longest-path"], isBetweenSatellites: true },
    identity: {
      users: users.weights,
      "latitudes of users": users.latitudesDeg,
      "longitudes of users": users.longitudesDeg,
      "offered rates": demand.offeredGbps,
    },
    design: { "differ in their gateways, or in their rates to the ground": [gateways, userLinkGbps, feederLinkGbps] },
    tables: {
      loadName: "carried_gbps",
      rows: () => rowsBySatellite(span, "asked_gbps", (timeS) => at(timeS).access.askedGbps),
      rules: { feeder_link_gbps: feederLinkGbps },
    },
    describe: () => describeGateways(problem),
  };
}

function metricsOf({ commodities: { snapshot, access }, network, totals }: Flow<SupplyCommodities>): Metrics {
  const { delivered, pathKm } = totals();
  const limits = limitsOf(snapshot, access, network.links);
  return {
    delivered_gbps: delivered,
    delivery_delay_ms: pathKm && delayMs(pathKm.mean),
    asked_gbps: totalAskedGbps(access),
    unseen_gbps: access.unseenGbps,
    no_links_gbps: limits.noLinksGbps,
    unlimited_links_gbps: limits.unlimitedLinksGbps,
    unlimited_gateways_gbps: limits.unlimitedGatewaysGbps,
  };
}
