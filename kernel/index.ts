import { findDemand } from "./demand";
import { findDistances } from "./distances";
import { blockFigures } from "./figures";
import { addLoads, findParents, gatherFlows, noLink } from "./flows";
import { tryMove } from "./moves";

export { groupDestinations } from "./blocks";
export { setDemand } from "./demand";
export { setEffectScales } from "./effects";
export { buildGraph, longestLinkM, shortestLinkM } from "./graph";
export {
  allocate,
  blockSums,
  blocks,
  chances,
  linkEnds,
  loads,
  longest,
  places,
  positions,
  spare,
  tails,
  wanted,
} from "./memory";

/** Routes all demand to one block of destinations, and adds it to the loads. */
export function routeBlock(block: i32, loadScale: f64): void {
  findDistances(block);
  findDemand(block);
  findParents();
  blockFigures(block);
  gatherFlows();
  addLoads(loadScale);
}

/** Tries `count` moves on the block just routed. Each has a row of `changes` and four f64 `sums`. */
export function tryMoves(block: i32, count: i32, moves: usize, changes: usize, sums: usize, nearRings: i32): void {
  const rowBytes = noLink() * 4;
  for (let move = 0; move < count; move++)
    tryMove(block, moves + move * 24, changes + move * rowBytes, sums + move * 32, nearRings);
}
