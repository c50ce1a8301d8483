// The routings, and the one function that gives any commodities their flow.

import type { RoutingName } from "../model/options.js";
import { DEFAULT_OPTIONS } from "../model/options.js";
import type { LinkList } from "../model/rules.js";
import type { Commodities, PairCommodities, Scorer } from "./commodities.js";
import type { Flow, PairFlow } from "./flow.js";
import { maximumFlow } from "./gateways/maximum-flow.js";
import type { Network } from "./network.js";
import { shortestPathFlow } from "./shortest-paths.js";
import type { TuningInputs } from "./weights/weighted.js";
import { tuneLinkWeights } from "./weights/weighted.js";

/** A way to route pairs that a user can choose. */
export interface Routing {
  /** Completes "routed by". */
  title: string;
  flow(commodities: PairCommodities, network: Network, scorer: Scorer): PairFlow;
  /** For one that sets link weights: by link, its extra metres. Without `seconds`, equal inputs give equal weights. */
  tune?(commodities: PairCommodities, links: LinkList, inputs: TuningInputs): Uint32Array;
}

export const ROUTING_BY_NAME: Record<RoutingName, Routing> = {
  shortest: { title: "shortest paths", flow: shortestPathFlow },
  weighted: { title: "tuned link weights", flow: shortestPathFlow, tune: tuneLinkWeights },
};

/** Such a plan stores its weights and the grid's, and each state's follow from those of the state before. */
export const setsLinkWeights = (routing: RoutingName = DEFAULT_OPTIONS.routing): boolean =>
  ROUTING_BY_NAME[routing].tune !== undefined;

/** The links under a routing, before any weights are set. */
export const untunedNetwork = (links: LinkList, routing: RoutingName): Network =>
  routing === DEFAULT_OPTIONS.routing ? { links } : { links, routing };

export function pairFlowOf(commodities: PairCommodities, network: Network, scorer: Scorer = "fast"): PairFlow {
  return ROUTING_BY_NAME[network.routing ?? DEFAULT_OPTIONS.routing].flow(commodities, network, scorer);
}

/** Pairs follow the network's own routing. A supply takes whatever routes deliver the most. */
export function flowOf(commodities: Commodities, network: Network, scorer: Scorer = "fast"): Flow {
  if (commodities.form === "pairs") return pairFlowOf(commodities, network, scorer);
  return maximumFlow(commodities, network, scorer);
}
