// Plans side by side, one to a row: for a person, as CSV and as JSON.

import type { ComparedPlan } from "../../analysis/compare/comparable.js";
import { csvLine, textCell } from "../../formats/output/csv.js";
import { largest } from "../../planning/plan-record.js";
import { delayMs, tabular } from "../quantities.js";

export const rounded = (value: number): number => Number(value.toPrecision(7));

/** The keys that `plan --json` also has mean the same here. */
export function planRow({ label, record: { options, means, states } }: ComparedPlan) {
  return {
    plan: label,
    method: options.method,
    seed: options.seed,
    states: states.length,
    links: rounded(means.links),
    max_load: rounded(means.plan.maxLoad),
    highest_max_load: largest(states.map(({ stats }) => stats.maxLoad)),
    max_path_km: rounded(means.plan.maxPathKm),
    mean_path_km: rounded(means.plan.meanPathKm),
    max_delay_ms: rounded(delayMs(means.plan.maxPathKm)),
    mean_delay_ms: rounded(delayMs(means.plan.meanPathKm)),
    links_added: rounded(means.plan.linksAdded),
    states_with_unreachable_pairs: means.plan.splitStates,
  };
}

export function csvOf(rows: Record<string, string | number | null>[]): string {
  const cells = rows.map((row) =>
    Object.values(row).map((cell) => (typeof cell === "string" ? textCell(cell) : (cell ?? ""))),
  );
  return [Object.keys(rows[0]), ...cells].map(csvLine).join("");
}

/** With its header. */
export function readableTable(comparedPlans: ComparedPlan[]): string[][] {
  const rows = comparedPlans
    .map(planRow)
    .map((row) => [
      row.plan,
      row.method,
      ...[row.max_load, row.highest_max_load, row.max_delay_ms, row.mean_delay_ms, row.links_added].map(tabular),
    ]);
  return [["Plan", "Method", "Peak load", "Highest peak", "Worst delay, ms", "Mean delay, ms", "New links"], ...rows];
}

export const TABLE_KEY = "All but the highest peak are means over the states. Lower is better.";
