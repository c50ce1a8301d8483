import type { LinkList } from "../links/rules.js";
import { LIGHT_KM_S } from "../orbits/earth.js";
import { withUtilisation } from "../routing/capacity.js";
import { strainOf } from "../routing/figures.js";
import type { GroundScore } from "../routing/ground/plain.js";
import type { Score } from "../routing/plain.js";
import { linkLengthM, type Scene } from "../routing/scene.js";

type ByColumn = Record<string, number>;

function betweenSatellites(scene: Scene, links: LinkList, { figures, loads }: Score): ByColumn {
  let [demandHops, demandKm] = [0, 0];
  for (const [link, load] of loads.entries()) {
    demandHops += load;
    demandKm += (load * linkLengthM(scene, links[2 * link], links[2 * link + 1])) / 1000;
  }
  return {
    peak_load: strainOf(figures),
    longest_path_km: figures.maxPathKm,
    mean_delay_ms: (1000 * figures.meanPathKm) / LIGHT_KM_S,
    mean_hops: (figures.meanPathKm * demandHops) / demandKm || 0,
  };
}

function betweenSites(scene: Scene, links: LinkList, sky: Score, { figures, loads }: GroundScore): ByColumn {
  const maxLoad = loads.reduce((most, load) => Math.max(most, load), 0);
  return {
    peak_load: strainOf(withUtilisation({ ...sky.figures, maxLoad }, scene.capacities, links, loads)),
    longest_path_km: ((figures.delayMs?.worst ?? 0) * LIGHT_KM_S) / 1000,
    mean_delay_ms: figures.delayMs?.mean ?? 0,
    mean_stretch: figures.stretch?.mean ?? 0,
    mean_hops: figures.hops?.mean ?? 0,
  };
}

/**
 * By their columns in fronts.csv, the objectives that follow from the plain scores. New links are not among them:
 * the first state of a segment or a repair counts them against other links than those of the state before.
 */
export function trueObjectives(scene: Scene, links: LinkList, sky: Score, ground: GroundScore | null): ByColumn {
  return {
    ...(ground ? betweenSites(scene, links, sky, ground) : betweenSatellites(scene, links, sky)),
    longest_link_km: sky.figures.maxLinkKm,
  };
}
