import { delayMs, GROUPS } from "../../metrics/measures.js";
import { measureOf } from "../../metrics/select.js";
import { headingOf } from "../../metrics/tables.js";

import type { FrontPoint } from "../../planning/planned-state.js";

export interface FrontAxis {
  label: string;
  of(point: Omit<FrontPoint, "chosen">): number;
}

const axis = (key: string, of: FrontAxis["of"]): FrontAxis => ({ label: headingOf(measureOf(key)), of });
const LOAD = axis("max_load", ({ maxLoad }) => maxLoad);
const UTILISATION = axis("max_utilisation", ({ maxUtilisation = 0 }) => 100 * maxUtilisation);
const DELAY = axis("max_delay_ms", ({ maxPathKm }) => delayMs(maxPathKm));

const CHANGES: FrontAxis = {
  label: "Links added and removed",
  of: ({ changes }) => (changes ? changes.added + changes.removed : 0),
};

/**
 * All that a front's member was chosen by, with `labels` by column. `isUsual` where that is peak load and worst delay.
 * A front with no objectives of its own is one between satellites, which its axes say if the plan's own
 * traffic is another, with a `trafficTitle`.
 */
export function frontAxes(
  front: FrontPoint[],
  labels: Record<string, string> = {},
  trafficTitle?: string,
): { axes: FrontAxis[]; isUsual: boolean } {
  // Where links have capacities, the search weighed utilisation and not load.
  const load = front.some(({ maxUtilisation }) => maxUtilisation !== undefined) ? UTILISATION : LOAD;
  const titled = (title: string | undefined, { label, of }: FrontAxis): FrontAxis => {
    const [name, ...unit] = label.split(",");
    return { label: trafficTitle ? [`${name} ${title}`, ...unit].join(",") : label, of };
  };
  const named = Object.keys(front[0]?.objectives ?? {}).map((column): FrontAxis => {
    const isUtilisation = column === "peak_load" && load === UTILISATION;
    const one: FrontAxis = {
      label: isUtilisation ? measureOf("max_utilisation").label : (labels[column] ?? column),
      of: ({ objectives }) => objectives?.[column] ?? 0,
    };
    return column === "peak_load" ? titled(trafficTitle, one) : one;
  });
  const usual = [load, DELAY]
    .slice(0, Math.max(0, 2 - named.length))
    .map((one) => titled(GROUPS.satellites.title, one));
  const changes = front.length > 1 && front.some((point) => CHANGES.of(point) > 0) ? [CHANGES] : [];
  return { axes: [...usual, ...named, ...changes], isUsual: named.length === 0 && load === LOAD };
}
