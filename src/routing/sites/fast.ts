import type { LinkList } from "../../model/rules.js";
import { NO_PATH_M, routePairs } from "./kernel.js";
import { packSites } from "./packed.js";
import { type SiteScore, scoreSitesPlain } from "./plain.js";
import type { SiteSnapshot } from "./snapshot.js";
import { quickSpreadOf } from "./spread.js";

/** What `scoreSitesPlain` gives, on the kernel. */
export function scoreSites(snapshot: SiteSnapshot, links: LinkList, extraM?: Uint32Array): SiteScore {
  const ground = packSites(snapshot);
  const { order, pairs } = ground;
  const { loads, pathsM, waysM, hops, longestLinkM } = routePairs(snapshot.space, ground, links, extraM);
  // Under link weights a tie can give a pair another route each way, and then it counts as two.
  const entries = extraM ? waysM.length : pathsM.length;
  const weights = new Float64Array(entries);
  const pathsKm = new Float64Array(entries);
  const stretches = new Float64Array(entries);
  const hopWeights: number[] = [];
  const unserved: [number, number][] = [];
  let served = 0;
  let lost = 0;
  let count = 0;
  for (let pair = 0; pair < pathsM.length; pair++) {
    const demand = pairs.demands[pair];
    if (pathsM[pair] === NO_PATH_M) {
      const a = order[pairs.ends[2 * pair]];
      const b = order[pairs.ends[2 * pair + 1]];
      unserved.push(a < b ? [a, b] : [b, a]);
      lost += demand;
      continue;
    }
    served += demand;
    const ways = waysM[2 * pair] === waysM[2 * pair + 1] ? 1 : 2;
    for (let way = 2 * pair; way < 2 * pair + ways; way++) {
      weights[count] = demand / ways;
      pathsKm[count] = waysM[way] / 1000;
      stretches[count++] = waysM[way] * pairs.perApartM[pair];
    }
    for (let way = 2 * pair; way < 2 * pair + 2; way++) hopWeights[hops[way]] = (hopWeights[hops[way]] ?? 0) + demand;
  }
  // The kernel counts metres in 31 bits, and takes a longer path for none.
  const heaviestLinkM = longestLinkM + (extraM?.reduce((most, metres) => Math.max(most, metres), 0) ?? 0);
  const mayBeTooLong = (snapshot.space.levels.length + 2) * heaviestLinkM >= NO_PATH_M;
  if (mayBeTooLong && unserved.some((pair) => pair.every((site) => snapshot.groundLinks[site].length > 0))) {
    return scoreSitesPlain(snapshot, links, extraM);
  }
  const stats = {
    pathKm: quickSpreadOf(pathsKm.subarray(0, count), weights.subarray(0, count)),
    stretch: quickSpreadOf(stretches.subarray(0, count), weights.subarray(0, count)),
    hops: quickSpreadOf(
      hopWeights.flatMap((_, inSpace) => inSpace + 2),
      hopWeights.flat(),
    ),
    served,
    unservedShare: lost > 0 ? lost / (served + lost) : 0,
  };
  const pairPathsM = new Float64Array(pathsM).map((pathM) => (pathM === NO_PATH_M ? Infinity : pathM));
  return { stats, loads, pairPathsM, unserved: unserved.sort(([a, b], [c, d]) => a - c || b - d) };
}
