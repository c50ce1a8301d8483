import {
  blocks,
  distances,
  EDGE,
  edgeListBytes,
  edgeLists,
  LANES,
  marks,
  NO_PATH,
  nobody,
  queue,
  ROW,
  ringMask,
} from "./memory";

export function clearDistances(rows: usize): void {
  const none = i32x4.splat(NO_PATH);
  for (let at = rows, end = rows + nobody; at < end; at += 16) v128.store(at, none);
}

/** Puts a satellite on the queue that `spreadDistances` starts from, and returns the queue's new length. */
export function startFrom(satellite: u32, length: u32): u32 {
  if (load<u8>(marks + satellite)) return length;
  store<u32>(queue + length * 4, satellite);
  store<u8>(marks + satellite, 1);
  return length + 1;
}

/** Fills `distances` for a block of satellites. */
export function findDistances(block: i32): void {
  clearDistances(distances);
  let starts: u32 = 0;
  for (let lane = 0; lane < LANES; lane++) {
    const destination = load<i32>(blocks + (block * LANES + lane) * 4);
    if (destination < 0) break;
    store<u32>(distances + destination * ROW + lane * 4, 0);
    starts = startFrom(destination, starts);
  }
  spreadDistances(distances, starts);
}

/** All lanes relax together, and a satellite is visited again when any improved. */
export function spreadDistances(rows: usize, starts: u32): void {
  // Globals are read from memory at each use, so the loop works on copies.
  const lists = edgeLists;
  const listBytes = edgeListBytes;
  const ring = queue;
  const mask = ringMask;
  const queued = marks;
  let tail = starts;

  for (let head: u32 = 0; head !== tail; head = (head + 1) & mask) {
    const satellite = load<u32>(ring + (head << 2));
    store<u8>(queued + satellite, 0);
    const row = rows + (satellite << 6);
    const here0 = v128.load(row);
    const here1 = v128.load(row, 16);
    const here2 = v128.load(row, 32);
    const here3 = v128.load(row, 48);
    const list = lists + satellite * listBytes;
    for (let edge = list + EDGE, last = list + load<u32>(list); edge <= last; edge += EDGE) {
      const toRow = load<u32>(edge);
      const to = rows + toRow;
      const length = v128.load32_splat(edge, 4);
      const old0 = v128.load(to);
      const old1 = v128.load(to, 16);
      const old2 = v128.load(to, 32);
      const old3 = v128.load(to, 48);
      const new0 = i32x4.min_u(old0, i32x4.add(here0, length));
      const new1 = i32x4.min_u(old1, i32x4.add(here1, length));
      const new2 = i32x4.min_u(old2, i32x4.add(here2, length));
      const new3 = i32x4.min_u(old3, i32x4.add(here3, length));
      v128.store(to, new0);
      v128.store(to, new1, 16);
      v128.store(to, new2, 32);
      v128.store(to, new3, 48);
      const low = v128.or(v128.xor(old0, new0), v128.xor(old1, new1));
      const high = v128.or(v128.xor(old2, new2), v128.xor(old3, new3));
      const improved = u32(v128.any_true(v128.or(low, high)));
      // Whether a neighbour improved cannot be predicted, so it joins the queue without a branch.
      const next = toRow >> 6;
      const waiting = u32(load<u8>(queued + next));
      store<u32>(ring + (tail << 2), next);
      store<u8>(queued + next, waiting | improved);
      tail = (tail + (improved & ~waiting)) & mask;
    }
  }
}
