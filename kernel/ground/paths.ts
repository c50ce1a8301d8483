import { clearDistances, spreadDistances, startFrom } from "../distances";
import { edgeList, links } from "../graph";
import { EDGE, LANES, lengths, loads, NO_PATH, ROW } from "../memory";
import { demands, distancesOf, hops, pairEnds, pairs, pathsM, reach, reachStarts, sites, waysM } from "./memory";

/** A site's links to the ground run from here up to the next site's. */
export function reachOf(site: i32): usize {
  return reach + load<i32>(reachStarts + site * 4) * 8;
}

/** Fills the table of distances. Sites that are numbered side by side should be near each other. */
export function findSiteDistances(): void {
  for (let first = 0; first < sites; first += LANES) {
    clearDistances(distancesOf(first));
    let starts: u32 = 0;
    for (let site = first; site < min(sites, first + LANES); site++) {
      for (let at = reachOf(site), end = reachOf(site + 1); at < end; at += 8) {
        store<u32>(distancesOf(site) + load<u32>(at) * ROW, load<u32>(at, 4));
        starts = startFrom(load<u32>(at), starts);
      }
    }
    spreadDistances(distancesOf(first), starts);
  }
}

/** The length of a site's path above the row that it goes up to. On a tie, the lowest-numbered satellite. */
export function entryOf(site: i32, rows: usize): u64 {
  let best = u64(NO_PATH) << 32;
  for (let at = reachOf(site), end = reachOf(site + 1); at < end; at += 8) {
    const row = load<u32>(at) * ROW;
    const key = (u64(load<u32>(rows + row) + load<u32>(at, 4)) << 32) | u64(row);
    best = select(key, best, key < best);
  }
  return best;
}

/** The edge on which a satellite forwards, or 0 where it sends to the ground. */
export function onward(row: u32, rows: usize): usize {
  const here = load<u32>(rows + row);
  const list = edgeList(row);
  let found: usize = 0;
  for (let edge = list + load<u32>(list); edge > list; edge -= EDGE) {
    found = select(edge, found, load<u32>(rows + load<u32>(edge)) + load<u32>(edge, 4) === here);
  }
  return found;
}

/** Fills `loads`, `pathsM` and `hops`. Ties may send a pair's two halves different ways. */
export function routePairs(): void {
  memory.fill(loads, 0, links * 8);
  for (let end = 0; end < 2 * pairs; end++) {
    const rows = distancesOf(load<i32>(pairEnds + (end ^ 1) * 4));
    const entry = entryOf(load<i32>(pairEnds + end * 4), rows);
    let pathM = u32(entry >> 32);
    const half = load<f64>(demands + (end >> 1) * 8) / 2;
    let count = 0;
    if (pathM !== NO_PATH) {
      for (let edge = onward(u32(entry), rows); edge; edge = onward(load<u32>(edge), rows)) {
        const link = load<i32>(edge, 8);
        const at = loads + link * 8;
        // Under link weights, the edge holds more than the link's length.
        pathM -= load<u32>(edge, 4) - load<u32>(lengths + link * 4);
        store<f64>(at, load<f64>(at) + half);
        count++;
      }
    }
    store<u32>(pathsM + (end >> 1) * 4, pathM);
    store<u32>(waysM + end * 4, pathM);
    store<i32>(hops + end * 4, count);
  }
}
