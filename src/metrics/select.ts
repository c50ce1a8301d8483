// Finding rows in the table of measures.

import type { SearchOptions } from "../model/options.js";
import type { MeasuredPlan } from "./measure.js";
import { type Measure, type MeasureGroup, type Metrics, NETWORK_SERIES, type Series } from "./measure.js";
import { GROUPS } from "./measures.js";

export const MEASURES: Measure[] = Object.values(GROUPS).flatMap(({ measures }) => measures);

export function measureOf(key: string): Measure {
  const measure = MEASURES.find((one) => one.key === key);
  if (!measure) throw new RangeError(`There is no measure ${key}.`);
  return measure;
}

/** The group with only the measures that such a plan computes and stores. */
export function storedPartOf(group: MeasureGroup, plan: MeasuredPlan): MeasureGroup {
  return { ...group, measures: group.measures.filter(({ from, when }) => !from && (when?.(plan) ?? true)) };
}

/** Whether the metrics hold any measure of the group. */
export const holdsGroup = (metrics: Metrics, { measures }: MeasureGroup): boolean =>
  measures.some(({ key }) => key in metrics);

/** The groups, each with those of its `wanted` measures that any of the metrics hold. Empty ones are left out. */
export function groupsIn(all: Metrics[], wanted: (measure: Measure) => unknown = () => true): MeasureGroup[] {
  const isHeld = (measure: Measure): boolean => Boolean(wanted(measure)) && all.some((one) => measure.key in one);
  return Object.values<MeasureGroup>(GROUPS)
    .map((group) => ({ ...group, measures: group.measures.filter(isHeld) }))
    .filter(({ measures }) => measures.length > 0);
}

/** The same, for the measures that pages draw. */
export function chartedIn(all: Metrics[]): MeasureGroup[] {
  return groupsIn(all, ({ key, chart }) => chart && (!chart.unlessZero || all.some((one) => one[key])));
}

export const seriesOf = ({ series = NETWORK_SERIES }: Measure): readonly Series[] => series;

/** The key of a measure under one routing, whatever the plan's own. */
export const routedKey = (routing: SearchOptions["routing"], key: string): string =>
  key.replace(/^(ground_)?/, `$1${routing}_`);

/** In states.csv. */
export const stateColumn = (key: string, series: Series): string => (series === "plan" ? key : `${series}_${key}`);

/** A group's part of some metrics, by the keys without its prefix. */
export function partOf({ measures, prefix }: MeasureGroup, metrics: Metrics): Metrics {
  const held = measures.filter(({ key }) => key in metrics);
  return Object.fromEntries(held.map(({ key }) => [key.slice(prefix.length), metrics[key]]));
}

/** Released columns keep their places, and later ones follow them. */
export function inReleasedOrder(released: string[], columns: string[]): string[] {
  return [...new Set([...released.filter((column) => columns.includes(column)), ...columns])];
}
