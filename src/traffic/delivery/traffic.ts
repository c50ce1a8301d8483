import type { DeliveryDemand } from "../../model/demand.js";
import { type Access, accessOf, totalAskedGbps } from "../../routing/flow/access.js";
import { leastDelayFlow } from "../../routing/flow/least-delay.js";
import { deliveredGbps, deliveryBoundGbps, limitsOf, linkRateToDeliver } from "../../routing/flow/limits.js";
import type { Snapshot } from "../../routing/snapshot.js";
import type { Traffic } from "../traffic.js";

/** A fine raster takes longer to share out than a flow does to find, and a snapshot is measured several times. */
const known = new WeakMap<Snapshot, { demand: DeliveryDemand; access: Access }>();

function accessIn(snapshot: Snapshot, demand: DeliveryDemand): Access {
  const kept = known.get(snapshot);
  const access = kept?.demand === demand ? kept.access : accessOf(snapshot, demand, snapshot.state ?? 0);
  known.set(snapshot, { demand, access });
  return access;
}

/** Traffic from gateways to users. It takes any routes that deliver the most, so a network's own routing plays no part. */
export function deliveryTraffic(demand: DeliveryDemand): Traffic {
  return {
    measure(snapshot, { links }, scorer) {
      const access = accessIn(snapshot, demand);
      const flow = leastDelayFlow(snapshot, access, links);
      const limits = limitsOf(snapshot, access, links);
      return {
        metrics: {
          // The two algorithms share no code, so each checks the other.
          delivered_gbps: scorer === "fast" ? flow.deliveredGbps : deliveredGbps(snapshot, access, links),
          delivery_delay_ms: flow.meanDelayMs,
          asked_gbps: totalAskedGbps(access),
          unseen_gbps: access.unseenGbps,
          no_links_gbps: limits.noLinksGbps,
          unlimited_links_gbps: limits.unlimitedLinksGbps,
          unlimited_gateways_gbps: limits.unlimitedGatewaysGbps,
        },
        loads: flow.linkGbps.map(Math.abs),
        flow,
      };
    },
    bounds: (snapshot, { terminalCounts }) => ({
      delivered_gbps: deliveryBoundGbps(snapshot, accessIn(snapshot, demand), terminalCounts),
    }),
    besideGrid: (snapshot, { links }, { delivered_gbps: gbps }) => ({
      matching_link_gbps: linkRateToDeliver(snapshot, accessIn(snapshot, demand), links, gbps ?? 0) ?? Infinity,
    }),
  };
}
