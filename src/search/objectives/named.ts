// The objectives that users can name. To add one, add an entry: most need only a line of `measured`.

import type { TopologyView } from "../../model/topology-view.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import { TAIL_POWER } from "../../routing/satellites/fast.js";
import { OBJECTIVES } from "../../tuning/objectives.js";
import { PowerSums } from "./norm.js";
import { logOf, measured, relativeRegret, type SearchObjective } from "./objective.js";
import { peakSharesOf } from "./scored.js";

/** Moves that share a link do not add up, so a climb forecasts this one itself, link by link. */
export const PEAK_LOAD: SearchObjective = {
  name: "peak-load",
  column: "peak_load",
  label: "Peak load",
  measure: ({ peak }) => peak,
  surrogate({ congestions, peak }, normWeights) {
    if (peak === 0) return 0;
    const sums = new PowerSums();
    for (let link = 0; link < congestions.length; link++) sums.add(congestions[link] / peak);
    return Math.log(peak) + sums.logNorm(normWeights);
  },
  forecaster: () => () => 0,
  regret: relativeRegret,
  focusWeights: (views) => peakSharesOf(views).map((share) => share ** OBJECTIVES.focusPower),
};

export const LONGEST_PATH: SearchObjective = {
  name: "longest-path",
  column: "longest_path_km",
  label: "Longest path, km",
  measure: ({ stats }) => stats.maxPathKm,
  surrogate: ({ stats, tail }) => Math.log(Math.max(1, stats.maxPathKm)) + Math.log(tail) / TAIL_POWER,
  // A sample can overshoot, so the fall is bounded.
  forecaster: (view) => (after) => Math.log(Math.max(0.2, 1 + after.tailChange / view.tail)) / TAIL_POWER,
  regret: relativeRegret,
};

/** Made large by making the rest of what is asked small. The cut stage plans for it, and no climb follows it. */
export const DELIVERED: SearchObjective = {
  name: "delivered",
  column: "unmet_gbps",
  label: "Asked and not delivered, Gbit/s",
  measure: ({ unmetGbps = 0 }) => unmetGbps,
  surrogate: ({ unmetGbps = 0 }) => logOf(unmetGbps),
  forecaster: () => () => 0,
  regret: relativeRegret,
};

/** Such an objective comes first, and the others are weighed against it. */
export const leads = ({ name }: { name: string }): boolean => name === PEAK_LOAD.name || name === DELIVERED.name;

/** The norm of power 32 of the links' lengths, which is a smooth stand-in for the longest. */
function normKm({ lengthsKm }: TopologyView): number {
  let sum = 0;
  for (let link = 0; link < lengthsKm.length; link++) {
    let power = lengthsKm[link];
    for (let turn = 0; turn < 5; turn++) power *= power;
    sum += power;
  }
  return sum ** (1 / 32);
}

export const NAMED_OBJECTIVES: readonly SearchObjective[] = [
  PEAK_LOAD,
  LONGEST_PATH,
  measured(
    { name: "mean-delay", column: "mean_delay_ms", label: "Mean delay, ms" },
    ({ meanPathKm }) => (1000 * meanPathKm) / LIGHT_KM_S,
  ),
  measured({ name: "stretch", column: "mean_stretch", label: "Mean stretch" }, ({ meanStretch }) => meanStretch, {
    readsStretch: true,
  }),
  measured({ name: "hops", column: "mean_hops", label: "Mean hops" }, ({ meanHops }) => meanHops, {
    readsStretch: true,
  }),
  measured(
    { name: "longest-link", column: "longest_link_km", label: "Longest link, km" },
    ({ lengthsKm }) => Float64Array.from(lengthsKm).reduce((most, km) => Math.max(most, km), 0),
    {
      smooth: normKm,
      focusWeights: ([{ lengthsKm, stats }]) => lengthsKm.map((km) => (km / stats.maxLinkKm) ** OBJECTIVES.focusPower),
    },
  ),
  {
    name: "link-changes",
    column: "new_links",
    label: "New links",
    measure: ({ newLinks }) => newLinks,
    // The change costs count the changes that short-lived links will bring as well.
    surrogate: ({ changes, choosable }) => (OBJECTIVES.allChanged * changes) / choosable,
    forecaster: (view) => (after) => (OBJECTIVES.allChanged * after.move.changes) / view.choosable,
    regret: (value, least, { choosable }) => (OBJECTIVES.allChanged * (value - least)) / choosable,
  },
  DELIVERED,
];
