import type { LinkList } from "../../model/rules.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import { withUtilisation } from "../../routing/capacity.js";
import type { Score } from "../../routing/satellites/plain.js";
import type { SiteScore } from "../../routing/sites/plain.js";
import { linkLengthM, type Snapshot } from "../../routing/snapshot.js";
import { congestionOf } from "../../routing/stats.js";

type ByColumn = Record<string, number>;

function betweenSatellites(snapshot: Snapshot, links: LinkList, { stats, loads }: Score): ByColumn {
  let [demandHops, demandKm] = [0, 0];
  for (const [link, load] of loads.entries()) {
    demandHops += load;
    demandKm += (load * linkLengthM(snapshot, links[2 * link], links[2 * link + 1])) / 1000;
  }
  return {
    peak_load: congestionOf(stats),
    longest_path_km: stats.maxPathKm,
    mean_delay_ms: (1000 * stats.meanPathKm) / LIGHT_KM_S,
    mean_hops: (stats.meanPathKm * demandHops) / demandKm || 0,
  };
}

function betweenSites(snapshot: Snapshot, links: LinkList, space: Score, { stats, loads }: SiteScore): ByColumn {
  const maxLoad = loads.reduce((most, load) => Math.max(most, load), 0);
  return {
    peak_load: congestionOf(withUtilisation({ ...space.stats, maxLoad }, snapshot.capacities, links, loads)),
    longest_path_km: ((stats.delayMs?.worst ?? 0) * LIGHT_KM_S) / 1000,
    mean_delay_ms: stats.delayMs?.mean ?? 0,
    mean_stretch: stats.stretch?.mean ?? 0,
    mean_hops: stats.hops?.mean ?? 0,
  };
}

/**
 * By their columns in fronts.csv, the objectives that follow from the plain scores. New links are not among them:
 * the first state of a segment or a repair counts them against other links than those of the state before.
 */
export function trueObjectives(snapshot: Snapshot, links: LinkList, space: Score, ground: SiteScore | null): ByColumn {
  return {
    ...(ground ? betweenSites(snapshot, links, space, ground) : betweenSatellites(snapshot, links, space)),
    longest_link_km: space.stats.maxLinkKm,
  };
}
