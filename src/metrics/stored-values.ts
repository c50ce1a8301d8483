// Values as CSV and JSON hold them.

import type { Metrics } from "./measure.js";

/** JSON has no infinity, and null already means that there is no value. */
export const UNLIMITED = "unlimited";

export type StoredMetrics = Record<string, number | string | null>;

export const rounded = (value: number): number => Number(value.toPrecision(7));

/** Counts stay whole, and the rest keep seven digits. */
export function storedValue(value: number | null): number | string | null {
  if (value === Infinity) return UNLIMITED;
  return value === null || Number.isInteger(value) ? value : rounded(value);
}

export const storedMetrics = (metrics: Metrics): StoredMetrics =>
  Object.fromEntries(Object.entries(metrics).map(([key, value]) => [key, storedValue(value)]));
