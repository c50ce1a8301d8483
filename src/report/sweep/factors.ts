// What differs between a sweep's cases, and what is measured of them.
import { UNLIMITED } from "../../formats/sites/scores-table.js";
import { NEW_LINKS, PEAK_LOAD, WORST_DELAY } from "../measures.js";
import type { FigureName, SweepRow } from "./rows.js";

export interface Factor {
  title: string;
  of(row: SweepRow): string | number;
  /** A value, as a legend has it. */
  said(value: string | number): string;
}

export const METHOD: Factor = { title: "Method", of: ({ columns }) => columns.method, said: String };
export const SEED: Factor = { title: "Seed", of: ({ columns }) => columns.seed, said: (seed) => `seed ${seed}` };

const FACTORS: Factor[] = [
  { title: "Planes", of: ({ columns }) => `${columns.planes}×${columns.per_plane}`, said: String },
  { title: "Altitude, km", of: ({ columns }) => columns.altitude_km ?? "", said: (km) => `at ${km} km` },
  { title: "Terminals", of: ({ columns }) => columns.terminals, said: (count) => `${count} terminals` },
  {
    title: "Range, km",
    of: ({ columns }) => columns.max_range_km ?? "none",
    said: (km) => (km === "none" ? "any range" : `range ${km} km`),
  },
  METHOD,
  SEED,
];

export const valuesOf = (factor: Factor, rows: SweepRow[]): (string | number)[] => [...new Set(rows.map(factor.of))];

/** Those that differ between the rows; the method, where there is only one case. */
export function factorsOf(rows: SweepRow[]): Factor[] {
  const varying = FACTORS.filter((factor) => valuesOf(factor, rows).length > 1);
  return varying.length > 0 ? varying : [METHOD];
}

export interface Result {
  /** Its column in the CSV. */
  key: string;
  heading: string;
  /** For one that gets a figure, and a place in the headline. */
  drawn?: { name: FigureName; axis: string; unit: string; best: string; fromZero: boolean; higherIsBetter?: true };
}

const RESULTS: Result[] = [
  {
    key: "ground_throughput",
    heading: "Ground throughput",
    drawn: {
      name: "ground-throughput",
      axis: "Ground throughput",
      unit: "",
      best: "Highest ground throughput",
      fromZero: true,
      higherIsBetter: true,
    },
  },
  {
    key: "ground_mean_delay_ms",
    heading: "Ground delay, ms",
    drawn: {
      name: "ground-delay",
      axis: "Mean ground delay (ms)",
      unit: " ms",
      best: "Lowest ground delay",
      fromZero: false,
    },
  },
  { key: "ground_unserved_share", heading: "Share not served" },
  { key: "max_load", heading: "Peak load", drawn: { ...PEAK_LOAD, name: "load", best: "Lowest peak load" } },
  { key: "max_utilisation", heading: "Utilisation" },
  {
    key: "max_delay_ms",
    heading: "Worst delay, ms",
    drawn: { ...WORST_DELAY, name: "delay", best: "Lowest worst delay" },
  },
  { key: "mean_delay_ms", heading: "Mean delay, ms" },
  { key: "links_added", heading: "New links", drawn: { ...NEW_LINKS, name: "changes", best: "Fewest new links" } },
];

export const resultsOf = (rows: SweepRow[]): Result[] =>
  RESULTS.filter(({ key }) => rows.some((row) => key in row.figures));

/** Null where the case has none. */
export function figureOf({ figures }: SweepRow, key: string): number | null {
  const value = figures[key];
  return value === UNLIMITED ? Infinity : typeof value === "number" ? value : null;
}
