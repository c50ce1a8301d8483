import type { SearchOptions } from "../model/options.js";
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

/** Says that the repair is not the work of whatever made the links. Null where it is. */
export function repairCredit(method: SearchOptions["method"] = "guided"): string | null {
  if (method === "guided") return null;
  const whose = method === "given" ? "the author of the given links" : `the ${method} method`;
  return `The plan's repair is by orbweave's guided search, and says nothing of how ${whose} would repair them.`;
}

/** `method` is the plan's. */
export function stressKey(result: StressResult, method = result.method): string[] {
  const { states, seed, effort } = result;
  const has = (key: string): boolean => stressMeasures(result).some((measure) => measure.key === key);
  return [
    `Means of ${counted(states.length, "trial")} (seed ${seed}), repaired at ${effort} effort.`,
    repairCredit(method),
    has("max_load") && "Demand between satellites goes with a lost satellite.",
    has("delivered_gbps") &&
      (result.method
        ? "Reachable is the share of the offered traffic whose users see a satellite with a path from a gateway."
        : "An earlier version stored this test, so Reachable counts pairs of satellites and not users."),
    "The grid is repaired by its own rule.",
    "The other measures cover only what still has a path, so a split network can look lightly loaded.",
  ].filter((sentence) => typeof sentence === "string");
}
