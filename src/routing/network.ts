import { areEqual, filterLinks, linkKeys } from "../links/link-list.js";
import type { RoutingName } from "../model/options.js";
import type { LinkList } from "../model/rules.js";

/** A state's links, with all that decides the routes over them. Plain data. */
export interface Network {
  links: LinkList;
  /** How pairs are routed, unless that is by shortest paths. */
  routing?: RoutingName;
  /** By link, the metres that routing adds to its length. Only under link weights. */
  extraM?: Uint32Array;
}

/** The network alone, out of something that holds more. */
export function networkPartOf({ links, routing, extraM }: Network): Network {
  return { links, ...(routing && { routing }), ...(extraM && { extraM }) };
}

/** What is left of a network when only some of its links are kept, and nothing is tuned again. */
export function networkWhere(network: Network, keep: (a: number, b: number) => boolean): Network {
  const { links, routing } = network;
  const extraM = network.extraM?.filter((_, link) => keep(links[2 * link], links[2 * link + 1]));
  return networkPartOf({ links: filterLinks(links, keep), routing, extraM });
}

/** Other links under a network's routing. A link that both hold keeps its extra metres, and a new one has none. */
export function networkOver(links: LinkList, before: Network): Network {
  const byKey = new Map(Array.from(linkKeys(before.links), (key, link) => [key, before.extraM?.[link]]));
  const extraM = before.extraM && linkKeys(links).map((key) => byKey.get(key) ?? 0);
  return networkPartOf({ links, routing: before.routing, extraM });
}

export const areSameNetworks = (x?: Network, y?: Network): boolean =>
  areEqual(x?.links, y?.links) && areEqual(x?.extraM, y?.extraM);

/** Whether its routes are sure to be those that its links alone would give. */
export const followsLengths = ({ routing, extraM }: Network): boolean =>
  extraM ? extraM.every((metres) => metres === 0) : routing === undefined;
