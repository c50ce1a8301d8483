import type { LinkList } from "../../model/rules.js";
import { linkRateOf } from "../capacity.js";
import { linkLengthM, type Snapshot } from "../snapshot.js";
import type { Saturation } from "../totals.js";
import type { Access } from "./access.js";
import { type Arc, groundGraphOf } from "./ground-graph.js";
import { minCostFlow } from "./network-simplex.js";

/** Of the flows that deliver the maximum, one with the least delay. */
export interface DeliveredFlow extends Saturation {
  deliveredGbps: number;
  /** From gateway to user, weighted by traffic; null where nothing is delivered. */
  meanPathKm: number | null;
  /** By link, from its first satellite to its second; negative the other way. */
  linkGbps: Float64Array;
  /** What each gateway sends to each satellite, where that is anything. */
  feeds: Feed[];
}

export interface Feed {
  gateway: number;
  satellite: number;
  lengthM: number;
  gbps: number;
}

export function leastDelayFlow(snapshot: Snapshot, access: Access, links: LinkList): DeliveredFlow {
  const { nodes, arcs: feeders, askedGbps, suppliesGbps, exact } = groundGraphOf(access);
  const rateOf = linkRateOf(snapshot);
  // After the ground's nodes come one for the users of each satellite that has any, and then the source.
  const serving = [...askedGbps.keys()].filter((satellite) => askedGbps[satellite] > 0);
  const demandsGbps = new Float64Array(nodes + serving.length).map((_, node) => askedGbps[serving[node - nodes]] ?? 0);
  const between = Array.from(links, (from, at): Arc => {
    const to = links[at ^ 1];
    return { from, to, gbps: exact(rateOf(from, to)), lengthM: linkLengthM(snapshot, from, to) };
  });
  const down = serving.map(
    (from, nth): Arc => ({ from, to: nodes + nth, gbps: askedGbps[from], lengthM: access.userRangesM[from] }),
  );
  const supplies = suppliesGbps.map(
    (gbps, gateway): Arc => ({ from: demandsGbps.length, to: askedGbps.length + gateway, gbps, lengthM: 0 }),
  );
  const arcs = between.concat(down, supplies, feeders);
  const flows = minCostFlow(demandsGbps, arcs);

  const unmetGbps = askedGbps.slice();
  for (const [nth, satellite] of serving.entries()) unmetGbps[satellite] -= flows[links.length + nth];
  const gatewayGbps = flows.slice(links.length + down.length, arcs.length - feeders.length);
  const deliveredGbps = gatewayGbps.reduce((sum, gbps) => sum + gbps, 0);
  const gbpsM = flows.reduce((sum, gbps, arc) => sum + gbps * arcs[arc].lengthM, 0);
  const linkGbps = new Float64Array(links.length / 2).map((_, link) => flows[2 * link] - flows[2 * link + 1]);
  const utilisations = linkGbps.map((gbps, link) => {
    const { from, to, gbps: capacity } = between[2 * link];
    return Math.abs(gbps) === capacity ? 1 : Math.abs(gbps) / rateOf(from, to);
  });
  const meanPathKm = deliveredGbps > 0 ? gbpsM / deliveredGbps / 1000 : null;
  // The ground's arcs begin with the feeder links, in the gateways' order.
  const firstFeeder = arcs.length - feeders.length;
  const feeds = access.gateways
    .flatMap(({ feederLinks }, gateway) => feederLinks.map((link) => ({ gateway, ...link })))
    .map((feed, nth) => ({ ...feed, gbps: flows[firstFeeder + nth] }))
    .filter(({ gbps }) => gbps > 0);
  return { deliveredGbps, meanPathKm, linkGbps, feeds, utilisations, unmetGbps, gatewayGbps };
}
