import { joinedSets } from "../../links/joined.js";
import { formatted } from "../../metrics/format.js";
import type { Metrics } from "../../metrics/measure.js";
import { delayMs, GROUPS } from "../../metrics/measures.js";
import type { Demand, SiteDemand } from "../../model/demand.js";
import type { Problem } from "../../model/problem.js";
import { siteDirections } from "../../model/sites.js";
import { highestUtilisation, linkCapacities } from "../../routing/capacity.js";
import type { PairCommodities } from "../../routing/commodities.js";
import type { Flow } from "../../routing/flow.js";
import { multipathThroughput } from "../../routing/multipath/multipath.js";
import { sitePairs } from "../../routing/sites/commodities.js";
import { siteSnapshotOf } from "../../routing/sites/snapshot.js";
import { snapshotAt } from "../../routing/snapshot.js";
import type { Spread } from "../../routing/totals.js";
import type { Description } from "../description.js";
import { levelsText, MEAN_DELAY_CLAUSE, reachText } from "../description.js";
import type { Traffic } from "../traffic.js";
import { siteBounds } from "./bounds.js";

/** Demand between places on the ground, which reach any satellite in view and relay nothing. */
export function siteTraffic(problem: Problem<"sites">): Traffic<PairCommodities> {
  const { demand, constellation } = problem;
  return {
    form: "pairs",
    at: (timeS) => sitePairs(siteSnapshotOf(snapshotAt(problem, timeS), demand)),
    places: () => demand.sites.map((site, at) => ({ ...site, weight: totalDemandOf(demand, at) })),
    siteDemand: demand,
    measures: GROUPS.sites,
    measure: metricsOf,
    bounds({ snapshot, groundLinks }, candidates) {
      const sites = { space: snapshot, groundLinks, directions: siteDirections(demand.sites), traffic: demand.traffic };
      return siteBounds(sites, demand.sites, candidates, joinedSets(constellation, candidates));
    },
    routings: {
      key: "ground_throughput",
      multipath(snapshot, links, error, known) {
        const range = multipathThroughput(siteSnapshotOf(snapshot, demand), links, error);
        return {
          ground_multipath_at_least: range && Math.max(range.atLeast, known ?? 0),
          ground_multipath_at_most: range && Math.max(range.atMost, known ?? 0),
        };
      },
    },
    search: { defaultObjectives: ["peak-load", "mean-delay"], isBetweenSatellites: false },
    identity: {
      sites: demand.sites.map(({ name, weight, ...position }) => position),
      traffic: demand.traffic,
      "minimum elevations": demand.minElevationDeg,
    },
    design: {},
    tables: { loadName: "site_load", rows: () => rowsByPair(demand) },
    describe: () => describe(demand),
  };
}

function totalDemandOf({ sites, traffic }: SiteDemand, site: number): number {
  return traffic.subarray(site * sites.length, (site + 1) * sites.length).reduce((sum, demand) => sum + demand, 0);
}

function spreadMetrics(name: string, spread?: Spread | null, convert = (value: number) => value): Metrics {
  const cell = (value?: number): number | null => (value === undefined ? null : convert(value));
  return {
    [`ground_mean_${name}`]: cell(spread?.mean),
    [`ground_p95_${name}`]: cell(spread?.p95),
    [`ground_max_${name}`]: cell(spread?.worst),
  };
}

function metricsOf({ commodities, network, totals }: Flow): Metrics {
  const { loads, delivered, pathKm, stretch, hops, unreachableShare, unreachablePairs } = totals();
  const peak = highestUtilisation(loads, linkCapacities(commodities.snapshot, network.links));
  return {
    ...spreadMetrics("delay_ms", pathKm, delayMs),
    ...spreadMetrics("stretch", stretch),
    ...spreadMetrics("hops", hops),
    ground_unserved_share: unreachableShare,
    ground_unserved_pairs: unreachablePairs,
    // It is Infinity where no served demand crosses a link between satellites.
    ground_throughput: delivered > 0 ? delivered / peak : null,
  };
}

function* rowsByPair({ sites, traffic }: SiteDemand): Generator<(string | number)[]> {
  yield ["site_a", "site_b", "demand"];
  for (const [at, demand] of traffic.entries()) {
    const a = Math.floor(at / sites.length);
    const b = at % sites.length;
    if (a < b && demand > 0) yield [sites[a].name, sites[b].name, demand];
  }
}

function describe(demand: Demand<"sites">): Description {
  const count = formatted(demand.sites.length);
  const between = `Between the ${count} sites`;
  return {
    map: null,
    words: {
      place: "site",
      placeKey: "Site, sized by demand",
      cutOffKey: "No satellite in view",
      loadKey: "Load from sites",
      settings: [
        ["Demand", `Between ${count} sites. For the measures between satellites, the ${levelsText(demand)}`],
        ["Sites", `Each ${reachText(demand.minElevationDeg, demand.sites)}`],
      ],
      terms: [["Throughput", "All the served demand, scaled until the first link is full, on those same routes."]],
    },
    headline: {
      clauses: { ground_throughput: ["this plan can carry", "traffic"], ground_mean_delay_ms: MEAN_DELAY_CLAUSE },
      alone: ({ ground_mean_delay_ms: delay }) =>
        `${between}, ${delay === null ? "no demand has a path" : `traffic takes ${formatted(delay)} ms on average`}.`,
      opening: () => `${between} and against`,
    },
  };
}
