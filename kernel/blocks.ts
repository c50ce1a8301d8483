import { edgeList } from "./graph";
import { blocks, EDGE, LANES, marks, queue, ROW, satellites, wanted } from "./memory";

/** Takes wanted satellites into the open block, nearest to `seed` first, until it is full. */
function fillBlock(seed: i32, placedBefore: i32): i32 {
  let placed = placedBefore;
  let tail = 1;
  store<i32>(queue, seed);
  store<u8>(marks + seed, 1);
  for (let head = 0; head < tail; head++) {
    const satellite = load<i32>(queue + head * 4);
    if (load<u8>(wanted + satellite)) {
      store<u8>(wanted + satellite, 0);
      store<i32>(blocks + placed * 4, satellite);
      if (++placed % LANES === 0) break;
    }
    const list = edgeList(satellite * ROW);
    for (let edge = list + EDGE, last = list + load<u32>(list); edge <= last; edge += EDGE) {
      const next = load<u32>(edge) >> 6;
      store<u32>(queue + tail * 4, next);
      tail += 1 - load<u8>(marks + next);
      store<u8>(marks + next, 1);
    }
  }
  for (let at = 0; at < tail; at++) store<u8>(marks + load<i32>(queue + at * 4), 0);
  return placed;
}

/**
 * Groups the wanted destinations into blocks of neighbours, whose paths mostly run alike and so settle together.
 * Clears `wanted`, and returns the number of blocks.
 */
export function groupDestinations(): i32 {
  let placed = 0;
  for (let seed = 0; seed < satellites; seed++) if (load<u8>(wanted + seed)) placed = fillBlock(seed, placed);
  for (; placed % LANES !== 0; placed++) store<i32>(blocks + placed * 4, -1);
  return placed / LANES;
}
