import type { Fault } from "../../model/fault.js";
import type { AcquisitionCost } from "../../planning/change-cost.js";
import type { Changes, Plan, Row, StateRecord } from "../../planning/plan.js";
import type { RouteStats } from "../../routing/stats.js";

/** What the links of a state really give. */
export interface Recomputed {
  state: number;
  startS: number;
  endS: number;
  linkCount: number;
  changes: Changes;
  stats: RouteStats;
  change?: AcquisitionCost;
  /** What `maxLoad` comes to, where links have capacities. */
  busiestGbps: number;
}

/** Leaves room for the kernel's single precision and the files' seven digits. */
export const RELATIVE_TOLERANCE = 1e-5;
/** Lengths are stored to the metre and times to the microsecond. */
const ROUNDING_KM = 0.0005;
const ROUNDING_S = 1e-6;

type Comparison = [column: string, stated: number | null, actual: number, tolerance: number];

const exact = (column: string, stated: number, actual: number): Comparison => [column, stated, actual, 0];
const near = (column: string, stated: number | null, actual: number): Comparison => {
  return [column, stated, actual, RELATIVE_TOLERANCE * actual + (column.endsWith("_km") ? ROUNDING_KM : 0)];
};
const shown = (value: number) => Number(value.toPrecision(9));

function mismatches(comparisons: Comparison[]): string[] {
  return comparisons
    .filter(([, stated, actual, tolerance]) => stated !== null && !(Math.abs(stated - actual) <= tolerance))
    .map(([column, stated, actual]) => `${column} is ${stated}, but should be ${shown(actual)}`);
}

/** The columns that only some scenarios have. A person may delete them. */
function optionalComparisons({ stats: stated, change }: StateRecord, recomputed: Recomputed): Comparison[] {
  const { maxUtilisation, leastResidualGbps = 0 } = recomputed.stats;
  const comparisons: Comparison[] = [];
  if (recomputed.change) {
    comparisons.push(
      near("change_max_load", change?.maxLoad ?? null, recomputed.change.maxLoad),
      near("terminal_lost_s", change?.terminalLostS ?? null, recomputed.change.terminalLostS),
    );
  }
  if (maxUtilisation !== undefined) {
    // A residual is a difference, so its error is that of the traffic taken from the capacity.
    const toleranceGbps = RELATIVE_TOLERANCE * (Math.abs(leastResidualGbps) + recomputed.busiestGbps);
    comparisons.push(near("max_utilisation", stated.maxUtilisation ?? null, maxUtilisation), [
      "least_residual_gbps",
      stated.leastResidualGbps ?? null,
      leastResidualGbps,
      toleranceGbps,
    ]);
  }
  return comparisons;
}

function beatenBounds({ bounds }: StateRecord, stats: RouteStats): string[] {
  if (!bounds || stats.unreachablePairs > 0) return [];
  return [
    near("bound_max_load", bounds.maxLoad, stats.maxLoad),
    near("bound_max_path_km", bounds.maxPathKm, stats.maxPathKm),
  ]
    .filter(([, stated, actual, tolerance]) => stated !== null && stated > actual + tolerance)
    .map(
      ([column, stated, actual]) =>
        `${column} is ${stated}, but the links reach ${shown(actual)}, so it is no lower bound`,
    );
}

/** Checks a state's rows of states.csv, of which there must be one. */
export function* recordFaults(records: Row<StateRecord>[], recomputed: Recomputed): Generator<Fault> {
  const { state, stats } = recomputed;
  const fault = (line: number | null, problem: string): Fault => ({ file: "states.csv", line, state, problem });
  const [record, ...repeats] = records;
  if (!record) return yield fault(null, "the state has no row");
  for (const { line } of repeats) yield fault(line, `the state is also on line ${record.line}; keep one row`);

  const problems = mismatches([
    ["start_s", record.startS, recomputed.startS, ROUNDING_S],
    ["end_s", record.endS, recomputed.endS, ROUNDING_S],
    exact("links", record.linkCount, recomputed.linkCount),
    exact("links_added", record.linksAdded, recomputed.changes.added),
    exact("links_removed", record.linksRemoved, recomputed.changes.removed),
    near("max_load", record.stats.maxLoad, stats.maxLoad),
    near("max_path_km", record.stats.maxPathKm, stats.maxPathKm),
    near("mean_path_km", record.stats.meanPathKm, stats.meanPathKm),
    exact("unreachable_pairs", record.stats.unreachablePairs, stats.unreachablePairs),
    near("max_link_km", record.stats.maxLinkKm, stats.maxLinkKm),
    ...optionalComparisons(record, recomputed),
  ]);
  for (const problem of [...problems, ...beatenBounds(record, stats)]) yield fault(record.line, problem);
}

/** Checks that one point of a state's front is chosen, and that it is the state's topology. */
export function* frontFaults(
  front: Plan["fronts"],
  { state, stats }: Recomputed,
  objectives: Record<string, number>,
): Generator<Fault> {
  const fault = (line: number | null, problem: string): Fault => ({ file: "fronts.csv", line, state, problem });
  const [chosen, ...repeats] = front.filter((point) => point.chosen);
  if (!chosen) return yield fault(null, "no row is chosen; one must have chosen = 1");
  for (const { line } of repeats) yield fault(line, `line ${chosen.line} is chosen too; only one row may be`);

  const problems = mismatches([
    near("max_load", chosen.maxLoad, stats.maxLoad),
    near("max_path_km", chosen.maxPathKm, stats.maxPathKm),
    ...(stats.maxUtilisation === undefined
      ? []
      : [near("max_utilisation", chosen.maxUtilisation ?? null, stats.maxUtilisation)]),
    ...Object.entries(objectives).map(([column, actual]) => near(column, chosen.objectives?.[column] ?? null, actual)),
  ]);
  for (const problem of problems) yield fault(chosen.line, `the chosen row's ${problem}`);
}
