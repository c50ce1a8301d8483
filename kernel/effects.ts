// Turns a rerouted tree into changes of load and of path lengths, and puts the old tree back.
import { byRoute } from "./demand";
import {
  chances,
  distances,
  flows,
  longest,
  NO_PATH,
  nobody,
  notes,
  owns,
  parents,
  queue,
  ROW,
  touched,
  vias,
  walks,
} from "./memory";
import { FORGONE } from "./nearby";
import { IS_TOUCHED, NEW_CHILDREN, NEW_FLOW, NEW_PARENT, NEW_VIA, OLD_DISTANCE, touchedEnd } from "./reroute";
import { MIN_TAIL_SHARE } from "./stats";

/** Keeps sums of tails exact in an f64; the longest path is reported apart from them. */
export const MAX_TAIL_SHARE: f32 = 1.2;

export let loadScale: f32 = 0;
export let tailScale: f32 = 0;
export let perLongestM: f32 = 0;

/** Changes are summed as whole numbers of these scales, so that sums do not depend on their order. */
export function setEffectScales(load: f32, tail: f32, longestM: f32): void {
  loadScale = load;
  tailScale = tail;
  perLongestM = 1 / longestM;
}

function add(at: usize, amount: i32): void {
  store<i32>(at, load<i32>(at) + amount);
}

function scaled(flow: f32): i32 {
  return i32(nearest(flow * loadScale));
}

/**
 * Adds to `changes`, an i32 by link, what changes on the links that leave touched satellites. Flow that passes on to
 * untouched ones is listed at `firstWalk`, as a row with its lane and an amount; the list's new end is returned.
 * The fourth of the move's `sums` gains the rerouted demand, which no link's rise can exceed.
 */
export function addLoadChanges(changes: usize, sums: usize, lane: u32, destination: i32, firstWalk: usize): usize {
  const perChance = f32(1) / load<f32>(chances + destination * 4);
  const note = notes;
  const end = touchedEnd;
  let walk = firstWalk;
  let rerouted: i64 = 0;
  for (let at = touched; at < end; at += 4) {
    const here = load<u32>(at);
    const flow = scaled(load<f32>(flows + lane + here));
    const parent = load<u32>(parents + lane + here);
    add(changes + (load<u32>(vias + lane + here) << 2), -flow);
    store<u32>(walk, parent | lane);
    store<i32>(walk, -flow, 4);
    walk += (1 - load<u32>(note + parent, IS_TOUCHED)) << 3;

    const distance = load<u32>(distances + lane + here);
    let own = load<f32>(owns + lane + here);
    const forgone = load<f32>(note + here, FORGONE);
    if (forgone > 0) {
      // The pair now counts for more here. The old flows lack that extra, so it leaves the old path by a walk.
      const extra = own * forgone * perChance;
      const before = load<u32>(note + here, OLD_DISTANCE);
      store<u32>(walk, here | lane);
      store<i32>(walk, -scaled(byRoute ? extra / (f32(before) * 0.001) : extra), 4);
      walk += u32(before !== NO_PATH) << 3;
      own += extra;
    }
    if (byRoute) own /= f32(distance) * 0.001;
    const sent = select(0, scaled(own), distance === NO_PATH);
    rerouted += sent;
    store<i32>(note + here, sent, NEW_FLOW);
    add(note + load<u32>(note + here, NEW_PARENT) + NEW_CHILDREN, 1);
  }
  store<f64>(sums, load<f64>(sums, 24) + f64(rerouted), 24);

  let tail = queue;
  for (let at = touched; at < end; at += 4) {
    store<u32>(tail, load<u32>(at));
    tail += u32(load<i32>(note + load<u32>(at), NEW_CHILDREN) === 0) << 2;
  }
  for (let head = queue; head < tail; head += 4) {
    const here = note + load<u32>(head);
    const flow = load<i32>(here, NEW_FLOW);
    const parent = load<u32>(here, NEW_PARENT);
    const above = note + parent;
    const inside = load<u32>(above, IS_TOUCHED);
    add(changes + (load<u32>(here, NEW_VIA) << 2), flow);
    // An untouched satellite's note is reset before use, so both cases can be written with no branch.
    add(above + NEW_FLOW, flow);
    add(above + NEW_CHILDREN, -1);
    store<u32>(tail, parent);
    tail += (inside & u32(load<i32>(above, NEW_CHILDREN) === 0)) << 2;
    store<u32>(walk, parent | lane);
    store<i32>(walk, flow, 4);
    walk += (1 - inside) << 3;
  }
  return walk;
}

