import FlatQueue from "flatqueue";
import type { LinkList } from "../model/rules.js";
import type { GroundLink } from "./sites/snapshot.js";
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

/** The `link` of an edge between a place and a satellite. */
export const GROUND_LINK = -1;

/**
 * The graph with places after its satellites, so that on a tie a satellite prefers another satellite to the ground.
 * Edges lead from places and never to them, which is why no place relays.
 */
export function withPlaces(graph: Graph, groundLinks: GroundLink[][]): Graph {
  const upward = groundLinks.map((own) =>
    own.map(({ satellite, lengthM }) => ({ to: satellite, lengthM, weightM: lengthM, link: GROUND_LINK })),
  );
  return [...graph, ...upward];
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

/** The edge on which a place sends up: to the lowest-numbered satellite on a shortest path. None without a path. */
export function firstHop(graph: Graph, { distancesM }: PathTree, place: number): Edge | undefined {
  let best: Edge | undefined;
  let bestM = Infinity;
  for (const edge of graph[place]) {
    if (edge.weightM + distancesM[edge.to] >= bestM) continue;
    best = edge;
    bestM = edge.weightM + distancesM[edge.to];
  }
  return best;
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
