import { EDGE, edgeListBytes, edgeLists, lengths, linkEnds, positions, ROW, satellites } from "./memory";

export let links: i32 = 0;
export let longestLinkM: u32 = 0;
export let shortestLinkM: u32 = 0;

/** The edge list of the satellite in `row`. Its edges start one EDGE later. */
export function edgeList(row: u32): usize {
  return edgeLists + (row >> 6) * edgeListBytes;
}

export function lengthM(a: i32, b: i32): u32 {
  const from = positions + a * 24;
  const to = positions + b * 24;
  const x = load<f64>(from) - load<f64>(to);
  const y = load<f64>(from, 8) - load<f64>(to, 8);
  const z = load<f64>(from, 16) - load<f64>(to, 16);
  return max(1, u32(floor(1000 * sqrt(x * x + y * y + z * z) + 0.5)));
}

export function writeEdge(edge: usize, toRow: u32, length: u32, link: i32): void {
  store<u32>(edge, toRow);
  store<u32>(edge, length, 4);
  store<i32>(edge, link, 8);
}

/** Keeps the list sorted by neighbour, which is how ties between shortest paths are broken. */
function insertEdge(row: u32, toRow: u32, length: u32, link: i32): void {
  const list = edgeList(row);
  const used = load<u32>(list) + EDGE;
  store<u32>(list, used);
  let edge = list + used;
  for (; edge > list + EDGE && load<u32>(edge - EDGE) > toRow; edge -= EDGE) v128.store(edge, v128.load(edge - EDGE));
  writeEdge(edge, toRow, length, link);
}

/** Builds the edge lists from the first `count` links of `linkEnds`. */
export function buildGraph(count: i32): void {
  links = count;
  longestLinkM = 0;
  shortestLinkM = u32.MAX_VALUE;
  for (let satellite = 0; satellite < satellites; satellite++) store<u32>(edgeList(satellite * ROW), 0);
  for (let link = 0; link < count; link++) {
    const a = load<i32>(linkEnds + link * 8);
    const b = load<i32>(linkEnds + link * 8, 4);
    const length = lengthM(a, b);
    store<u32>(lengths + link * 4, length);
    longestLinkM = max(longestLinkM, length);
    shortestLinkM = min(shortestLinkM, length);
    insertEdge(a * ROW, b * ROW, length, link);
    insertEdge(b * ROW, a * ROW, length, link);
  }
}
