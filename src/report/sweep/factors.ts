// What differs between a sweep's cases.
import type { SweepRow } from "./rows.js";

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
  { title: "Link rate, Gbit/s", of: ({ columns }) => columns.link_gbps ?? "", said: (gbps) => `${gbps} Gbit/s links` },
  { title: "Gateways", of: ({ columns }) => columns.gateways ?? "", said: (count) => `${count} gateways` },
  METHOD,
  SEED,
];

export const valuesOf = (factor: Factor, rows: SweepRow[]): (string | number)[] => [...new Set(rows.map(factor.of))];

/** Those that differ between the rows; the method, where there is only one case. */
export function factorsOf(rows: SweepRow[]): Factor[] {
  const varying = FACTORS.filter((factor) => valuesOf(factor, rows).length > 1);
  return varying.length > 0 ? varying : [METHOD];
}

export function labelOf(factors: Factor[]): (row: SweepRow) => string {
  return (row) => factors.map(({ of, said }) => said(of(row))).join(", ");
}
