import { filterLinks } from "../links/link-list.js";
import type { LinkList } from "../model/rules.js";
import type { Snapshot } from "./snapshot.js";

/** A state's links, with all that decides the routes over them. Plain data. */
export interface Network {
  links: LinkList;
}

/** What is left of a network when only some of its links are kept, and nothing is routed anew. */
export const networkWhere = ({ links }: Network, keep: (a: number, b: number) => boolean): Network => ({
  links: filterLinks(links, keep),
});

/** What a routing may look at in one state. */
export interface RoutingInputs {
  snapshot: Snapshot;
  /** The network of the state before, where there is one. */
  before?: Network;
  /** By link, the loads that the plan's own traffic would put on a network. */
  loadsOn(network: Network): Float64Array;
}

/** A way to route over given links. Equal inputs must give equal networks. */
export type Routing = (links: LinkList, inputs: RoutingInputs) => Network;

/** Shortest paths by length, which follow from the links alone. */
export const SHORTEST_PATHS: Routing = (links) => ({ links });
