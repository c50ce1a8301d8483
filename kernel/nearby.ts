// A destination beside a move reroutes much of its tree: slow to follow, and in a sample it is all or nothing. Its
// pairs can be seen as well from their far ends, where each is one leaf among many. So a rough trial passes over such
// destinations and counts their traffic at the other end. Only pairs with both ends nearby are lost.
import { edgeList } from "./graph";
import { chances, EDGE, linkEnds, MOVE_LINKS, nearby, notes, ROW } from "./memory";

/** An f32 in a note: the chance of being sampled that a satellite gives up by being nearby, or 0. */
export const FORGONE: usize = 28;
const IS_NEARBY: usize = 32;

let nearbyEnd: usize = 0;

function include(row: u32): void {
  if (load<u32>(notes + row, IS_NEARBY)) return;
  const chance = load<f32>(chances + (row >> 4));
  store<u32>(notes + row, 1, IS_NEARBY);
  // One that is sure to be sampled adds no noise.
  store<f32>(notes + row, chance < 1 ? chance : 0, FORGONE);
  store<u32>(nearbyEnd, row);
  nearbyEnd += 4;
}

/** Marks the ends of a move's links, and then their neighbours, in so many rings in all. */
export function markNearby(move: usize, rings: i32): void {
  nearbyEnd = nearby;
  if (rings === 0) return;
  for (let part = 0; part < MOVE_LINKS; part++) {
    const link = load<i32>(move + part * 4);
    for (let end = 0; end < 2; end++) {
      const added = load<i32>(move + part * 8 + end * 4, 8);
      if (link >= 0) include(load<u32>(linkEnds + link * 8 + end * 4) * ROW);
      if (added >= 0) include(added * ROW);
    }
  }
  let at = nearby;
  for (let ring = 1; ring < rings; ring++) {
    for (const end = nearbyEnd; at < end; at += 4) {
      const list = edgeList(load<u32>(at));
      for (let edge = list + EDGE, last = list + load<u32>(list); edge <= last; edge += EDGE) include(load<u32>(edge));
    }
  }
}

export function clearNearby(): void {
  for (let at = nearby; at < nearbyEnd; at += 4) store<u64>(notes + load<u32>(at), 0, FORGONE);
}
