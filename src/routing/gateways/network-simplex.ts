import type { Arc } from "./ground-graph.js";
import { SpanningTree } from "./spanning-tree.js";

/**
 * By arc, the flow that meets as much of the nodes' demands as can be met, over the least length. It all comes from
 * the node after the last of `demandsGbps`. A node with a demand must have no arc out of it.
 *
 * This is the network simplex method. Each node starts on an artificial arc from the source, longer than any path,
 * and what stays on those is unmet. Sums of the rates, and of the lengths, must be exact.
 */
export function minCostFlow(demandsGbps: Float64Array, real: Arc[]): Float64Array {
  const source = demandsGbps.length;
  const artificialM = 1 + source * real.reduce((most, { lengthM }) => Math.max(most, lengthM), 0);
  const all = real.concat(
    Array.from(demandsGbps, (_, to) => ({ from: source, to, gbps: Infinity, lengthM: artificialM })),
  );
  const tails = Int32Array.from(all, ({ from }) => from);
  const heads = Int32Array.from(all, ({ to }) => to);
  const capacities = Float64Array.from(all, ({ gbps }) => gbps);
  const lengthsM = Float64Array.from(all, ({ lengthM }) => lengthM);
  const flows = new Float64Array(all.length);
  flows.set(demandsGbps, real.length);
  // The way in which an arc's flow may change: 1 if it is empty, −1 if it is full, and 0 in the tree.
  const ways = new Int8Array(all.length).fill(1, 0, real.length);
  const tree = new SpanningTree(source, real.length, artificialM);
  const { parents, arcs, potentials } = tree;
  const blockSize = Math.ceil(Math.sqrt(all.length));
  let cursor = 0;

  /** The arc that saves most, in the next block that has one that saves anything; −1 at the optimum. */
  function entering(): number {
    let best = -1;
    let bestM = 0;
    for (let seen = 0; seen < ways.length && best < 0; ) {
      const end = Math.min(ways.length, cursor + blockSize);
      for (let arc = cursor; arc < end; arc++) {
        const changeM = ways[arc] * (lengthsM[arc] + potentials[tails[arc]] - potentials[heads[arc]]);
        if (changeM >= bestM) continue;
        best = arc;
        bestM = changeM;
      }
      seen += end - cursor;
      cursor = end % ways.length;
    }
    return best;
  }

  /** 1 if the node's arc points down to it, or −1. */
  const downward = (node: number): number => (heads[arcs[node]] === node ? 1 : -1);
  const room = (arc: number, way: number): number => (way > 0 ? capacities[arc] - flows[arc] : flows[arc]);

  /** Sends flow round the arc's cycle. Of the arcs that block it, the first from the apex leaves, which rules out cycling. */
  function pivot(arc: number): void {
    const way = ways[arc];
    const from = way > 0 ? tails[arc] : heads[arc];
    const to = way > 0 ? heads[arc] : tails[arc];
    const apex = tree.commonAncestor(from, to);
    let gbps = capacities[arc];
    let top = -1;
    let inner = from;
    for (let node = from; node !== apex; node = parents[node]) {
      if (room(arcs[node], downward(node)) > gbps) continue;
      gbps = room(arcs[node], downward(node));
      top = node;
    }
    for (let node = to; node !== apex; node = parents[node]) {
      if (room(arcs[node], -downward(node)) >= gbps) continue;
      gbps = room(arcs[node], -downward(node));
      top = node;
      inner = to;
    }
    flows[arc] += way * gbps;
    for (let node = from; node !== apex; node = parents[node]) flows[arcs[node]] += downward(node) * gbps;
    for (let node = to; node !== apex; node = parents[node]) flows[arcs[node]] -= downward(node) * gbps;
    ways[arc] = top < 0 ? -way : 0;
    if (top < 0) return;
    ways[arcs[top]] = flows[arcs[top]] === 0 ? 1 : -1;
    const reducedM = lengthsM[arc] + potentials[tails[arc]] - potentials[heads[arc]];
    tree.move(top, inner, from + to - inner, arc, inner === heads[arc] ? reducedM : -reducedM);
  }

  for (let arc = entering(); arc >= 0; arc = entering()) pivot(arc);
  return flows.subarray(0, real.length);
}
