import { joinedSets } from "../../links/joined.js";
import type { Metrics } from "../../metrics/measure.js";
import { largest } from "../../metrics/summarise.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import { scoreAny } from "../../routing/satellites/any-links.js";
import type { Routed } from "../../routing/satellites/fast.js";
import { type Score, scorePlain } from "../../routing/satellites/plain.js";
import { linkLengthM, type Snapshot } from "../../routing/snapshot.js";
import { congestionOf, type RouteStats } from "../../routing/stats.js";
import type { CommonMeasures, Traffic } from "../traffic.js";
import { loadBound } from "./load-bound.js";
import { pathBoundKm } from "./path-bound.js";
import { satellitePaths } from "./paths.js";

/** Where capacities are those of other traffic, a load between satellites is no share of them. */
function metricsOf(stats: RouteStats, hasRates: boolean): Metrics {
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
  let demandHops = 0;
  let demandKm = 0;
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
        metrics: metricsOf(score.stats, !demand.delivery),
        loads: score.loads,
        common: commonOf(snapshot, links, score),
        slowest: slowestOf(score),
      };
    },
    metricsFrom: (stats) => metricsOf(stats, !demand.delivery),
    paths: satellitePaths(rules),
    bounds(snapshot, candidates) {
      const sets = joinedSets(constellation, candidates);
      const { terminalCounts } = candidates;
      const shells = constellation.satellites.map(({ place }) => place?.shell);
      // A satellite in no shell may link to any, and so lend a shell the links of all others.
      const areApart = !rules.betweenShells && !shells.includes(undefined);
      const relaysOf = (set: number) => terminalCounts.filter((_, satellite) => !areApart || shells[satellite] === set);
      return {
        max_load: largest(sets.map((joined, set) => loadBound(snapshot, candidates, joined, relaysOf(set)))),
        max_path_km: largest(sets.map((joined) => pathBoundKm(snapshot, rules, joined))),
      };
    },
  };
}
