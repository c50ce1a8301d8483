import type { LinkList } from "../../model/rules.js";
import type { LinkRate } from "../capacity.js";
import type { GroundGraph } from "./ground-graph.js";

export interface MaxFlow {
  gbps: number;
  /** Whether a satellite could get more from a gateway. Those that could are one side of a minimum cut. */
  isFed(satellite: number): boolean;
}

const NONE = -1;

/** Arcs in pairs, `arc` and `arc ^ 1`, each with the capacity that it has left. The last two nodes are source and sink. */
function residualGraph(
  { nodes, arcs, askedGbps, suppliesGbps, exact }: GroundGraph,
  links: LinkList,
  rateOf: LinkRate,
) {
  const size = links.length + 2 * (arcs.length + askedGbps.length + suppliesGbps.length);
  // A node's arcs are a list, from `firstArc[node]` through `nextArc` to NONE.
  const firstArc = new Int32Array(nodes + 2).fill(NONE);
  const nextArc = new Int32Array(size);
  const heads = new Int32Array(size);
  const residuals = new Float64Array(size);
  let count = 0;
  function add(from: number, to: number, gbps: number): void {
    nextArc[count] = firstArc[from];
    heads[count] = to;
    residuals[count] = gbps;
    firstArc[from] = count++;
  }
  function addOneWay(from: number, to: number, gbps: number): void {
    add(from, to, gbps);
    add(to, from, 0);
  }
  for (let at = 0; at < links.length; at++) add(links[at], links[at ^ 1], exact(rateOf(links[at], links[at ^ 1])));
  for (const { from, to, gbps } of arcs) addOneWay(from, to, gbps);
  for (const [gateway, gbps] of suppliesGbps.entries()) addOneWay(nodes, askedGbps.length + gateway, gbps);
  for (const [satellite, gbps] of askedGbps.entries()) addOneWay(satellite, nodes + 1, gbps);
  return { firstArc, nextArc, heads, residuals };
}

/** The most that can flow from gateways to users, by Dinic's algorithm. */
export function maxFlow(ground: GroundGraph, links: LinkList, rateOf: LinkRate): MaxFlow {
  const { firstArc, nextArc, heads, residuals } = residualGraph(ground, links, rateOf);
  const source = ground.nodes;
  const sink = ground.nodes + 1;
  const levels = firstArc.slice();
  const queue = firstArc.slice();
  const path = firstArc.slice();

  /** Numbers the nodes by their hops from the source, and says whether the sink is among them. */
  function findLevels(): boolean {
    levels.fill(NONE);
    levels[source] = 0;
    queue[0] = source;
    for (let at = 0, end = 1; at < end; at++) {
      for (let arc = queue[at] === sink ? NONE : firstArc[queue[at]]; arc !== NONE; arc = nextArc[arc]) {
        if (residuals[arc] === 0 || levels[heads[arc]] !== NONE) continue;
        levels[heads[arc]] = levels[queue[at]] + 1;
        queue[end++] = heads[arc];
      }
    }
    return levels[sink] !== NONE;
  }

  function fillPath(length: number): number {
    let gbps = Infinity;
    for (let at = 0; at < length; at++) gbps = Math.min(gbps, residuals[path[at]]);
    for (let at = 0; at < length; at++) {
      residuals[path[at]] -= gbps;
      residuals[path[at] ^ 1] += gbps;
    }
    return gbps;
  }

  /** Fills every path that rises a level at each hop. Its last hop may come from any level, which saves rounds. */
  function blockingFlow(): number {
    const untried = firstArc.slice();
    let gbps = 0;
    for (let node = source, length = 0; untried[source] !== NONE; ) {
      const arc = untried[node];
      if (node === sink) {
        gbps += fillPath(length);
        node = source;
        length = 0;
      } else if (arc === NONE) {
        levels[node] = NONE;
        node = heads[path[--length] ^ 1];
      } else if (residuals[arc] > 0 && (heads[arc] === sink || levels[heads[arc]] === levels[node] + 1)) {
        path[length++] = arc;
        node = heads[arc];
      } else untried[node] = nextArc[arc];
    }
    return gbps;
  }

  let gbps = 0;
  while (findLevels()) gbps += blockingFlow();
  return { gbps, isFed: (satellite) => levels[satellite] !== NONE };
}
