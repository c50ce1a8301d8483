// What the mean path, stretch and hops between satellites need. It is worked out only where an objective asks for it.
import { byRoute, groundKm } from "./demand";
import { loadScale } from "./effects";
import { sumOfLanes } from "./flows";
import { links } from "./graph";
import {
  blockSums,
  chances,
  changes,
  distances,
  flows,
  MOVE_LINKS,
  NO_PATH,
  nearness,
  notes,
  owns,
  places,
  ROW,
  satellites,
  targets,
  touched,
} from "./memory";
import { FORGONE } from "./nearby";
import { OLD_DISTANCE, touchedEnd } from "./reroute";

export let withMeans: bool = false;

export function setMeans(wanted: bool): void {
  withMeans = wanted;
}

/** Fills `nearness` and the sixth of the block's `blockSums`, demand times stretch. Runs while `flows` is own demand. */
export function blockStretch(block: i32): void {
  let sum: f64 = 0;
  for (let satellite = 0; satellite < satellites; satellite++) {
    let lanes = f32x4.splat(0);
    for (let quarter: u32 = 0; quarter < ROW; quarter += 16) {
      const at = satellite * ROW + quarter;
      const near = f32x4.div(f32x4.splat(1), groundKm(places + satellite * 16, targets + quarter));
      v128.store(nearness + at, near);
      const metres = f32x4.convert_i32x4_s(v128.load(distances + at));
      lanes = f32x4.add(lanes, f32x4.mul(f32x4.mul(v128.load(flows + at), metres), near));
    }
    sum += sumOfLanes(lanes);
  }
  store<f64>(blockSums + block * 64, sum / 1000, 40);
}

function sent(own: f64, distanceM: u32): f64 {
  if (distanceM === NO_PATH) return 0;
  return byRoute ? (1000 * own) / f64(distanceM) : own;
}

/** Adds the changes in demand, in demand times km and in demand times stretch to a move's `sums`. */
export function addMeanChanges(sums: usize, lane: u32, destination: i32): void {
  const chance = load<f32>(chances + destination * 4);
  let demand: f64 = 0;
  let km: f64 = 0;
  let stretch: f64 = 0;
  for (let at = touched; at < touchedEnd; at += 4) {
    const here = load<u32>(at);
    const own = f64(load<f32>(owns + lane + here) * (1 + load<f32>(notes + here, FORGONE) / chance));
    const beforeM = load<u32>(notes + here, OLD_DISTANCE);
    const afterM = load<u32>(distances + lane + here);
    const moreKm = (sent(own, afterM) * f64(afterM) - sent(own, beforeM) * f64(beforeM)) / 1000;
    demand += sent(own, afterM) - sent(own, beforeM);
    km += moreKm;
    stretch += moreKm * f64(load<f32>(nearness + lane + here));
  }
  store<f64>(sums, load<f64>(sums, 32) + nearest(demand * loadScale), 32);
  store<f64>(sums, load<f64>(sums, 40) + nearest(km * loadScale), 40);
  store<f64>(sums, load<f64>(sums, 48) + nearest(stretch * loadScale), 48);
}

/** Demand times hops is the sum of all loads. */
export function addHopChange(sums: usize): void {
  let sum: i64 = 0;
  for (let link = 0; link < links + MOVE_LINKS; link++) sum += load<i32>(changes + link * 4);
  store<f64>(sums, load<f64>(sums, 56) + f64(sum), 56);
}
