// The ground figures of plans that share a ground demand, one plan to a row.
import { storedScore, UNLIMITED } from "../formats/ground/scores-table.js";
import type { Contender } from "../planning/compare.js";
import { sharesThroughputUnit } from "../planning/compare-ground.js";
import { throughputUnit } from "../planning/rescore/ground-scores.js";
import { tabular } from "./quantities.js";

const HEADINGS = {
  throughput: "Throughput",
  mean_delay_ms: "Mean delay, ms",
  p95_delay_ms: "95th percentile, ms",
  mean_stretch: "Stretch",
  mean_hops: "Hops",
  unserved_share: "Share not served",
};

/** The prefix parts these from the figures between satellites, some of which have the same names. */
export function groundRow({ record }: Contender): Record<string, string | number | null> {
  const scores = Object.entries(record.ground?.summary.plan ?? {});
  return Object.fromEntries(scores.map(([name, value]) => [`ground_${name}`, storedScore(value)]));
}

/** With its header. */
export function readableGroundTable(contenders: Contender[]): string[][] {
  const cell = (value: number | null = null) =>
    value === null ? "-" : value === Infinity ? UNLIMITED : tabular(value);
  const rows = contenders.map(({ label, record }) => [
    label,
    ...Object.keys(HEADINGS).map((name) => cell(record.ground?.summary.plan[name])),
  ]);
  return [["Plan", ...Object.values(HEADINGS)], ...rows];
}

export function groundTableKey(contenders: Contender[]): string {
  const unit = sharesThroughputUnit(contenders) ? `, in ${throughputUnit(contenders[0].record.problem.rules)}` : "";
  return `Means over the states. Throughput is on shortest paths${unit}, and higher is better; for the rest, lower is.`;
}
