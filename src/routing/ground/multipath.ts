import type { LinkList } from "../../links/rules.js";
import { Balancer, type Strand } from "./balancer.js";
import { linkCapacities } from "./plain.js";
import { PricedPaths } from "./priced-paths.js";
import type { GroundScene } from "./scene.js";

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
  strands: Strand[];
}

const FIRST_SHARPNESS = 4;
const SHARPENING = 1.4;
/** Passes over the known paths for each search for new ones. */
const SWEEPS = 3;
const MOST_ROUNDS = 500;

/**
 * The throughput of the served demand when each pair may be split over any paths: a maximum concurrent flow.
 * It stops when `atMost` ≤ (1 + error) × `atLeast`, or after MOST_ROUNDS; the range holds either way.
 * Null where no demand is served.
 */
export function multipathThroughput(scene: GroundScene, links: LinkList, error: number): ThroughputRange | null {
  const capacities = linkCapacities(scene.sky, links);
  const paths = new PricedPaths(scene, links);
  const { served, bySite } = firstRouting(scene, paths, capacities);
  if (served === 0) return null;
  const pairs = bySite.flatMap(({ pairs: own }) => own);
  if (pairs.length === 0) return { atLeast: Infinity, atMost: Infinity };

  const balancer = new Balancer(capacities);
  const { prices, loads } = balancer;
  let [sharpness, reached, bound] = [FIRST_SHARPNESS, Infinity, 0];
  for (let round = 0; round < MOST_ROUNDS && reached > (1 + error) * bound; round++) {
    balancer.reset(pairs, sharpness);
    for (const { site, pairs: own } of bySite) {
      paths.aimAt(site, prices);
      for (const pair of own)
        pair.strands = balancer.level([...pair.strands, { links: paths.pathFrom(pair.source), flow: 0 }]);
    }
    for (let sweep = 0; sweep < SWEEPS; sweep++) for (const pair of pairs) pair.strands = balancer.level(pair.strands);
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
function firstRouting({ groundLinks, traffic }: GroundScene, paths: PricedPaths, capacities: Float64Array) {
  const prices = capacities.map((capacity) => 1 / capacity);
  const bySite: { site: number; pairs: Pair[] }[] = [];
  let served = 0;
  for (let site = 1; site < groundLinks.length; site++) {
    paths.aimAt(site, prices);
    const pairs: Pair[] = [];
    for (let source = 0; source < site; source++) {
      const [demand, cost] = [traffic[site * groundLinks.length + source], paths.costFrom(source)];
      if (demand === 0 || cost === Infinity) continue;
      served += demand;
      if (cost > 0) pairs.push({ source, demand, strands: [{ links: paths.pathFrom(source), flow: demand }] });
    }
    if (pairs.length > 0) bySite.push({ site, pairs });
  }
  return { served, bySite };
}
