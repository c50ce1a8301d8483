import { basename, resolve } from "node:path";
import { type ComparedPlan, checkComparable } from "../../analysis/compare/comparable.js";
import { groundDemandCautions, sharesGround } from "../../analysis/compare/same-sites.js";
import { InputError } from "../../model/errors.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { unservedCaution } from "../plan/ground-verdict.js";
import { overloadCaution, splitCaution } from "../plan/verdict.js";
import { groundRow, groundTableKey, readableGroundTable } from "./ground-table.js";
import { csvOf, planRow, readableTable, TABLE_KEY } from "./plan-table.js";

export const COMPARISON_FILES = [
  "compare.html",
  "compare.csv",
  "compare.json",
  "load.svg",
  "delay.svg",
  "changes.svg",
  "trade-off.svg",
] as const;
/** Written too where the plans share a ground demand. */
export const GROUND_FIGURE_FILES = ["ground-throughput.svg", "ground-delay.svg"] as const;

export interface Comparison {
  comparedPlans: ComparedPlan[];
  /** Whether they share a ground demand, and are compared under it too. */
  onGround: boolean;
  cautions: string[];
}

/** A plan goes by its folder's name, or by its path where two names are the same. Throws `InputError`. */
export function comparisonOf(folders: string[], records: PlanRecord[]): Comparison {
  const paths = folders.map((folder) => resolve(folder));
  const twice = folders.find((_, at) => paths.indexOf(paths[at]) < at);
  if (twice) throw new InputError(`${twice} is named twice. Name each plan once.`);
  const names = paths.map((path) => basename(path));
  const labels = new Set(names).size === names.length ? names : folders;
  const comparedPlans = records.map((record, at) => ({ label: labels[at], folder: folders[at], record }));
  const onGround = sharesGround(comparedPlans);
  const faults = comparedPlans.flatMap(({ label, record: { means, states, ground } }) => [
    ...(onGround && ground ? unservedCaution(label, ground, "plan") : []),
    ...splitCaution(label, means.plan.splitStates, states.length),
    ...overloadCaution(label, states),
  ]);
  return {
    comparedPlans,
    onGround,
    cautions: [...checkComparable(comparedPlans), ...groundDemandCautions(comparedPlans), ...faults],
  };
}

function rowsOf({ comparedPlans, onGround }: Comparison) {
  return comparedPlans.map((compared) => ({ ...planRow(compared), ...(onGround && groundRow(compared)) }));
}

export interface ReadableTable {
  /** Null for a table that stands alone. */
  title: string | null;
  rows: string[][];
  key: string;
}

export function comparisonTables({ comparedPlans, onGround }: Comparison): ReadableTable[] {
  const inSpace = { title: onGround ? "Between satellites" : null, rows: readableTable(comparedPlans), key: TABLE_KEY };
  if (!onGround) return [inSpace];
  return [
    { title: "Between sites", rows: readableGroundTable(comparedPlans), key: groundTableKey(comparedPlans) },
    inSpace,
  ];
}

export function comparisonCsv(comparison: Comparison): string {
  return csvOf(rowsOf(comparison));
}

export function comparisonJson(comparison: Comparison) {
  const { comparedPlans, cautions } = comparison;
  const { name, problem } = comparedPlans[0].record;
  return {
    name,
    satellites: problem.constellation.satellites.length,
    plans: rowsOf(comparison),
    warnings: cautions,
  };
}
