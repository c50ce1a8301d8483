import { LIGHT_KM_S } from "../orbits/earth.js";
import type { MeasuredPlan } from "./measure.js";
import { type Measure, type MeasureGroup, type Metrics, SERIES } from "./measure.js";

export const delayMs = (pathKm: number): number => (1000 * pathKm) / LIGHT_KM_S;

/** A `from` for a function of one other measure. */
const of =
  (key: string, convert = (value: number): number => value) =>
  (metrics: Metrics): number | undefined =>
    typeof metrics[key] === "number" ? convert(metrics[key]) : undefined;

const LOW = { better: "lower", summary: "mean" } as const;
const HIGH = { better: "higher", summary: "mean" } as const;
const WORST = { better: "lower", summary: "max" } as const;
const TOTAL = { better: "lower", summary: "sum" } as const;
const CHANGE = { ...LOW, count: true, ofChange: true } as const;
const ACQUISITION = { series: ["plan"], when: (plan: MeasuredPlan) => plan.hasAcquisition } as const;
const WITH_CAPACITY = { when: (plan: MeasuredPlan) => plan.hasUtilisation };
const WITH_WEIGHTS = { when: (plan: MeasuredPlan) => plan.hasLinkWeights };
const ON_REQUEST = { when: () => false };

const OF_WEIGHTS = { ...WITH_WEIGHTS, shown: "routings" } as const;
const OF_MULTIPATH = { ...ON_REQUEST, shown: "routings" } as const;
const PEAK_SHARE = { unit: "%", ...LOW } as const;
const THROUGHPUT = { unit: "capacity", ...HIGH } as const;
const NEXT_HOPS = { unit: "%", ...LOW, ofChange: true, ...WITH_WEIGHTS, shown: "summary" } as const;
const isTunedFor = (plan: MeasuredPlan): boolean => plan.hasLinkWeights && plan.isOwnTraffic;
const BY_LOAD = { when: (plan: MeasuredPlan) => isTunedFor(plan) && !plan.hasUtilisation };
const BY_SHARE = { when: (plan: MeasuredPlan) => isTunedFor(plan) && plan.hasUtilisation };

/** The same links under each routing: by peak load, or by peak utilisation where links have capacities. */
const BY_ROUTING: Measure[] = [
  { key: "shortest_max_load", label: "Peak load, shortest paths", ...LOW, ...OF_WEIGHTS, ...BY_LOAD },
  { key: "weighted_max_load", label: "Peak load, tuned weights", ...LOW, ...OF_MULTIPATH },
  { key: "multipath_at_least", label: "Multipath peak load, at least", ...LOW, ...OF_MULTIPATH },
  { key: "multipath_at_most", label: "Multipath peak load, at most", ...LOW, ...OF_MULTIPATH },
  {
    key: "shortest_max_utilisation",
    label: "Peak utilisation, shortest paths",
    ...PEAK_SHARE,
    ...OF_WEIGHTS,
    ...BY_SHARE,
  },
  { key: "weighted_max_utilisation", label: "Peak utilisation, tuned weights", ...PEAK_SHARE, ...OF_MULTIPATH },
  { key: "multipath_utilisation_at_least", label: "Multipath utilisation, at least", ...PEAK_SHARE, ...OF_MULTIPATH },
  { key: "multipath_utilisation_at_most", label: "Multipath utilisation, at most", ...PEAK_SHARE, ...OF_MULTIPATH },
];

const BETWEEN_SATELLITES: Measure[] = [
  {
    key: "max_load",
    label: "Peak load",
    ...LOW,
    series: SERIES,
    shown: "tables",
    chart: { name: "load", meaning: "traffic on the busiest link", fromZero: true },
  },
  { key: "highest_max_load", label: "Peak load, worst state", ...WORST, from: of("max_load") },
  { key: "max_utilisation", label: "Peak utilisation", unit: "%", ...LOW, ...WITH_CAPACITY, shown: "tables" },
  {
    key: "overloaded_states",
    label: "States with an overloaded link",
    ...TOTAL,
    from: of("max_utilisation", (share) => Number(share > 1)),
  },
  {
    key: "least_residual_gbps",
    label: "Least residual capacity",
    unit: "Gbit/s",
    better: "higher",
    summary: "min",
    ...WITH_CAPACITY,
    errorScale: (metrics, { rules }) => (metrics.max_load ?? 0) * (rules.capacity?.gbpsPerLoad ?? 0),
  },
  { key: "max_path_km", label: "Longest path", unit: "km", ...LOW, series: SERIES, shown: "summary" },
  { key: "mean_path_km", label: "Mean path", unit: "km", ...LOW, shown: "summary" },
  {
    key: "max_delay_ms",
    label: "Worst delay",
    unit: "ms",
    ...LOW,
    from: of("max_path_km", delayMs),
    shown: "tables",
    chart: { name: "delay", meaning: "one way, on the slowest route", fromZero: false },
  },
  {
    key: "mean_delay_ms",
    label: "Mean delay",
    unit: "ms",
    ...LOW,
    from: of("mean_path_km", delayMs),
    shown: "tables",
    chart: { name: "mean-delay", meaning: "one way, over all routes", fromZero: false },
  },
  { key: "unreachable_pairs", label: "Pairs with no path", ...WORST, count: true },
  { key: "states_with_unreachable_pairs", label: "Split states", ...TOTAL, from: of("unreachable_pairs", Math.sign) },
  { key: "max_link_km", label: "Longest link", unit: "km", ...LOW },
  { key: "links", label: "Links", ...HIGH, count: true, series: ["plan"] },
  {
    key: "links_added",
    label: "New links",
    ...CHANGE,
    shown: "tables",
    chart: { name: "changes", meaning: "in each state", fromZero: true },
  },
  { key: "links_removed", label: "Removed links", ...CHANGE },
  { key: "next_hops_changed", label: "Next hops changed", ...NEXT_HOPS },
  { key: "shortest_next_hops_changed", label: "Next hops changed, shortest paths", ...NEXT_HOPS },
  ...BY_ROUTING,
  { key: "change_max_load", label: "Peak load during acquisition", ...LOW, ...ACQUISITION, shown: "summary" },
  {
    key: "worst_change_max_load",
    label: "Peak load during acquisition, worst",
    ...WORST,
    from: of("change_max_load"),
    shown: "summary",
  },
  {
    key: "terminal_lost_s",
    label: "Terminal time in acquisition, in all",
    unit: "s",
    ...TOTAL,
    ...ACQUISITION,
    shown: "summary",
  },
];

