// The figures under ground demand, by the names that they have in every table.
import type { LinkRules } from "../../model/rules.js";
import type { SiteScore } from "../../routing/sites/plain.js";
import type { Spread } from "../../routing/sites/spread.js";
import type { Column, Scores } from "./scores.js";

const spreadColumns = (name: string, label: string): Column[] => [
  { name: `mean_${name}`, label: `${label}, mean` },
  { name: `p95_${name}`, label: `${label}, 95th percentile` },
  { name: `max_${name}`, label: `${label}, worst`, overStates: "worst" },
];
const spreadScores = (name: string, spread: Spread | null): Scores => ({
  [`mean_${name}`]: spread?.mean ?? null,
  [`p95_${name}`]: spread?.p95 ?? null,
  [`max_${name}`]: spread?.worst ?? null,
});

export const GROUND_COLUMNS: Column[] = [
  ...spreadColumns("delay_ms", "Delay in ms"),
  ...spreadColumns("stretch", "Stretch"),
  ...spreadColumns("hops", "Hops"),
  { name: "unserved_share", label: "Share of demand not served" },
  { name: "unserved_pairs", label: "Pairs not served, worst", overStates: "worst" },
  { name: "throughput", label: "Throughput, shortest paths" },
];

export function groundScoresOf({ stats, unserved }: SiteScore): Scores {
  return {
    ...spreadScores("delay_ms", stats.delayMs),
    ...spreadScores("stretch", stats.stretch),
    ...spreadScores("hops", stats.hops),
    unserved_share: stats.unservedShare,
    unserved_pairs: unserved.length,
    throughput: stats.throughput,
  };
}

export const throughputUnit = ({ capacity }: Pick<LinkRules, "capacity">): string =>
  capacity ? "Gbit/s" : "link capacities";
