import type { SiteDemand } from "../../model/demand.js";
import { multipathThroughput } from "../../routing/multipath/multipath.js";
import { packSites } from "../../routing/sites/packed.js";
import { routeSites } from "../../routing/sites/routed.js";
import { siteSnapshotOf } from "../../routing/sites/snapshot.js";
import type { Paths } from "../traffic.js";

/** Following one pair of sites costs about as much as routing this many pairs of satellites. */
const PAIR_WORK = 30;

export function sitePaths(demand: SiteDemand): Paths {
  return {
    key: "ground_throughput",
    trialsIn(snapshot) {
      const sites = packSites(siteSnapshotOf(snapshot, demand));
      return {
        path: "mean",
        work: sites.order.length * snapshot.levels.length + PAIR_WORK * sites.pairs.demands.length,
        run({ links, extraM }) {
          const { loads, stats } = routeSites(snapshot, sites, links, extraM);
          return { loads, pathKm: stats.meanPathKm };
        },
      };
    },
    multipath(snapshot, links, error, known) {
      const range = multipathThroughput(siteSnapshotOf(snapshot, demand), links, error);
      return {
        ground_multipath_at_least: range && Math.max(range.atLeast, known ?? 0),
        ground_multipath_at_most: range && Math.max(range.atMost, known ?? 0),
      };
    },
  };
}
