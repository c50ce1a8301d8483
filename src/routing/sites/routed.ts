// Ground demand as a search sees it: in the same terms as demand between satellites.
import { Components } from "../../links/components.js";
import type { LinkList } from "../../model/rules.js";
import { withUtilisation } from "../capacity.js";
import { type Routed, TAIL_POWER } from "../satellites/fast.js";
import type { Snapshot } from "../snapshot.js";
import { NO_PATH_M, routePairs } from "./kernel.js";
import type { PackedSites } from "./packed.js";

/** The network must hold together whether or not the sites need all of it. */
function unreachablePairsOf({ levels, out }: Snapshot, links: LinkList): number {
  const parts = new Components(levels.length, links);
  const sizes = new Int32Array(levels.length);
  let earlier = 0;
  let unreachable = 0;
  for (let satellite = 0; satellite < levels.length; satellite++) {
    if (!out?.has(satellite)) unreachable += earlier++ - sizes[parts.of(satellite)]++;
  }
  return unreachable;
}

/** A path's part in the tail, from its share of the longest. Those under a half add nothing that matters. */
export const tailPart = (share: number): number => (share > 0.5 && share <= 1 ? share ** TAIL_POWER : 0);

/** Loads, paths and means are those of the served pairs of sites. */
export function routeSites(snapshot: Snapshot, ground: PackedSites, links: LinkList, extraM?: Uint32Array): Routed {
  const { reachStarts, reach, pairs } = ground;
  const { loads, pathsM, hops, longestLinkM } = routePairs(snapshot, ground, links, extraM);
  let demand = 0;
  let demandM = 0;
  let stretch = 0;
  let hopSum = 0;
  let longestM = 0;
  let tail = 0;
  for (let pair = 0; pair < pathsM.length; pair++) {
    if (pathsM[pair] === NO_PATH_M) continue;
    const own = pairs.demands[pair];
    demand += own;
    demandM += own * pathsM[pair];
    stretch += own * pathsM[pair] * pairs.perApartM[pair];
    hopSum += own * (2 + (hops[2 * pair] + hops[2 * pair + 1]) / 2);
    longestM = Math.max(longestM, pathsM[pair]);
  }
  const siteTails = new Float64Array(reachStarts.length - 1);
  for (let pair = 0; pair < pathsM.length; pair++) {
    const part = tailPart(pathsM[pair] / longestM);
    tail += part;
    siteTails[pairs.ends[2 * pair]] += part;
    siteTails[pairs.ends[2 * pair + 1]] += part;
  }
  const tails = new Float32Array(snapshot.levels.length);
  for (const [site, part] of siteTails.entries()) {
    const first = reachStarts[site];
    const end = reachStarts[site + 1];
    for (let at = first; at < end; at++) tails[reach[2 * at]] += part / (end - first);
  }
  const stats = {
    maxLoad: loads.reduce((most, load) => Math.max(most, load), 0),
    maxPathKm: longestM / 1000,
    meanPathKm: demandM / 1000 / demand || 0,
    maxLinkKm: longestLinkM / 1000,
    unreachablePairs: unreachablePairsOf(snapshot, links),
  };
  return {
    stats: withUtilisation(stats, snapshot.capacities, links, loads),
    loads,
    demand,
    meanStretch: stretch / demand || 0,
    meanHops: hopSum / demand || 0,
    tail: Math.max(1, tail),
    tails,
    longest: new Uint32Array(0),
    pairPathsM: pathsM,
  };
}
