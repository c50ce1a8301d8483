// The shortest path to a site without the links that a move drops, by A*. The site's old distances are the estimate:
// they are exact until a dropped link is met, so the search runs straight on and turns back only there.
// A satellite that sees the site goes straight down, which is shortest because lengths are straight lines.
import { edgeList } from "../graph";
import { EDGE, NO_PATH, nobody, ROW, satellites } from "../memory";
import { frontier, visits } from "./memory";
import { reachOf } from "./paths";

// Byte offsets in a satellite's visit. The first word is the search that made it.
const COME_M: usize = 4;
const FROM_ROW: usize = 8;
const BY_LINK: usize = 12;

let search: u32 = 0;
let frontierEnd: usize = 0;
let lastRow: u32 = 0;
let firstDropped: i32 = -1;
let secondDropped: i32 = -1;

export function resetDetours(): void {
  search = 0;
  memory.fill(visits, 0, satellites * 16);
}

export function setDropped(first: i32, second: i32): void {
  firstDropped = first;
  secondDropped = second;
}

/** Records a way to a satellite, unless as short a one is known. */
function visit(row: u32, comeM: u32, fromRow: u32, link: i32): bool {
  const at = visits + (row >> 2);
  if (load<u32>(at) === search && load<u32>(at, COME_M) <= comeM) return false;
  store<u32>(at, search);
  store<u32>(at, comeM, COME_M);
  store<u32>(at, fromRow, FROM_ROW);
  store<i32>(at, link, BY_LINK);
  return true;
}

function postpone(row: u32, totalM: u32): void {
  store<u64>(frontierEnd, (u64(totalM) << 32) | u64(row));
  frontierEnd += 8;
}

function takeBest(): u64 {
  let best = frontier;
  for (let at = frontier + 8; at < frontierEnd; at += 8) best = select(at, best, load<u64>(at) < load<u64>(best));
  const key = load<u64>(best);
  frontierEnd -= 8;
  store<u64>(best, load<u64>(frontierEnd));
  return key;
}

function run(rows: usize, belowM: u32): u32 {
  while (frontierEnd > frontier) {
    const key = takeBest();
    const totalM = u32(key >> 32);
    let row = u32(key);
    if (load<u32>(visits + (row >> 2), COME_M) + load<u32>(rows + row) !== totalM) continue;
    while (row !== nobody) {
      const comeM = totalM - load<u32>(rows + row);
      const list = edgeList(row);
      let next = nobody;
      let isLast = true;
      for (let edge = list + EDGE, last = list + load<u32>(list); edge <= last; edge += EDGE) {
        const to = load<u32>(edge);
        const link = load<i32>(edge, 8);
        const thereM = comeM + load<u32>(edge, 4);
        const throughM = thereM + load<u32>(rows + to);
        if (throughM === totalM) isLast = false;
        if (throughM >= belowM || link === firstDropped || link === secondDropped) continue;
        if (!visit(to, thereM, row, link)) continue;
        if (throughM === totalM && next === nobody) next = to;
        else postpone(to, throughM);
      }
      lastRow = row;
      if (isLast) return totalM;
      row = next;
    }
  }
  return NO_PATH;
}

function begin(): void {
  search++;
  frontierEnd = frontier;
}

function start(row: u32, comeM: u32, rows: usize, belowM: u32): void {
  const totalM = comeM + load<u32>(rows + row);
  if (totalM < belowM && visit(row, comeM, nobody, -1)) postpone(row, totalM);
}

/** The length of the path to the site whose distances are `rows`, or NO_PATH if it is not below `belowM`. */
export function detourFromSatellite(row: u32, rows: usize, belowM: u32): u32 {
  begin();
  start(row, 0, rows, belowM);
  return run(rows, belowM);
}

export function detourFromSite(site: i32, rows: usize): u32 {
  begin();
  for (let at = reachOf(site), end = reachOf(site + 1); at < end; at += 8) {
    start(load<u32>(at) * ROW, load<u32>(at, 4), rows, NO_PATH);
  }
  return run(rows, NO_PATH);
}

/** Lists the links of the path just found from `list` on, and returns where they end. */
export function listDetour(list: usize): usize {
  let end = list;
  for (let at = visits + (lastRow >> 2); load<u32>(at, FROM_ROW) !== nobody; end += 4) {
    store<i32>(end, load<i32>(at, BY_LINK));
    at = visits + (load<u32>(at, FROM_ROW) >> 2);
  }
  return end;
}
