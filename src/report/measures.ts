import type { Measures } from "./plan/data.js";
import { delayMs } from "./quantities.js";

/** One of the three things that a plan keeps low. Every page and figure names and shows it alike. */
export interface Measure {
  title: string;
  meaning: string;
  /** Follows a value; empty where the model gives the measure no unit. */
  unit: string;
  axis: string;
  /** False where values never come near 0, so that a figure from 0 would hide their differences. */
  fromZero: boolean;
  of(measures: Measures): number | null;
}

export const PEAK_LOAD = {
  title: "Peak load",
  meaning: "traffic on the busiest link",
  unit: "",
  axis: "Peak link load",
  fromZero: true,
  of: ({ maxLoad }: Pick<Measures, "maxLoad">) => maxLoad,
} satisfies Measure;

export const WORST_DELAY = {
  title: "Worst delay",
  meaning: "one way, on the slowest route",
  unit: " ms",
  axis: "Worst delay (ms)",
  fromZero: false,
  of: ({ maxPathKm }: Pick<Measures, "maxPathKm">) => delayMs(maxPathKm),
} satisfies Measure;

export const NEW_LINKS: Measure = {
  title: "Link changes",
  meaning: "new links in each state",
  unit: "",
  axis: "New links per state",
  fromZero: true,
  of: ({ linksAdded }) => linksAdded,
};

export const MEASURES: Measure[] = [PEAK_LOAD, WORST_DELAY, NEW_LINKS];
