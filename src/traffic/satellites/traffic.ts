import type { Candidates } from "../../links/candidates.js";
import { joinedSets } from "../../links/joined.js";
import { formatted } from "../../metrics/format.js";
import type { Metrics } from "../../metrics/measure.js";
import { GROUPS } from "../../metrics/measures.js";
import { largest } from "../../metrics/summarise.js";
import type { SatelliteDemand } from "../../model/demand.js";
import type { Problem } from "../../model/problem.js";
import type { LinkRules } from "../../model/rules.js";
import { linkCapacities, withUtilisation } from "../../routing/capacity.js";
import type { PairCommodities } from "../../routing/commodities.js";
import type { Flow } from "../../routing/flow.js";
import { multipathPeak } from "../../routing/multipath/satellites.js";
import { satellitePairs } from "../../routing/satellites/commodities.js";
import type { Snapshot } from "../../routing/snapshot.js";
import { longestLinkKm, snapshotAt } from "../../routing/snapshot.js";
import type { RouteStats } from "../../routing/stats.js";
import { WORK } from "../../tuning/work.js";
import type { Description } from "../description.js";
import { levelsText, MEAN_DELAY_CLAUSE, reachText, STAND_IN_CITIES } from "../description.js";
import type { RoutingComparison, Traffic } from "../traffic.js";
import { rowsBySatellite } from "../traffic.js";
import { loadBound } from "./load-bound.js";
import { pathBoundKm } from "./path-bound.js";

/**
 * Demand between every pair of satellites, by the levels of the demand map under the two.
 * Without `hasRates`, its loads are no share of the links' capacities.
 */
export function satelliteTraffic(problem: Problem, hasRates = true): Traffic<PairCommodities> {
  const { rules, constellation, demand, span } = problem;
  const { base, perSatellite, maxSatellites } = WORK.enoughBetweenSatellites;
  return {
    form: "pairs",
    at: (timeS) => satellitePairs(snapshotAt(problem, timeS), rules.terminals),
    places: () => [],
    measures: GROUPS.satellites,
    measure: (flow) => satelliteMetrics(statsOf(flow), hasRates),
    bounds: ({ snapshot }, candidates) => boundsOf(problem, snapshot, candidates),
    routings: routingsOf(rules),
    search: {
      defaultObjectives: ["peak-load", "longest-path", "mean-delay"],
      isBetweenSatellites: true,
      enoughWork: base + perSatellite * Math.min(constellation.satellites.length, maxSatellites),
    },
    identity: {},
    design: {},
    tables: {
      loadName: "load",
      rows: () => rowsBySatellite(span, "level", (timeS) => snapshotAt(problem, timeS).levels),
    },
    describe: () => describe(demand),
  };
}

function statsOf({ commodities: { snapshot }, network: { links }, totals }: Flow): RouteStats {
  const { loads, pathKm, unreachablePairs } = totals();
  const stats = {
    maxLoad: largest(loads),
    maxPathKm: pathKm?.worst ?? 0,
    meanPathKm: pathKm?.mean ?? 0,
    maxLinkKm: longestLinkKm(snapshot, links),
    unreachablePairs,
  };
  return withUtilisation(stats, snapshot.capacities, links, loads);
}

export function satelliteMetrics(stats: RouteStats, hasRates: boolean): Metrics {
  const metrics = {
    max_load: stats.maxLoad,
    max_path_km: stats.maxPathKm,
    mean_path_km: stats.meanPathKm,
    unreachable_pairs: stats.unreachablePairs,
    max_link_km: stats.maxLinkKm,
  };
  if (!hasRates || stats.maxUtilisation === undefined) return metrics;
  return { ...metrics, max_utilisation: stats.maxUtilisation, least_residual_gbps: stats.leastResidualGbps ?? null };
}

function boundsOf({ constellation, rules }: Problem, snapshot: Snapshot, candidates: Candidates): Metrics {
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
}

function routingsOf({ capacity }: LinkRules): RoutingComparison {
  return {
    key: capacity ? "max_utilisation" : "max_load",
    multipath(snapshot, links, error, known) {
      const capacities = linkCapacities(snapshot, links).map((gbps) => gbps / (capacity?.gbpsPerLoad ?? 1));
      const { atLeast, atMost } = multipathPeak(snapshot, links, capacities, error);
      // A detour lowers `route` demand, so what link weights give is then no routing of the same demand.
      const reached = snapshot.distance === "route" ? atMost : Math.min(atMost, known ?? Infinity);
      const name = capacity ? "multipath_utilisation" : "multipath";
      return { [`${name}_at_least`]: Math.min(atLeast, reached), [`${name}_at_most`]: reached };
    },
  };
}

function describe(demand: SatelliteDemand): Description {
  const cities = `The ${STAND_IN_CITIES} largest urban areas are offered for routes and round trips only.`;
  return {
    map: demand.grid,
    words: {
      place: "city",
      placeKey: "City",
      cutOffKey: "No satellite in view",
      loadKey: "Link load",
      settings: [
        ["Demand", `The ${levelsText(demand)}`],
        ["Cities", `${cities} Each ${reachText(demand.minElevationDeg)}`],
      ],
      terms: [],
    },
    headline: {
      clauses: {
        max_load: ["the busiest link carries", "traffic"],
        max_delay_ms: ["the slowest route takes", "time"],
        mean_delay_ms: MEAN_DELAY_CLAUSE,
      },
      alone: ({ max_load, max_delay_ms, mean_delay_ms }) =>
        `The busiest link carries a load of ${formatted(max_load ?? 0)}, the slowest route takes ` +
        `${formatted(max_delay_ms ?? 0)} ms, and the average route ${formatted(mean_delay_ms ?? 0)} ms.`,
      opening: () => "Against",
    },
  };
}
