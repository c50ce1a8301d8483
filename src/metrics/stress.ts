import type { StressResult, Survival } from "../model/stress-result.js";
import { counted, tabular } from "./format.js";
import type { Measure } from "./measure.js";
import { chartedIn } from "./select.js";
import { summarise } from "./summarise.js";
import { cellOf } from "./tables.js";

export const REACHED: Measure = { key: "reachable", label: "Reachable", unit: "%", better: "higher", summary: "mean" };

/** What the table and the page show of a network after a loss: what it reaches, and its own traffic's two main measures. */
export function stressMeasures({ unharmed }: StressResult): Measure[] {
  return [REACHED, ...chartedIn([summarise([unharmed.plan])])[0].measures.slice(0, 2)];
}

/** The share reached is rounded down, so that only a connected network reads 100. */
export function stressCell(measure: Measure, survival: Survival): string {
  const reached = (percent: number): string => (percent === 100 ? "100" : (Math.floor(10 * percent) / 10).toFixed(1));
  return cellOf(measure, survival, measure === REACHED ? reached : tabular);
}

export function stressKey(result: StressResult): string {
  const { states, seed, effort } = result;
  const isBetweenSatellites = stressMeasures(result).some(({ key }) => key === "max_load");
  return (
    `Means of ${counted(states.length, "trial")} (seed ${seed}), repaired at ${effort} effort. ` +
    (isBetweenSatellites ? "Demand between satellites goes with a lost satellite. " : "") +
    "The grid is repaired by its own rule. " +
    "The other measures cover only what still has a path, so a split network can look lightly loaded."
  );
}