/** Adds each listed amount to every link from its row to the destination. All take a step at a time, together. */
export function addWalks(changes: usize, walksEnd: usize): void {
  const parent = parents;
  const via = vias;
  const none = nobody;
  for (let end = walksEnd; end > walks; ) {
    let kept = walks;
    for (let walk = walks; walk < end; walk += 8) {
      const at = load<u32>(walk);
      const amount = load<i32>(walk, 4);
      const up = load<u32>(parent + at);
      add(changes + (load<u32>(via + at) << 2), amount);
      store<u32>(kept, up | (at & (ROW - 1)));
      store<i32>(kept, amount, 4);
      kept += u32(up !== none) << 3;
    }
    end = kept;
  }
}

function longestInLane(lane: u32): u32 {
  let most: u32 = 0;
  for (let at = distances + lane, end = at + nobody; at < end; at += ROW) {
    const distance = load<u32>(at);
    most = max(most, distance === NO_PATH ? 0 : distance);
  }
  return most;
}

/**
 * Adds to the first three of a move's `sums`: the longest path in metres, the change in the tail, and the change in
 * unreachable (ordered) pairs. Then restores the old distances.
 */
export function addPathChanges(sums: usize, lane: u32, destination: i32): void {
  const farthest = load<u32>(longest + destination * 8, 4) << 6;
  let most = load<u32>(notes + farthest, IS_TOUCHED) ? longestInLane(lane) : load<u32>(longest + destination * 8);
  const chance = load<f32>(chances + destination * 4);
  let tail: f32 = 0;
  let unreached = 0;
  for (let at = touched, end = touchedEnd; at < end; at += 4) {
    const here = load<u32>(at);
    const before = load<u32>(notes + here, OLD_DISTANCE);
    const after = load<u32>(distances + lane + here);
    store<u32>(distances + lane + here, before);
    store<u32>(notes + here, 0, IS_TOUCHED);
    unreached += i32(after === NO_PATH) - i32(before === NO_PATH);
    most = max(most, after === NO_PATH ? 0 : after);

    let both = i32x4.replace_lane(i32x4.splat(before), 1, after);
    both = f32x4.convert_i32x4_s(v128.andnot(both, i32x4.eq(both, i32x4.splat(NO_PATH))));
    both = f32x4.pmax(f32x4.mul(both, f32x4.splat(perLongestM)), f32x4.splat(MIN_TAIL_SHARE));
    both = f32x4.pmin(both, f32x4.splat(MAX_TAIL_SHARE));
    both = f32x4.mul(both, both);
    both = f32x4.mul(both, both);
    both = f32x4.mul(both, both);
    both = f32x4.mul(both, both);
    both = f32x4.mul(both, both);
    both = f32x4.mul(both, both);
    const chanceHere = load<f32>(chances + (here >> 4)) - load<f32>(notes + here, FORGONE);
    tail += (f32x4.extract_lane(both, 1) - f32x4.extract_lane(both, 0)) / (chance + chanceHere);
  }
  store<f64>(sums, max(load<f64>(sums), f64(most)));
  store<f64>(sums, load<f64>(sums, 8) + f64(nearest(tail * tailScale)), 8);
  store<f64>(sums, load<f64>(sums, 16) + unreached, 16);
}
