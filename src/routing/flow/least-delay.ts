import type { LinkList } from "../../model/rules.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import { linkRateOf } from "../capacity.js";
import { linkLengthM, type Snapshot } from "../snapshot.js";
import type { Access } from "./access.js";
import { type Arc, groundGraphOf } from "./ground-graph.js";
import { minCostFlow } from "./network-simplex.js";

/** Of the flows that deliver the maximum, one with the least delay. */
export interface DeliveredFlow {
  deliveredGbps: number;
  /** From gateway to user, weighted by traffic; null where nothing is delivered. */
  meanDelayMs: number | null;
  /** By link, from its first satellite to its second; negative the other way. */
  linkGbps: Float64Array;
  /** By link, the share of its capacity in use: exactly 1 where it is full. */
  utilisations: Float64Array;
  /** By satellite, what it is asked for and does not get. */
  unmetGbps: Float64Array;
  /** By gateway, what it sends. */
  gatewayGbps: Float64Array;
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
  const meanDelayMs = deliveredGbps > 0 ? gbpsM / deliveredGbps / LIGHT_KM_S : null;
  return { deliveredGbps, meanDelayMs, linkGbps, utilisations, unmetGbps, gatewayGbps };
}
