import { basename, resolve } from "node:path";
import { brokenRuleOf } from "../../analysis/compare/broken-rule.js";
import { type ComparedPlan, checkComparable, whyTrafficDiffers } from "../../analysis/compare/comparable.js";
import { cautionsOf } from "../../metrics/cautions.js";
import type { Metrics } from "../../metrics/measure.js";
import { GROUPS } from "../../metrics/measures.js";
import { groupsIn, MEASURES, partOf } from "../../metrics/select.js";
import { capacityUnitOf, type KeyedTables, planTables } from "../../metrics/tables.js";
import { InputError } from "../../model/errors.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { csvOf, filledOut, planRow, routingCell } from "../plan-row.js";

export const COMPARISON_FILES = [
  ...["compare.html", "compare.csv", "compare.json", "trade-off.svg"],
  ...MEASURES.flatMap(({ chart }) => (chart ? `${chart.name}.svg` : [])),
];

export interface Comparison {
  /** Each with those of its measures that can be set beside the others'. Those that break a rule come last. */
  plans: (ComparedPlan & { metrics: Metrics; brokenRule: string | null })[];
  /** Absent where the plans differ in it. */
  capacityUnit?: string;
  cautions: string[];
}

/** A plan goes by its folder's name, or by its path where two names are the same. Throws `InputError`. */
export function comparisonOf(folders: string[], records: PlanRecord[]): Comparison {
  const paths = folders.map((folder) => resolve(folder));
  const twice = folders.find((_, at) => paths.indexOf(paths[at]) < at);
  if (twice) throw new InputError(`${twice} is named twice. Name each plan once.`);
  const names = paths.map((path) => basename(path));
  const labels = new Set(names).size === names.length ? names : folders;
  const compared = records.map((record, at) => ({ label: labels[at], folder: folders[at], record }));
  const cautions = checkComparable(compared);

  const why = whyTrafficDiffers(compared);
  if (why)
    cautions.push(
      `${why}, so only measures between satellites are compared. orbweave score puts any plan under one demand.`,
    );
  const plans = compared.map((one) => {
    const { plan } = one.record.summary;
    return { ...one, metrics: why ? partOf(GROUPS.satellites, plan) : plan, brokenRule: brokenRuleOf(one.record) };
  });
  plans.sort((a, b) => Number(a.brokenRule !== null) - Number(b.brokenRule !== null));
  for (const { label, brokenRule } of plans) {
    if (brokenRule)
      cautions.push(`${label} breaks a rule, and is not ranked: ${brokenRule}. orbweave verify lists every fault.`);
  }
  const units = new Set(records.map(({ problem }) => capacityUnitOf(problem)));
  if (units.size > 1 && groupsIn([plans[0].metrics], ({ unit }) => unit === "capacity").length > 0) {
    cautions.push(
      "Only some of the plans have capacities: their throughput is in Gbit/s, and the others' in link capacities.",
    );
  }
  cautions.push(...plans.flatMap(({ label, metrics, record }) => cautionsOf(label, metrics, record.states.length)));
  return { plans, capacityUnit: units.size === 1 ? [...units][0] : undefined, cautions };
}

/** A plan's name wherever it stands beside its measures. */
export const markedLabel = ({ label, brokenRule }: Comparison["plans"][number]): string =>
  brokenRule ? `${label} (breaks a rule)` : label;

export function comparisonTables({ plans, capacityUnit }: Comparison): KeyedTables {
  const methodOf = ({ options }: PlanRecord): string =>
    [options.method, ...Object.values(routingCell(options))].join(", ");
  const rows = plans.map((plan) => ({ cells: [markedLabel(plan), methodOf(plan.record)], metrics: plan.metrics }));
  return planTables(["Plan", "Method"], rows, capacityUnit);
}

export function comparisonJson({ plans, cautions }: Comparison) {
  const { name, problem } = plans[0].record;
  const rows = filledOut(plans.map(({ label, record, metrics }) => planRow(label, record, metrics))).map((row, at) => ({
    ...row,
    broken_rule: plans[at].brokenRule,
  }));
  return { name, satellites: problem.constellation.satellites.length, plans: rows, warnings: cautions };
}

export const comparisonCsv = (comparison: Comparison): string => csvOf(comparisonJson(comparison).plans);
