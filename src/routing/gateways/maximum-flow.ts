import { Components } from "../../links/components.js";
import { largest } from "../../metrics/summarise.js";
import { once } from "../../model/lazy.js";
import type { LinkList } from "../../model/rules.js";
import type { Scorer, SupplyCommodities } from "../commodities.js";
import type { Flow, Path } from "../flow.js";
import type { Network } from "../network.js";
import { linkLengthM } from "../snapshot.js";
import type { FlowTotals } from "../totals.js";
import { groundGraphOf } from "./ground-graph.js";
import type { DeliveredFlow } from "./least-delay.js";
import { leastDelayFlow } from "./least-delay.js";
import { deliveredGbps } from "./limits.js";

/** Of the flows that deliver the most from gateways to users, one with the least delay. */
export function maximumFlow(commodities: SupplyCommodities, network: Network, scorer: Scorer): Flow<SupplyCommodities> {
  const { snapshot, access } = commodities;
  const { links } = network;
  const solved = once(() => leastDelayFlow(snapshot, access, links));
  const paths = once(() => [...pathsOf(commodities, links, solved())]);

  function totals(): FlowTotals {
    const { linkGbps, meanPathKm, utilisations, unmetGbps, gatewayGbps } = solved();
    // Dinic's algorithm shares no code with the network simplex method, so each checks the other.
    const delivered = scorer === "fast" ? solved().deliveredGbps : deliveredGbps(snapshot, access, links);
    const hopsTaken = paths().reduce((sum, { nodes, amount }) => sum + nodes.length * amount, 0);
    const worstKm = largest(paths().map(({ lengthKm }) => lengthKm));
    return {
      loads: linkGbps.map(Math.abs),
      delivered,
      unreachableShare: unreachableShareOf(commodities, links),
      unreachablePairs: 0,
      pathKm: meanPathKm === null ? null : { mean: meanPathKm, worst: worstKm },
      hops: meanPathKm === null ? null : { mean: hopsTaken / delivered },
      saturation: { utilisations, unmetGbps, gatewayGbps },
    };
  }

  return { commodities, network, totals: once(totals), paths };
}

/** Of all that is offered, the share whose users see no satellite, or one with no path from a gateway in service. */
function unreachableShareOf({ access, groundLinks }: SupplyCommodities, links: LinkList): number {
  const { offeredShares, unseenShare } = access;
  const parts = new Components(offeredShares.length, links);
  const fedParts = new Set(groundLinks.flat().map(({ satellite }) => parts.of(satellite)));
  let reached = 0;
  let missed = unseenShare;
  for (const [satellite, share] of offeredShares.entries()) {
    if (fedParts.has(parts.of(satellite))) reached += share;
    else missed += share;
  }
  return missed / (reached + missed);
}

/**
 * Splits a flow into paths, by following each feeder link's traffic until it meets users. A flow of least delay has no
 * cycle and its sums are exact, so every walk ends and nothing is left over.
 */
function* pathsOf({ snapshot, access }: SupplyCommodities, links: LinkList, flow: DeliveredFlow): Generator<Path> {
  const satellites = access.askedGbps.length;
  const { askedGbps } = groundGraphOf(access);
  const toUsersGbps = askedGbps.map((gbps, satellite) => gbps - flow.unmetGbps[satellite]);
  const onward = Array.from({ length: satellites }, (): { to: number; gbps: number }[] => []);
  for (const [link, gbps] of flow.linkGbps.entries()) {
    const from = gbps > 0 ? 2 * link : 2 * link + 1;
    if (gbps !== 0) onward[links[from]].push({ to: links[from ^ 1], gbps: Math.abs(gbps) });
  }

  for (const feed of flow.feeds) {
    for (let leftGbps = feed.gbps; leftGbps > 0; ) {
      const hops = [];
      let last = feed.satellite;
      let lengthM = feed.lengthM;
      while (toUsersGbps[last] === 0) {
        const [hop] = onward[last].filter(({ gbps }) => gbps > 0);
        hops.push(hop);
        lengthM += linkLengthM(snapshot, last, hop.to);
        last = hop.to;
      }
      const amount = Math.min(leftGbps, toUsersGbps[last], ...hops.map(({ gbps }) => gbps));
      for (const hop of hops) hop.gbps -= amount;
      toUsersGbps[last] -= amount;
      leftGbps -= amount;
      const nodes = [satellites + feed.gateway, feed.satellite, ...hops.map(({ to }) => to)];
      yield { nodes, lengthKm: (lengthM + access.userRangesM[last]) / 1000, amount };
    }
  }
}
