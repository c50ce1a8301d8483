import { filterLinks } from "../links/link-list.js";
import type { SearchOptions } from "../model/options.js";
import type { LinkList } from "../model/rules.js";
import type { Snapshot } from "./snapshot.js";

/** A state's links, with all that decides the routes over them. Plain data. */
export interface Network {
  links: LinkList;
  /** By link, the metres that routing adds to its length. Only under link weights. */
  extraM?: Uint32Array;
}

/** What is left of a network when only some of its links are kept, and nothing is routed anew. */
export const networkWhere = ({ links, extraM }: Network, keep: (a: number, b: number) => boolean): Network => ({
  links: filterLinks(links, keep),
  ...(extraM && { extraM: extraM.filter((_, link) => keep(links[2 * link], links[2 * link + 1])) }),
});

/** Routes one state's traffic over network after network, as cheaply as can be. */
export interface Trials {
  /** The loads by link, and the length of the path that is traded against their peak. */
  run(network: Network): { loads: Float64Array; pathKm: number };
  /** Which path that is. */
  path: "longest" | "mean";
  /** What a run costs, in routed pairs of satellites. */
  work: number;
}

export type RoutingOptions = Pick<SearchOptions, "routing" | "prefer" | "effort" | "static">;

/** What a routing may look at in one state. */
export interface RoutingInputs {
  snapshot: Snapshot;
  options: RoutingOptions;
  /** The network of the state before, where there is one. */
  before?: Network;
  /** Under the plan's own traffic. */
  trials(): Trials;
  /** Under a time limit, how long it may take. */
  seconds?: number;
}

/** A way to route over given links. Without `seconds`, equal inputs must give equal networks. */
export type Routing = (links: LinkList, inputs: RoutingInputs) => Network;

/** Shortest paths by length, which follow from the links alone. */
export const SHORTEST_PATHS: Routing = (links) => ({ links });
