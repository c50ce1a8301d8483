import type { LinkList } from "../../model/rules.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import { NO_PATH_M, routePairs } from "./kernel.js";
import { packSites } from "./packed.js";
import { highestUtilisation, linkCapacities, type SiteScore, scoreSitesPlain } from "./plain.js";
import type { SiteSnapshot } from "./snapshot.js";
import { quickSpreadOf } from "./spread.js";

/** What `scoreSitesPlain` gives, on the kernel. */
export function scoreSites(snapshot: SiteSnapshot, links: LinkList, extraM?: Uint32Array): SiteScore {
  const ground = packSites(snapshot);
  const { order, pairs } = ground;
  const { loads, pathsM, waysM, hops, longestLinkM } = routePairs(snapshot.space, ground, links, extraM);
  const [weights, delaysMs, stretches] = [0, 1, 2].map(() => new Float64Array((extraM ? waysM : pathsM).length));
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
      delaysMs[count] = waysM[way] / LIGHT_KM_S;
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
    delayMs: quickSpreadOf(delaysMs.subarray(0, count), weights.subarray(0, count)),
    stretch: quickSpreadOf(stretches.subarray(0, count), weights.subarray(0, count)),
    hops: quickSpreadOf(
      hopWeights.flatMap((_, inSpace) => inSpace + 2),
      hopWeights.flat(),
    ),
    throughput: served > 0 ? served / highestUtilisation(loads, linkCapacities(snapshot.space, links)) : null,
    unservedShare: lost > 0 ? lost / (served + lost) : 0,
  };
  return { stats, loads, unserved: unserved.sort(([a, b], [c, d]) => a - c || b - d) };
}
