import FlatQueue from "flatqueue";
import type { LinkList } from "../model/rules.js";
import { linkLengthM, type Snapshot } from "./snapshot.js";

export interface Edge {
  to: number;
  lengthM: number;
  link: number;
}

/** Each satellite's edges, lowest-numbered neighbour first. */
export type Graph = Edge[][];

export function graphOf(snapshot: Snapshot, links: LinkList): Graph {
  const graph: Graph = Array.from(snapshot.levels, () => []);
  for (let link = 0; link < links.length / 2; link++) {
    const [a, b] = [links[2 * link], links[2 * link + 1]];
    const lengthM = linkLengthM(snapshot, a, b);
    graph[a].push({ to: b, lengthM, link });
    graph[b].push({ to: a, lengthM, link });
  }
  for (const edges of graph) edges.sort((x, y) => x.to - y.to);
  return graph;
}

export interface PathTree {
  /** Infinity where there is no path. */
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
    for (const { to, lengthM } of graph[satellite]) {
      if (reachedM + lengthM >= distancesM[to]) continue;
      distancesM[to] = reachedM + lengthM;
      queue.push(to, distancesM[to]);
    }
  }
  return { distancesM, order };
}

/** The edge to the lowest-numbered neighbour on a shortest path; none at the destination or without a path. */
export function nextHop(graph: Graph, { distancesM }: PathTree, satellite: number): Edge | undefined {
  if (distancesM[satellite] === Infinity) return undefined;
  return graph[satellite].find(({ to, lengthM }) => distancesM[to] + lengthM === distancesM[satellite]);
}
