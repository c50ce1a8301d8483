import { type Edge, type Graph, graphOf, nextHop, pathsTo } from "../../routing/graph.js";
import { type Scene, sceneOf } from "../../routing/scene.js";
import type { Problem } from "../../search/problem.js";
import type { Frame } from "../data.js";
import { unpack } from "../packing.js";
import { linksAt, type RunTable, type StateLinks } from "../run-table.js";
import type { Places } from "./places.js";

/** A frame, unpacked. Places and routes come from the code that made the plan. */
export interface Snapshot extends StateLinks {
  frame: Frame;
  scene: Scene;
  /** Of the satellites and then the sites. */
  placesEcefKm: Float64Array;
  graph: Graph;
  loads: Float32Array;
}

export function snapshotOf(problem: Problem, places: Places, table: RunTable, frame: Frame): Snapshot {
  const up = linksAt(table, frame.state);
  const scene = sceneOf(problem, frame.state);
  const loads = new Float32Array(unpack(frame.loads));
  return { ...up, frame, scene, placesEcefKm: places.positionsEcefKm(scene), graph: graphOf(scene, up.links), loads };
}

export function isNew({ frame, firstStates }: Snapshot, link: number): boolean {
  return frame.state > 0 && firstStates[link] === frame.state;
}

/** The hops that traffic takes; none where there is no route. */
export function routeOf({ graph }: Snapshot, from: number, to: number): Edge[] {
  const tree = pathsTo(graph, to);
  const hops: Edge[] = [];
  for (let hop = nextHop(graph, tree, from); hop; hop = nextHop(graph, tree, hop.to)) hops.push(hop);
  return hops;
}
