import type { FrontMark } from "./data.js";
import { PEAK_LOAD, WORST_DELAY } from "./measures.js";

export interface FrontAxis {
  label: string;
  of(point: Omit<FrontMark, "chosen">): number;
}

const LOAD: FrontAxis = { label: PEAK_LOAD.axis, of: PEAK_LOAD.of };
const UTILISATION: FrontAxis = { label: "Peak utilisation", of: ({ maxUtilisation = 0 }) => maxUtilisation };
const DELAY: FrontAxis = { label: WORST_DELAY.axis, of: WORST_DELAY.of };

/** `mean_delay_ms` reads as "Mean delay (ms)". */
function labelOf(column: string): string {
  const words = column.replace(/_(ms|km)$/, " ($1)").replaceAll("_", " ");
  return words[0].toUpperCase() + words.slice(1);
}

/** The two or three things that a front trades off. `isUsual` where they are peak load and worst delay. */
export function frontAxes(front: FrontMark[]): { axes: FrontAxis[]; isUsual: boolean } {
  // Where links have capacities, the search weighed utilisation and not load.
  const load = front.some(({ maxUtilisation }) => maxUtilisation !== undefined) ? UTILISATION : LOAD;
  const named = Object.keys(front[0]?.objectives ?? {}).map(
    (column): FrontAxis => ({ label: labelOf(column), of: ({ objectives }) => objectives?.[column] ?? 0 }),
  );
  if (named.length === 0) return { axes: [load, DELAY], isUsual: load === LOAD };
  return { axes: named.length > 1 ? named.slice(0, 3) : [load, ...named], isUsual: false };
}
