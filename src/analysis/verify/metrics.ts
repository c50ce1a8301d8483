import type { Metrics, Series } from "../../metrics/measure.js";
import { GROUPS } from "../../metrics/measures.js";
import { MEASURES, measureOf, stateColumn } from "../../metrics/select.js";
import { UNLIMITED } from "../../metrics/stored-values.js";
import type { Fault } from "../../model/fault.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import type { Measurement, StateMeter } from "../../planning/measure.js";
import type { MetricRow, Plan } from "../../planning/plan.js";
import { measuredObjectives } from "../../planning/routed-front.js";

/** Leaves room for the kernel's single precision and the files' seven digits. */
export const RELATIVE_TOLERANCE = 1e-5;
/** Lengths are stored to the metre and times to the microsecond. */
const ROUNDING_KM = 0.0005;
const ROUNDING_S = 1e-6;

function toleranceOf(key: string, actual: Metrics, problem: Problem): number {
  const measure = MEASURES.find((one) => one.key === key);
  if (key === "start_s" || key === "end_s") return ROUNDING_S;
  if (key === "unmet_gbps") return RELATIVE_TOLERANCE * (actual.asked_gbps ?? 0);
  if (measure?.count || actual[key] === Infinity) return 0;
  const size = Math.abs(actual[key] ?? 0) + (measure?.errorScale?.(actual, problem) ?? 0);
  return RELATIVE_TOLERANCE * size + (key.endsWith("_km") ? ROUNDING_KM : 0);
}

const shown = (value: number | null): string =>
  value === null ? "empty" : value === Infinity ? UNLIMITED : `${Number(value.toPrecision(9))}`;

/** What is wrong with each stated value that was also measured. `columnOf` gives a key's name in its file. */
export function mismatches(
  stated: Metrics,
  actual: Metrics,
  problem: Problem,
  columnOf = (key: string) => key,
): string[] {
  return Object.entries(stated).flatMap(([key, given]) => {
    const value = actual[key];
    if (value === undefined || given === value) return [];
    if (given !== null && value !== null && Math.abs(given - value) <= toleranceOf(key, actual, problem)) return [];
    return `${columnOf(key)} is ${shown(given)}, but should be ${shown(value)}`;
  });
}

/** The same for one series of a stored row. */
export function rowMismatches(row: MetricRow, series: Series, actual: Metrics, problem: Problem): string[] {
  const prefix = Object.values(GROUPS).find(({ file }) => file === row.file)?.prefix ?? "";
  const columnOf = (key: string): string => (row.wiring ? key.slice(prefix.length) : stateColumn(key, series));
  return mismatches(row.metrics[series] ?? {}, actual, problem, columnOf);
}

export function beatenBounds({ metrics }: MetricRow, actual: Metrics, problem: Problem): string[] {
  if (actual.unreachable_pairs) return [];
  return Object.entries(metrics.bound ?? {}).flatMap(([key, bound]) => {
    const value = actual[key];
    const isLower = measureOf(key).better === "lower";
    if (bound === null || value === null) return [];
    if (!((isLower ? bound - value : value - bound) > toleranceOf(key, actual, problem))) return [];
    return `${stateColumn(key, "bound")} is ${bound}, but the links reach ${shown(value)}, so it is no ${isLower ? "lower" : "upper"} bound`;
  });
}

/** Checks that one point of a state's front is chosen, and that it is the state's topology. */
export function* frontFaults(
  front: Plan["fronts"],
  { problem, state }: StateMeter,
  links: LinkList,
  measured: Measurement,
): Generator<Fault> {
  const fault = (line: number | null, message: string): Fault => ({ file: "fronts.csv", line, state, message });
  const [chosen, ...repeats] = front.filter((point) => point.chosen);
  if (!chosen) return yield fault(null, "no row is chosen; one must have chosen = 1");
  for (const { line } of repeats) yield fault(line, `line ${chosen.line} is chosen too; only one row may be`);
  const { maxLoad, maxPathKm, maxUtilisation, objectives = {} } = chosen;
  const stated = {
    max_load: maxLoad,
    max_path_km: maxPathKm,
    ...(maxUtilisation !== undefined && { max_utilisation: maxUtilisation }),
  };
  const wrong = [
    ...mismatches(stated, measured.metrics, problem),
    ...mismatches(objectives, { ...measured.metrics, ...measuredObjectives(problem, state, links, measured) }, problem),
  ];
  for (const text of wrong) yield fault(chosen.line, `the chosen row's ${text}`);
}
