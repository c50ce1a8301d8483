import { areEqual, maxDegree } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import { Kernel } from "../kernel/kernel.js";
import { linkWeightsM, type Snapshot } from "../snapshot.js";
import type { PackedSites } from "./packed.js";

/** The length of a path that does not exist. */
export const NO_PATH_M = 0x7fffffff;

/** What the kernel's table of distances was made from. */
type Basis = ArrayLike<number>[];

let latest: { kernel: Kernel; basis: Basis | null } | undefined;

/**
 * This thread's kernel for ground demand, holding the pairs and every site's distances. A search tries many batches
 * of moves on one topology, so the distances are kept for as long as they hold.
 */
export function siteKernelFor(space: Snapshot, ground: PackedSites, links: LinkList, extraM?: Uint32Array): Kernel {
  const { positionsEcefKm } = space;
  const { reachStarts, reach, pairs } = ground;
  const satellites = positionsEcefKm.length / 3;
  const degree = maxDegree(links, satellites);
  if (latest?.kernel.satellites !== satellites || latest.kernel.degree < degree) {
    latest = { kernel: new Kernel(satellites, degree), basis: null };
  }
  const { kernel, basis: before } = latest;
  const { wasm } = kernel;
  const count = pairs.demands.length;
  wasm.allocateGround(reachStarts.length - 1, reach.length / 2, count, links.length / 2);
  kernel.reserve(0);
  const { buffer } = wasm.memory;
  new Int32Array(buffer, wasm.reachStarts.value).set(reachStarts);
  new Uint32Array(buffer, wasm.reach.value).set(reach);
  new Int32Array(buffer, wasm.pairEnds.value).set(pairs.ends);
  new Float64Array(buffer, wasm.demands.value, count).set(pairs.demands);
  new Float64Array(buffer, wasm.perApartM.value, count).set(pairs.perApartM);
  new Float64Array(buffer, wasm.stands.value, count).fill(1).set(pairs.stands ?? []);

  const basis = [links.slice(), extraM?.slice() ?? [], positionsEcefKm, reachStarts, reach];
  if (before?.every((part, at) => part === basis[at] || areEqual(part, basis[at]))) return kernel;
  kernel.arrays.positions.set(positionsEcefKm);
  kernel.arrays.linkEnds.set(links);
  wasm.buildGraph(links.length / 2);
  if (extraM) kernel.setWeights(linkWeightsM(space, links, extraM));
  wasm.findSiteDistances();
  latest.basis = basis;
  return kernel;
}

export interface PairRoutes {
  /** By link, both directions added. */
  loads: Float64Array;
  /** By pair. */
  pathsM: Uint32Array;
  /** Two by pair: the length of its route each way. Under link weights, a tie can make the two differ. */
  waysM: Uint32Array;
  /** Two by pair: the links between satellites on its path, each way. */
  hops: Int32Array;
  longestLinkM: number;
}

export function routePairs(space: Snapshot, ground: PackedSites, links: LinkList, extraM?: Uint32Array): PairRoutes {
  const { wasm, arrays } = siteKernelFor(space, ground, links, extraM);
  const count = ground.pairs.demands.length;
  wasm.routePairs();
  return {
    loads: arrays.loads.slice(0, links.length / 2),
    pathsM: new Uint32Array(wasm.memory.buffer, wasm.pathsM.value, count).slice(),
    waysM: new Uint32Array(wasm.memory.buffer, wasm.waysM.value, 2 * count).slice(),
    hops: new Int32Array(wasm.memory.buffer, wasm.hops.value, 2 * count).slice(),
    longestLinkM: wasm.longestLinkM.value,
  };
}
