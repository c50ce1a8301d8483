import { once } from "../model/lazy.js";
import type { PairCommodities, Scorer } from "./commodities.js";
import type { Forwarding, PairFlow, Path } from "./flow.js";
import { NO_HOP, nodesFrom } from "./flow.js";
import type { Graph } from "./graph.js";
import { firstHop, graphOf, nextHop, pathsTo, withPlaces } from "./graph.js";
import type { Network } from "./network.js";

/** Each pair takes its shortest path, by link weights where the network has them. */
export function shortestPathFlow(commodities: PairCommodities, network: Network, scorer: Scorer): PairFlow {
  const { snapshot, groundLinks, endpoints } = commodities;
  const graph = once(() => withPlaces(graphOf(snapshot, network.links, network.extraM), groundLinks));
  const forwardingTo = (destination: number): Forwarding => forwardingIn(graph(), snapshot.levels.length, destination);

  function* paths(): Generator<Path> {
    for (const destination of endpoints) {
      const forwarding = forwardingTo(destination);
      for (const source of endpoints) {
        if (forwarding.next[source] === NO_HOP) continue;
        const lengthKm = forwarding.lengthsM[source] / 1000;
        const amount = commodities.demandOf(source, destination, lengthKm);
        if (amount > 0) yield { nodes: nodesFrom(forwarding, source), lengthKm, amount };
      }
    }
  }

  const totals = once(() => commodities.overShortestPaths(network, scorer));
  return { commodities, network, totals, paths, forwardingTo };
}

function forwardingIn(graph: Graph, satellites: number, destination: number): Forwarding {
  const tree = pathsTo(graph, destination);
  const next = new Int32Array(graph.length).fill(NO_HOP);
  const lengthsM = tree.distancesM.slice();
  for (const satellite of tree.order.slice(1)) {
    // A satellite with no next satellite sends straight down to the destination.
    const hop = nextHop(graph, tree, satellite);
    next[satellite] = hop?.to ?? destination;
    if (hop) lengthsM[satellite] = lengthsM[hop.to] + hop.lengthM;
  }
  for (let place = satellites; place < graph.length; place++) {
    const hop = place === destination ? undefined : firstHop(graph, tree, place);
    if (!hop) continue;
    next[place] = hop.to;
    lengthsM[place] = lengthsM[hop.to] + hop.lengthM;
  }
  return { next, lengthsM };
}
