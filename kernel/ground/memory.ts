// Traffic between sites. There are few sites, so all their distances are kept, and a move is tried pair by pair.
import { LANES, nobody, release, satellites, spare, take } from "../memory";

export let sites: i32 = 0;
export let pairs: i32 = 0;

// Written by the caller.
/** i32 by site, and one more: where its entries of `reach` start. */
export let reachStarts: usize = 0;
/** Two u32 for each link to the ground: the satellite, and the length in metres. */
export let reach: usize = 0;
/** Two i32 by pair: its sites. */
export let pairEnds: usize = 0;
/** f64 by pair: its demand, one over its distance in metres, and how many pairs it stands for in a sample. */
export let demands: usize = 0;
export let perApartM: usize = 0;
export let stands: usize = 0;

// Read by the caller.
/** u32 by pair: its shortest path. */
export let pathsM: usize = 0;
/** Two u32 by pair: the true length of its route each way. Under link weights, a tie can make the two differ. */
export let waysM: usize = 0;
/** Two i32 by pair: the links between satellites on its path, each way. */
export let hops: usize = 0;

/** A row by satellite, for each block of 16 sites: the shortest path between the two. */
let table: usize = 0;
/** By pair, and one more: where the steps of its path start. See moves.ts. */
export let firstSteps: usize = 0;
/** By link: the last step across it, or 0. */
export let lastUses: usize = 0;
/** i32 by pair: the last move that was tried on it. */
export let triedFor: usize = 0;
/** Four u32 by site, twice: its distances from the ends of a move's new links, and the same across those links. */
export let toEnds: usize = 0;
export let acrossEnds: usize = 0;
/** Four u32 by satellite, and a list of u64; see detour.ts. */
export let visits: usize = 0;
export let frontier: usize = 0;
/** Two lists of links, each with room for two paths. */
export let routes: usize = 0;
export let routeBytes: usize = 0;

let base: usize = 0;

/** Add a satellite's row to this for its distance from the site. */
export function distancesOf(site: i32): usize {
  return table + usize(site >> 4) * nobody + ((site & 15) << 2);
}

/** Lays out memory anew. The table comes first, and so is kept while the number of sites stays. */
export function allocateGround(siteCount: i32, groundLinks: i32, pairCount: i32, mostLinks: i32): void {
  if (base === 0) base = spare(0);
  release(base);
  sites = siteCount;
  pairs = pairCount;
  const blockCount = (siteCount + LANES - 1) / LANES;
  routeBytes = (2 * satellites + 1) * 4;

  table = take(blockCount * nobody);
  reachStarts = take((siteCount + 1) * 4);
  reach = take(groundLinks * 8);
  pairEnds = take(pairCount * 8);
  demands = take(pairCount * 8);
  perApartM = take(pairCount * 8);
  stands = take(pairCount * 8);
  pathsM = take(pairCount * 4);
  waysM = take(pairCount * 8);
  hops = take(pairCount * 8);
  firstSteps = take((pairCount + 1) * 4);
  lastUses = take(mostLinks * 4);
  triedFor = take(pairCount * 4);
  toEnds = take(siteCount * 16);
  acrossEnds = take(siteCount * 16);
  visits = take(satellites * 16);
  frontier = take((2 * mostLinks + satellites) * 8);
  routes = take(2 * routeBytes);
}
