// A move changes only the pairs that used a link it drops, and those that a link it adds could serve better.
// A path across both of a move's new links is not looked for, so a trial may think a little too ill of a move.
import { lengthM, links } from "../graph";
import { MOVE_LINKS, NO_PATH, ROW } from "../memory";
import { detourFromSatellite, detourFromSite, listDetour, resetDetours, setDropped } from "./detour";
import { movePair } from "./effects";
import {
  acrossEnds,
  distancesOf,
  lastUses,
  pairEnds,
  pairs,
  pathsM,
  routeBytes,
  routes,
  sites,
  toEnds,
  triedFor,
} from "./memory";
import { EARLIER_USE, listSteps, STEP_PAIR } from "./steps";

/** Distances are cut to this where three are added, so that the sum cannot wrap round. */
const FAR: u32 = 0x3fffffff;

let firstM: u32 = 0;
let secondM: u32 = 0;

function endRow(move: usize, end: i32): u32 {
  return max(0, load<i32>(move + end * 4, 8)) * ROW;
}

function addedLengthM(move: usize, part: i32): u32 {
  const a = load<i32>(move + part * 8, 8);
  return a < 0 ? FAR : lengthM(a, load<i32>(move + part * 8, 12));
}

/** Fills `toEnds` and `acrossEnds`: one site's first plus another's second is a lower bound for each new link, each way. */
function measureEnds(move: usize): void {
  firstM = addedLengthM(move, 0);
  secondM = addedLengthM(move, 1);
  const lengths = i32x4(firstM, firstM, secondM, secondM);
  const a = endRow(move, 0);
  const b = endRow(move, 1);
  const c = endRow(move, 2);
  const d = endRow(move, 3);
  for (let site = 0; site < sites; site++) {
    const rows = distancesOf(site);
    const found = i32x4(load<i32>(rows + a), load<i32>(rows + b), load<i32>(rows + c), load<i32>(rows + d));
    const near = i32x4.min_u(found, i32x4.splat(FAR));
    v128.store(toEnds + site * 16, near);
    v128.store(acrossEnds + site * 16, i32x4.add(i32x4.shuffle(near, near, 1, 0, 3, 2), lengths));
  }
}

function tryPair(pair: i32, isCut: bool, move: usize, changes: usize, sums: usize): void {
  const from = load<i32>(pairEnds + pair * 8);
  const to = load<i32>(pairEnds + pair * 8, 4);
  let bestM = isCut ? detourFromSite(to, distancesOf(from)) : load<u32>(pathsM + pair * 4);
  let best = routes;
  let bestEnd = isCut && bestM !== NO_PATH ? listDetour(best) : best;
  let changed = isCut;
  for (let end = 0; end < 2 * MOVE_LINKS; end++) {
    const acrossM = load<u32>(acrossEnds + to * 16 + end * 4);
    if (load<u32>(toEnds + from * 16 + end * 4) + acrossM >= min(bestM, FAR)) continue;
    const upM = detourFromSatellite(endRow(move, end), distancesOf(from), bestM - acrossM);
    if (upM === NO_PATH) continue;
    const other = best === routes ? routes + routeBytes : routes;
    store<i32>(other, links + (end >> 1));
    const middle = listDetour(other + 4);
    const comeM = upM + (end < 2 ? firstM : secondM);
    const downM = detourFromSatellite(endRow(move, end ^ 1), distancesOf(to), bestM - comeM);
    if (downM === NO_PATH) continue;
    bestM = comeM + downM;
    best = other;
    bestEnd = listDetour(middle);
    changed = true;
  }
  if (changed) movePair(pair, bestM, best, bestEnd, changes, sums);
}

function tryMove(turn: i32, move: usize, changes: usize, sums: usize): void {
  setDropped(load<i32>(move), load<i32>(move, 4));
  measureEnds(move);
  for (let part = 0; part < MOVE_LINKS; part++) {
    const link = load<i32>(move + part * 4);
    if (link < 0) continue;
    for (let step = load<u32>(lastUses + link * 4); step; step = load<u32>(step, EARLIER_USE)) {
      const pair = load<i32>(step, STEP_PAIR);
      if (load<i32>(triedFor + pair * 4) === turn) continue;
      store<i32>(triedFor + pair * 4, turn);
      tryPair(pair, true, move, changes, sums);
    }
  }
  const ends = pairEnds;
  const near = toEnds;
  const across = acrossEnds;
  const paths = pathsM;
  const far = i32x4.splat(FAR);
  for (let pair = 0, count = pairs; pair < count; pair++) {
    const from = v128.load(near + (load<i32>(ends + (pair << 3)) << 4));
    const least = i32x4.add(from, v128.load(across + (load<i32>(ends + (pair << 3), 4) << 4)));
    if (!v128.any_true(i32x4.lt_u(least, i32x4.min_u(far, v128.load32_splat(paths + (pair << 2)))))) continue;
    if (load<i32>(triedFor + pair * 4) !== turn) tryPair(pair, false, move, changes, sums);
  }
}

/** Tries `count` moves, laid out as for `tryMoves`. Memory from `scratch` on is free to use. */
export function tryGroundMoves(count: i32, moves: usize, changes: usize, sums: usize, scratch: usize): void {
  listSteps(scratch);
  resetDetours();
  memory.fill(triedFor, 0, pairs * 4);
  const rowBytes = (links + MOVE_LINKS) * 4;
  for (let move = 0; move < count; move++) {
    tryMove(move + 1, moves + move * 24, changes + move * rowBytes, sums + move * 64);
  }
}
