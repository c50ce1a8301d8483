import type { LinkList } from "../../model/rules.js";
import { linkCapacities } from "../capacity.js";
import type { SiteSnapshot } from "../sites/snapshot.js";
import { Balancer, type PathFlow } from "./balancer.js";
import { PricedPaths } from "./priced-paths.js";

/** The best throughput of any routing lies between these two. */
export interface ThroughputRange {
  /** What a routing that was found carries. */
  atLeast: number;
  /** What no routing can beat. */
  atMost: number;
}

interface Pair {
  source: number;
  demand: number;
  pathFlows: PathFlow[];
}

const FIRST_SHARPNESS = 4;
const SHARPENING = 1.4;
/** Passes over the known paths for each search for new ones. */
const SWEEPS = 3;
const MAX_ROUNDS = 500;

/**
 * The throughput of the served demand when each pair may be split over any paths: a maximum concurrent flow.
 * It stops when `atMost` ≤ (1 + error) × `atLeast`, or after MAX_ROUNDS; the range holds either way.
 * Null where no demand is served.
 */
export function multipathThroughput(snapshot: SiteSnapshot, links: LinkList, error: number): ThroughputRange | null {
  const capacities = linkCapacities(snapshot.space, links);
  const paths = new PricedPaths(snapshot, links);
  const { served, bySite } = firstRouting(snapshot, paths, capacities);
  if (served === 0) return null;
  const pairs = bySite.flatMap(({ pairs: own }) => own);
  if (pairs.length === 0) return { atLeast: Infinity, atMost: Infinity };

  const balancer = new Balancer(capacities);
  const { prices, loads } = balancer;
  let sharpness = FIRST_SHARPNESS;
  let reached = Infinity;
  let bound = 0;
  for (let round = 0; round < MAX_ROUNDS && reached > (1 + error) * bound; round++) {
    balancer.reset(pairs, sharpness);
    for (const { site, pairs: own } of bySite) {
      paths.aimAt(site, prices);
      for (const pair of own)
        pair.pathFlows = balancer.level([...pair.pathFlows, { links: paths.pathFrom(pair.source), flow: 0 }]);
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++)
      for (const pair of pairs) pair.pathFlows = balancer.level(pair.pathFlows);
    balancer.reset(pairs, sharpness);

    // Weak duality: at any prices, every routing pays at least `cheapest` and at most its peak utilisation × `worth`.
    let cheapest = 0;
    for (const { site, pairs: own } of bySite) {
      paths.aimAt(site, prices);
      for (const { source, demand } of own) cheapest += demand * paths.costFrom(source);
    }
    const worth = prices.reduce((sum, price, link) => sum + price * capacities[link], 0);
    const paid = prices.reduce((sum, price, link) => sum + price * loads[link], 0);
    reached = Math.min(reached, balancer.peak);
    bound = Math.max(bound, cheapest / worth);
    // The gap has two parts: flow not yet on its cheapest paths, and prices too blunt to single out the fullest links.
    if (paid - cheapest < balancer.peak * worth - paid) sharpness *= SHARPENING;
  }
  return { atLeast: served / reached, atMost: served / Math.min(bound, reached) };
}

/** Puts each pair on one path. Pairs that share a satellite are served without any link, and need no routing. */
function firstRouting({ groundLinks, traffic }: SiteSnapshot, paths: PricedPaths, capacities: Float64Array) {
  const prices = capacities.map((capacity) => 1 / capacity);
  const bySite: { site: number; pairs: Pair[] }[] = [];
  let served = 0;
  for (let site = 1; site < groundLinks.length; site++) {
    paths.aimAt(site, prices);
    const pairs: Pair[] = [];
    for (let source = 0; source < site; source++) {
      const demand = traffic[site * groundLinks.length + source];
      const cost = paths.costFrom(source);
      if (demand === 0 || cost === Infinity) continue;
      served += demand;
      if (cost > 0) pairs.push({ source, demand, pathFlows: [{ links: paths.pathFrom(source), flow: demand }] });
    }
    if (pairs.length > 0) bySite.push({ site, pairs });
  }
  return { served, bySite };
}