const BETWEEN_SITES: Measure[] = [
  {
    key: "ground_throughput",
    label: "Throughput",
    unit: "capacity",
    ...HIGH,
    series: SERIES,
    shown: "tables",
    chart: { name: "ground-throughput", meaning: "until the first link is full; higher is better", fromZero: true },
  },
  { key: "ground_shortest_throughput", label: "Throughput, shortest paths", ...THROUGHPUT, ...OF_WEIGHTS },
  { key: "ground_weighted_throughput", label: "Throughput, tuned weights", ...THROUGHPUT, ...OF_MULTIPATH },
  { key: "ground_multipath_at_least", label: "Multipath throughput, at least", ...THROUGHPUT, ...OF_MULTIPATH },
  { key: "ground_multipath_at_most", label: "Multipath throughput, at most", ...THROUGHPUT, ...OF_MULTIPATH },
  {
    key: "ground_mean_delay_ms",
    label: "Mean delay",
    unit: "ms",
    ...LOW,
    series: SERIES,
    shown: "tables",
    chart: { name: "ground-delay", meaning: "one way, weighted by demand", fromZero: false },
  },
  {
    key: "ground_p95_delay_ms",
    label: "95th percentile delay",
    unit: "ms",
    ...LOW,
    shown: "tables",
    chart: { name: "ground-p95-delay", meaning: "one way", fromZero: false },
  },
  { key: "ground_max_delay_ms", label: "Worst delay", unit: "ms", ...WORST },
  { key: "ground_mean_stretch", label: "Mean stretch", ...LOW, shown: "summary" },
  { key: "ground_p95_stretch", label: "95th percentile stretch", ...LOW },
  { key: "ground_max_stretch", label: "Worst stretch", ...WORST },
  { key: "ground_mean_hops", label: "Mean hops", ...LOW, shown: "summary" },
  { key: "ground_p95_hops", label: "95th percentile hops", ...LOW },
  { key: "ground_max_hops", label: "Most hops", ...WORST },
  {
    key: "ground_unserved_share",
    label: "Demand not served",
    unit: "%",
    ...LOW,
    shown: "tables",
    chart: { name: "ground-unserved", meaning: "it has no path", fromZero: true, unlessZero: true },
  },
  { key: "ground_unserved_pairs", label: "Pairs not served", ...WORST, count: true },
];

const GBPS = { unit: "Gbit/s", ...HIGH } as const;
const OF_PLAN = { ...GBPS, series: ["plan"] } as const;

const TO_USERS: Measure[] = [
  {
    key: "delivered_gbps",
    label: "Delivered",
    ...GBPS,
    series: SERIES,
    shown: "tables",
    chart: { name: "delivered", meaning: "from gateways to users; higher is better", fromZero: true },
  },
  {
    key: "delivery_delay_ms",
    label: "Mean delay",
    unit: "ms",
    ...LOW,
    shown: "tables",
    chart: { name: "delivery-delay", meaning: "from gateway to user, of the least-delay flow", fromZero: false },
  },
  { key: "asked_gbps", label: "Asked", ...GBPS, shown: "summary" },
  { key: "unseen_gbps", label: "Demand that sees no satellite", ...GBPS, ...LOW, shown: "summary" },
  { key: "no_links_gbps", label: "Delivered with no links", ...OF_PLAN },
  { key: "unlimited_links_gbps", label: "Delivered with links of unlimited rate", ...OF_PLAN },
  { key: "unlimited_gateways_gbps", label: "Delivered with unlimited gateways", ...OF_PLAN },
  { key: "matching_link_gbps", label: "Link rate at which the grid would match", ...OF_PLAN },
  {
    key: "unmatched_states",
    label: "States in which no link rate would",
    ...TOTAL,
    from: of("matching_link_gbps", (gbps) => Number(gbps === Infinity)),
  },
];

/** In the order in which they are shown. */
export const GROUPS = {
  gateways: {
    title: "from gateways to users",
    file: "states.csv",
    prefix: "",
    dropped: "states_with_unreachable_pairs",
    measures: TO_USERS,
  },
  sites: {
    title: "between sites",
    file: "ground.csv",
    prefix: "ground_",
    dropped: "ground_unserved_share",
    measures: BETWEEN_SITES,
  },
  satellites: {
    title: "between satellites",
    file: "states.csv",
    prefix: "",
    dropped: "states_with_unreachable_pairs",
    measures: BETWEEN_SATELLITES,
  },
} satisfies Record<string, MeasureGroup>;
