// Two rows for each state, the plan's and the grid's: what ground.csv holds, and what `score --csv` prints.

import { type ByWiring, type Measure, type MeasureGroup, type Metrics, WIRINGS } from "../../../metrics/measure.js";
import { inReleasedOrder } from "../../../metrics/select.js";
import { storedValue, UNLIMITED } from "../../../metrics/stored-values.js";
import type { MetricRow } from "../../../planning/plan.js";
import type { TableRow } from "../../input/row.js";
import { readTable } from "../../input/table.js";
import { quote } from "../../input/text.js";
import { csvLine } from "../../output/csv.js";

const spread = (name: string): string[] => [`mean_${name}`, `p95_${name}`, `max_${name}`];
/** The first of these are required in ground.csv. */
const RELEASED_SITES = [
  ...["delay_ms", "stretch", "hops"].flatMap(spread),
  "unserved_share",
  "unserved_pairs",
  "throughput",
];
const RELEASED = [...RELEASED_SITES, "max_load", "max_path_km", "mean_path_km", "unreachable_pairs", "max_utilisation"];

/** A state's lines, after the header where it is state 0. The metrics' keys are the columns. */
export function wiringLines(state: number, metrics: ByWiring<Metrics>): string[] {
  const columns = inReleasedOrder(RELEASED, Object.keys(metrics.plan));
  const rows = WIRINGS.map((wiring) => [
    state,
    wiring,
    ...columns.map((column) => storedValue(metrics[wiring][column] ?? null) ?? ""),
  ]);
  return [...(state === 0 ? [["state", "wiring", ...columns]] : []), ...rows].map(csvLine);
}

export function valueAt(row: TableRow, column: string, { count, better }: Measure): number {
  if (better === "higher" && row.text(column).toLowerCase() === UNLIMITED) return Infinity;
  return count ? row.integer(column) : row.number(column);
}

export async function readWiringRows(path: string, { file, prefix, measures }: MeasureGroup): Promise<MetricRow[]> {
  return (await readTable(path, ["state", "wiring", ...RELEASED_SITES])).map((row) => {
    const wiring = WIRINGS.find((name) => name === row.text("wiring").toLowerCase());
    if (!wiring) throw row.error(`wiring is ${quote(row.text("wiring"))}, but must be ${WIRINGS.join(" or ")}.`);
    const metrics: Metrics = {};
    for (const measure of measures) {
      const column = measure.key.slice(prefix.length);
      if (row.text(column) !== "") metrics[measure.key] = valueAt(row, column, measure);
      else if (RELEASED_SITES.includes(column)) metrics[measure.key] = null;
    }
    return { file, line: row.line, state: row.integer("state"), wiring, metrics: { [wiring]: metrics } };
  });
}
