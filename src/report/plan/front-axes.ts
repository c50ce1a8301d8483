import type { FrontPoint } from "../../planning/planned-state.js";
import { PEAK_LOAD, WORST_DELAY } from "../measures.js";

export interface FrontAxis {
  label: string;
  of(point: Omit<FrontPoint, "chosen">): number;
}

const LOAD: FrontAxis = { label: PEAK_LOAD.axis, of: PEAK_LOAD.of };
const UTILISATION: FrontAxis = { label: "Peak utilisation", of: ({ maxUtilisation = 0 }) => maxUtilisation };
const DELAY: FrontAxis = { label: WORST_DELAY.axis, of: WORST_DELAY.of };

/** What a front trades off, with `labels` by column. `isUsual` where they are peak load and worst delay. */
export function frontAxes(
  front: FrontPoint[],
  labels: Record<string, string> = {},
): { axes: FrontAxis[]; isUsual: boolean } {
  // Where links have capacities, the search weighed utilisation and not load.
  const load = front.some(({ maxUtilisation }) => maxUtilisation !== undefined) ? UTILISATION : LOAD;
  const named = Object.keys(front[0]?.objectives ?? {}).map(
    (column): FrontAxis => ({
      label: column === "peak_load" && load === UTILISATION ? load.label : (labels[column] ?? column),
      of: ({ objectives }) => objectives?.[column] ?? 0,
    }),
  );
  if (named.length === 0) return { axes: [load, DELAY], isUsual: load === LOAD };
  return { axes: named.length > 1 ? named : [load, ...named], isUsual: false };
}
