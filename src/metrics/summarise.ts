import type { Changes } from "../model/rules.js";
import { type BySeries, bySeries, type Measure, type Metrics, type Series } from "./measure.js";
import { MEASURES } from "./select.js";

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let at = 0; at < values.length; at++) most = Math.max(most, values[at]);
  return most;
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

export const SUMMARIES: Record<Measure["summary"], (values: number[]) => number> = {
  // One state whose throughput has no limit must not hide the limits of the others.
  mean: (values) => (values.some(Number.isFinite) ? mean(values.filter(Number.isFinite)) : Infinity),
  max: (values) => values.reduce((most, value) => Math.max(most, value)),
  min: (values) => values.reduce((least, value) => Math.min(least, value)),
  sum: (values) => values.reduce((sum, value) => sum + value),
};

/** Undefined where the metrics lack what it takes. */
export const valueIn = (metrics: Metrics, { key, from }: Measure): number | null | undefined =>
  metrics[key] ?? (from ? from(metrics) : metrics[key]);

/** Every measure that all the measured states have, over those. `closing` is a cycle's change back to its first state. */
export function summarise(states: Metrics[], closing?: Metrics): Metrics {
  const summary: Metrics = {};
  const isMeasured = (metrics: Metrics): boolean => Object.keys(metrics).length > 0;
  const measured = states.filter(isMeasured);
  if (measured.length === 0) return summary;
  for (const measure of MEASURES) {
    const all = measured.map((metrics) => valueIn(metrics, measure));
    if (measure.from ? all.every((value) => value === undefined) : all.includes(undefined)) continue;
    const counted = measure.ofChange ? [...all.slice(isMeasured(states[0]) ? 1 : 0), closing?.[measure.key]] : all;
    const values = counted.filter((value) => typeof value === "number");
    const none = measure.ofChange && states.length === 1 ? 0 : null;
    summary[measure.key] = values.length > 0 ? SUMMARIES[measure.summary](values) : none;
  }
  return summary;
}

/** The baselines are not planned as cycles, so `cycleChanges` count against the plan alone. */
export function summariseSeries(states: BySeries[], cycleChanges: Changes | null): BySeries {
  const closing = cycleChanges ? changeMetrics(cycleChanges) : undefined;
  const valuesOf = (series: Series) => states.map((state) => state[series]);
  return bySeries((series) => summarise(valuesOf(series), series === "plan" ? closing : undefined));
}

export const changeMetrics = ({ added, removed }: Changes): Metrics => ({ links_added: added, links_removed: removed });
