import { byRoute, findDemand, setByRoute } from "./demand";
import { findDistances } from "./distances";
import { addLoads, findParents, gatherFlows, noLink } from "./flows";
import { blockStretch, withMeans } from "./means";
import { blockSums, flows, lengths, nobody, owns, weights } from "./memory";
import { tryMove } from "./moves";
import { blockStats } from "./stats";
import { findTrueLengths, heaviestRoute, orderTrees, passFlows, putOnEdges } from "./weights";

export { groupDestinations } from "./blocks";
export { setDemand } from "./demand";
export { setEffectScales } from "./effects";
export { buildGraph, longestLinkM, shortestLinkM } from "./graph";
export {
  allocateGround,
  demands,
  hops,
  pairEnds,
  pathsM,
  perApartM,
  reach,
  reachStarts,
  stands,
  waysM,
} from "./ground/memory";
export { tryGroundMoves } from "./ground/moves";
export { findSiteDistances, routePairs } from "./ground/paths";
export { setMeans } from "./means";
export {
  allocate,
  blockSums,
  blocks,
  chances,
  linkEnds,
  loads,
  longest,
  parents,
  places,
  positions,
  spare,
  tails,
  wanted,
  weights,
} from "./memory";
export { applyWeights } from "./weights";

/** Routes all demand to one block of destinations, and adds it to the loads. */
export function routeBlock(block: i32, loadScale: f64): void {
  findDistances(block);
  findDemand(block);
  findParents();
  blockStats(block);
  if (withMeans) blockStretch(block);
  gatherFlows();
  addLoads(loadScale);
}

/** The same, after applyWeights. The seventh of its `blockSums` is the weight of its heaviest route. */
export function routeWeightedBlock(block: i32, loadScale: f64): void {
  findDistances(block);
  store<f64>(blockSums + block * 64, heaviestRoute(), 48);
  findDemand(block);
  findParents();
  const orderEnd = orderTrees();
  findTrueLengths(orderEnd);
  blockStats(block);
  if (withMeans) blockStretch(block);
  passFlows(orderEnd);
  addLoads(loadScale);
}

/** Adds only the loads of routing by `weights`. Demand is that of the shortest paths, whatever the routes. */
export function loadBlock(block: i32, loadScale: f64): void {
  const wasByRoute = byRoute;
  findDemand(block);
  if (byRoute) {
    putOnEdges(lengths);
    findNextHops(block);
    memory.copy(owns, flows, nobody);
    putOnEdges(weights);
  }
  setByRoute(false);
  findDistances(block);
  findParents();
  setByRoute(wasByRoute);
  gatherFlows();
  addLoads(loadScale);
}

/** Fills `parents` for one block of destinations, and returns the weight of its heaviest route. */
export function findNextHops(block: i32): i32 {
  findDistances(block);
  findParents();
  return heaviestRoute();
}

/** Tries `count` moves on the block just routed. Each has a row of `changes` and eight f64 `sums`. */
export function tryMoves(block: i32, count: i32, moves: usize, changes: usize, sums: usize, nearRings: i32): void {
  const rowBytes = noLink() * 4;
  for (let move = 0; move < count; move++)
    tryMove(block, moves + move * 24, changes + move * rowBytes, sums + move * 64, nearRings);
}
