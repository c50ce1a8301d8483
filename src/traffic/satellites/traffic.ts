import type { Metrics } from "../../metrics/measure.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import { scoreAny } from "../../routing/satellites/any-links.js";
import type { Routed } from "../../routing/satellites/fast.js";
import { type Score, scorePlain } from "../../routing/satellites/plain.js";
import { linkLengthM, type Snapshot } from "../../routing/snapshot.js";
import { congestionOf } from "../../routing/stats.js";
import type { CommonMeasures, Traffic } from "../traffic.js";
import { loadBound, pathBoundKm, type Together } from "./bounds.js";
import { satellitePaths } from "./paths.js";

/** Where capacities are those of other traffic, a load between satellites is no share of them. */
function metricsOf({ stats }: Score, hasRates: boolean): Metrics {
  return {
    max_load: stats.maxLoad,
    max_path_km: stats.maxPathKm,
    mean_path_km: stats.meanPathKm,
    unreachable_pairs: stats.unreachablePairs,
    max_link_km: stats.maxLinkKm,
    ...(hasRates &&
      stats.maxUtilisation !== undefined && {
        max_utilisation: stats.maxUtilisation,
        least_residual_gbps: stats.leastResidualGbps ?? null,
      }),
  };
}

function commonOf(snapshot: Snapshot, links: LinkList, { stats, loads }: Score): CommonMeasures {
  const inService = snapshot.levels.length - (snapshot.out?.size ?? 0);
  let [demandHops, demandKm] = [0, 0];
  for (const [link, load] of loads.entries()) {
    demandHops += load;
    demandKm += (load * linkLengthM(snapshot, links[2 * link], links[2 * link + 1])) / 1000;
  }
  return {
    ...stats,
    servedShare: 1 - stats.unreachablePairs / Math.max(1, (inService * (inService - 1)) / 2),
    congestion: congestionOf(stats),
    meanHops: (stats.meanPathKm * demandHops) / demandKm || 0,
  };
}

function slowestOf({ stats, longest }: Score & Partial<Routed>): number[] {
  const longestM = Math.round(1000 * stats.maxPathKm);
  const at = longest?.findIndex((value, index) => index % 2 === 0 && value > 0 && value === longestM) ?? -1;
  return longest && at >= 0 ? [at / 2, longest[at + 1]] : [];
}

/** Demand between every pair of satellites, by the levels of the demand map under the two. */
export function satelliteTraffic({ rules, constellation, demand }: Problem): Traffic {
  return {
    measure(snapshot, { links, extraM }, scorer) {
      const score =
        scorer === "fast" ? scoreAny(snapshot, rules.terminals, links, extraM) : scorePlain(snapshot, links, extraM);
      return {
        metrics: metricsOf(score, !demand.delivery),
        loads: score.loads,
        common: commonOf(snapshot, links, score),
        slowest: slowestOf(score),
      };
    },
    paths: satellitePaths(rules),
    bounds(snapshot, candidates) {
      const shellOf = constellation.satellites.map(({ place }) => place?.shell ?? Number.NaN);
      const joined: Together = rules.betweenShells ? () => true : (a, b) => shellOf[a] === shellOf[b];
      const { out } = candidates;
      const together: Together = out.size === 0 ? joined : (a, b) => !out.has(a) && !out.has(b) && joined(a, b);
      return {
        max_load: loadBound(snapshot, candidates, together),
        max_path_km: pathBoundKm(snapshot, candidates, together),
      };
    },
  };
}
