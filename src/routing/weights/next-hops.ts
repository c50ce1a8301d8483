// How much of the satellites' forwarding tables changes from one state to the next.

import { maxDegree } from "../../links/link-list.js";
import { graphOf, nextHop, pathsTo } from "../graph.js";
import { Kernel, LANES, MAX_PATH_M } from "../kernel/kernel.js";
import type { Network } from "../network.js";
import { linkWeightsM, type Snapshot } from "../snapshot.js";

/** All that a state's next hops follow from. */
type RoutedState = Network & { snapshot: Snapshot };

/** Of the next hops that exist in both states, one for each satellite and each other satellite, the share that differ. */
export function nextHopsChangedPlain(before: RoutedState, after: RoutedState): number {
  const graphs = [before, after].map(({ snapshot, links, extraM }) => graphOf(snapshot, links, extraM));
  let changed = 0;
  let all = 0;
  for (const destination of graphs[0].keys()) {
    const trees = graphs.map((graph) => pathsTo(graph, destination));
    for (const satellite of trees[0].order) {
      const [old, now] = graphs.map((graph, at) => nextHop(graph, trees[at], satellite));
      if (!old || !now) continue;
      all++;
      if (old.to !== now.to) changed++;
    }
  }
  return changed / all || 0;
}

/** The kernel names a satellite by this times its index. */
const ROW_BYTES = 4 * LANES;

let latest: Kernel[] = [];

/** The same on two kernels, a block of destinations at a time, so that no whole table is held. */
export function nextHopsChanged(before: RoutedState, after: RoutedState): number {
  const satellites = before.snapshot.levels.length;
  const degree = Math.max(maxDegree(before.links, satellites), maxDegree(after.links, satellites));
  if (latest[0]?.satellites !== satellites || latest[0].degree < degree) {
    latest = [new Kernel(satellites, degree), new Kernel(satellites, degree)];
  }
  const [old, now] = latest;
  let blocks = 0;
  let heaviestLinkM = 0;
  for (const [at, { snapshot, links, extraM }] of [before, after].entries()) {
    const weightsM = linkWeightsM(snapshot, links, extraM);
    latest[at].setSnapshot(snapshot);
    blocks = latest[at].setTopology(links);
    latest[at].setWeights(weightsM);
    heaviestLinkM = weightsM.reduce((most, weightM) => Math.max(most, weightM), heaviestLinkM);
  }
  old.arrays.blocks.set(now.arrays.blocks);

  const oldHops = old.arrays.parents;
  const newHops = now.arrays.parents;
  const nobody = ROW_BYTES * satellites;
  let changed = 0;
  let all = 0;
  for (let block = 0; block < blocks; block++) {
    const heaviestRouteM = Math.max(old.wasm.findNextHops(block), now.wasm.findNextHops(block));
    if (heaviestRouteM + heaviestLinkM >= MAX_PATH_M) return nextHopsChangedPlain(before, after);
    for (let at = 0; at < oldHops.length; at++) {
      const inBoth = +(oldHops[at] !== nobody) & +(newHops[at] !== nobody);
      all += inBoth;
      changed += inBoth & +(oldHops[at] !== newHops[at]);
    }
  }
  return changed / all || 0;
}
