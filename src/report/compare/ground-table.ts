// The ground figures of plans that share a ground demand, one plan to a row.

import type { ComparedPlan } from "../../analysis/compare/comparable.js";
import { sharesThroughputUnit } from "../../analysis/compare/same-sites.js";
import { throughputUnit } from "../../analysis/score/ground-scores.js";
import { storedScore, UNLIMITED } from "../../formats/sites/scores-table.js";
import { tabular } from "../quantities.js";

const HEADINGS = {
  throughput: "Throughput",
  mean_delay_ms: "Mean delay, ms",
  p95_delay_ms: "95th percentile, ms",
  mean_stretch: "Stretch",
  mean_hops: "Hops",
  unserved_share: "Share not served",
};

/** The prefix parts these from the figures between satellites, some of which have the same names. */
export function groundRow({ record }: ComparedPlan): Record<string, string | number | null> {
  const scores = Object.entries(record.ground?.summary.plan ?? {});
  return Object.fromEntries(scores.map(([name, value]) => [`ground_${name}`, storedScore(value)]));
}

/** With its header. */
export function readableGroundTable(comparedPlans: ComparedPlan[]): string[][] {
  const cell = (value: number | null = null) =>
    value === null ? "-" : value === Infinity ? UNLIMITED : tabular(value);
  const rows = comparedPlans.map(({ label, record }) => [
    label,
    ...Object.keys(HEADINGS).map((name) => cell(record.ground?.summary.plan[name])),
  ]);
  return [["Plan", ...Object.values(HEADINGS)], ...rows];
}

export function groundTableKey(comparedPlans: ComparedPlan[]): string {
  const unit = sharesThroughputUnit(comparedPlans)
    ? `, in ${throughputUnit(comparedPlans[0].record.problem.rules)}`
    : "";
  return `Means over the states. Throughput is on shortest paths${unit}, and higher is better; for the rest, lower is.`;
}
