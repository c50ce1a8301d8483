import { sumOfLanes } from "./flows";
import { blockSums, blocks, distances, flows, LANES, longest, NO_PATH, nobody, ROW, tails } from "./memory";

/** Paths shorter than this share of the longest add nothing that matters to the tail, and would underflow. */
export const MIN_TAIL_SHARE: f32 = 0.5;

function farthestOfLanes(block: i32, quarter: u32): u32 {
  const none = i32x4.splat(NO_PATH);
  let most = i32x4.splat(-1);
  let who = i32x4.splat(0);
  for (let row: u32 = 0, end = nobody; row < end; row += ROW) {
    const distance = v128.load(distances + row + quarter);
    const reached = v128.or(distance, i32x4.eq(distance, none));
    who = v128.bitselect(i32x4.splat(row >> 6), who, i32x4.gt_s(reached, most));
    most = i32x4.max_s(most, reached);
  }
  // Nobody's row is free to unpack the lanes in.
  const unpacked = distances + nobody;
  v128.store(unpacked, most);
  v128.store(unpacked, who, 16);
  let blockMost: u32 = 0;
  for (let lane: u32 = 0; lane < 16; lane += 4) {
    const destination = load<i32>(blocks + block * ROW + quarter + lane);
    if (destination < 0) break;
    store<u32>(longest + destination * 8, load<u32>(unpacked + lane));
    store<u32>(longest + destination * 8, load<u32>(unpacked + lane, 16), 4);
    blockMost = max(blockMost, load<u32>(unpacked + lane));
  }
  return blockMost;
}

/**
 * Fills `longest` and `tails`, and five of the block's `blockSums`: its longest path in metres, its demand, that
 * demand times its paths in metres, its unreachable (ordered) pairs, and its tail, Σ (path / longest)⁶⁴.
 * Runs while `flows` holds own demand only.
 */
export function blockStats(block: i32): void {
  let most: u32 = 1;
  for (let quarter: u32 = 0; quarter < ROW; quarter += 16) most = max(most, farthestOfLanes(block, quarter));
  const perMost = f32x4.splat(1 / f32(most));
  const unpacked = distances + nobody;
  let demand: f64 = 0;
  let demandM: f64 = 0;
  let unreached: f64 = 0;
  let tail: f64 = 0;
  for (let quarter: u32 = 0; quarter < ROW; quarter += 16) {
    let laneUnreached = i32x4.splat(0);
    let laneTail = f32x4.splat(0);
    // Sums in f32 are flushed every 64 rows, so that their error does not grow with the constellation.
    for (let start: u32 = 0; start < nobody; start += 64 * ROW) {
      let sent = f32x4.splat(0);
      let sentM = f32x4.splat(0);
      for (let at = start + quarter, end = min(nobody, start + 64 * ROW); at < end; at += ROW) {
        const distance = v128.load(distances + at);
        const lost = i32x4.eq(distance, i32x4.splat(NO_PATH));
        const metres = f32x4.convert_i32x4_s(v128.andnot(distance, lost));
        const own = v128.load(flows + at);
        sent = f32x4.add(sent, own);
        sentM = f32x4.add(sentM, f32x4.mul(own, metres));
        laneUnreached = i32x4.sub(laneUnreached, lost);
        let power = f32x4.pmax(f32x4.mul(metres, perMost), f32x4.splat(MIN_TAIL_SHARE));
        power = f32x4.mul(power, power);
        power = f32x4.mul(power, power);
        power = f32x4.mul(power, power);
        power = f32x4.mul(power, power);
        power = f32x4.mul(power, power);
        laneTail = f32x4.add(laneTail, f32x4.mul(power, power));
      }
      demand += sumOfLanes(sent);
      demandM += sumOfLanes(sentM);
    }
    v128.store(unpacked, laneUnreached);
    v128.store(unpacked, laneTail, 16);
    for (let lane: u32 = 0; lane < 16; lane += 4) {
      const destination = load<i32>(blocks + block * LANES * 4 + quarter + lane);
      if (destination < 0) break;
      unreached += load<i32>(unpacked + lane);
      tail += load<f32>(unpacked + lane, 16);
      store<f32>(tails + destination * 4, load<f32>(unpacked + lane, 16));
    }
  }
  const sums = blockSums + block * 64;
  store<f64>(sums, most);
  store<f64>(sums, demand, 8);
  store<f64>(sums, demandM, 16);
  store<f64>(sums, unreached, 24);
  store<f64>(sums, tail, 32);
}
