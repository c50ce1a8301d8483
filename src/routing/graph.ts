import FlatQueue from "flatqueue";
import type { LinkList } from "../model/rules.js";
import { linkLengthM, type Snapshot } from "./snapshot.js";

export interface Edge {
  to: number;
  lengthM: number;
  /** What routing adds up: the length, and the link's extra metres. */
  weightM: number;
  link: number;
}

/** Each satellite's edges, lowest-numbered neighbour first. */
export type Graph = Edge[][];

export function graphOf(snapshot: Snapshot, links: LinkList, extraM?: Uint32Array): Graph {
  const graph: Graph = Array.from(snapshot.levels, () => []);
  for (let link = 0; link < links.length / 2; link++) {
    const a = links[2 * link];
    const b = links[2 * link + 1];
    const lengthM = linkLengthM(snapshot, a, b);
    const weightM = lengthM + (extraM?.[link] ?? 0);
    graph[a].push({ to: b, lengthM, weightM, link });
    graph[b].push({ to: a, lengthM, weightM, link });
  }
  for (const edges of graph) edges.sort((x, y) => x.to - y.to);
  return graph;
}

export interface PathTree {
  /** The least sum of weights; `routeLengthsM` gives true lengths. Infinity where there is no path. */
  distancesM: Float64Array;
  /** The satellites that have a path, nearest first. */
  order: number[];
}

/** Dijkstra's algorithm, toward one destination. */
export function pathsTo(graph: Graph, destination: number): PathTree {
  const distancesM = new Float64Array(graph.length).fill(Infinity);
  const order: number[] = [];
  const queue = new FlatQueue<number>();
  distancesM[destination] = 0;
  queue.push(destination, 0);
  while (queue.length > 0) {
    const reachedM = queue.peekValue() as number;
    const satellite = queue.pop() as number;
    if (reachedM !== distancesM[satellite]) continue;
    order.push(satellite);
    for (const { to, weightM } of graph[satellite]) {
      if (reachedM + weightM >= distancesM[to]) continue;
      distancesM[to] = reachedM + weightM;
      queue.push(to, distancesM[to]);
    }
  }
  return { distancesM, order };
}

/** The edge to the lowest-numbered neighbour on a shortest path; none at the destination or without a path. */
export function nextHop(graph: Graph, { distancesM }: PathTree, satellite: number): Edge | undefined {
  if (distancesM[satellite] === Infinity) return undefined;
  return graph[satellite].find(({ to, weightM }) => distancesM[to] + weightM === distancesM[satellite]);
}

/** By satellite, the true length of its route: its distance, less the extra metres on the way. */
export function routeLengthsM(graph: Graph, tree: PathTree): Float64Array {
  const lengthsM = tree.distancesM.slice();
  for (const satellite of tree.order) {
    const hop = nextHop(graph, tree, satellite);
    if (hop) lengthsM[satellite] = lengthsM[hop.to] + hop.lengthM;
  }
  return lengthsM;
}
