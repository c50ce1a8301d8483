import type { StressResult, Survival } from "../../analysis/stress/result.js";
import { PEAK_LOAD, WORST_DELAY } from "../measures.js";
import { counted, delayMs, tabular } from "../quantities.js";

/** Rounded down, so that only a connected network reads 100. */
const reachedText = (percent: number): string => (percent === 100 ? "100" : (Math.floor(10 * percent) / 10).toFixed(1));

export interface StressMeasure {
  title: string;
  axis: string;
  /** Follows a value. */
  unit: string;
  of(survival: Survival): number;
  text(value: number): string;
}

export const REACHED: StressMeasure = {
  title: "Reachability",
  axis: "Pairs with a path (%)",
  unit: "%",
  of: ({ reachable }) => 100 * reachable,
  text: reachedText,
};

/** What the table and the page show of a network after a loss. */
export const STRESS_MEASURES: StressMeasure[] = [
  REACHED,
  { ...PEAK_LOAD, of: (one) => one.max_load, text: tabular },
  { ...WORST_DELAY, of: (one) => delayMs(one.max_path_km), text: tabular },
];

export function stressKey({ states, seed, effort }: StressResult): string {
  return (
    `Means of ${counted(states.length, "trial")} (seed ${seed}), repaired at ${effort} effort. A lost satellite's demand goes with it. ` +
    "The grid's repair only joins parts that are cut off. " +
    "Load and delay cover only the pairs that still have a path, so a split network can look lightly loaded."
  );
}
