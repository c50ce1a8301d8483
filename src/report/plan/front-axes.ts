import { delayMs } from "../../metrics/measures.js";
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

/** What a front trades off, with `labels` by column. `isUsual` where they are peak load and worst delay. */
export function frontAxes(
  front: FrontPoint[],
  labels: Record<string, string> = {},
): { axes: FrontAxis[]; isUsual: boolean } {
  // Where links have capacities, the search weighed utilisation and not load.
  const load = front.some(({ maxUtilisation }) => maxUtilisation !== undefined) ? UTILISATION : LOAD;
  const named = Object.keys(front[0]?.objectives ?? {}).map(
    (column): FrontAxis => ({
      label:
        column === "peak_load" && load === UTILISATION
          ? measureOf("max_utilisation").label
          : (labels[column] ?? column),
      of: ({ objectives }) => objectives?.[column] ?? 0,
    }),
  );
  if (named.length === 0) return { axes: [load, DELAY], isUsual: load === LOAD };
  return { axes: named.length > 1 ? named : [load, ...named], isUsual: false };
}
