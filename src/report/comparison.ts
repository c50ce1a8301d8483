import { basename, resolve } from "node:path";
import { InputError } from "../errors.js";
import { type Contender, checkComparable } from "../planning/compare.js";
import type { PlanRecord } from "../planning/compare-record.js";
import { csvOf, planRow } from "./plan-table.js";
import { overloadCaution, splitCaution } from "./verdict.js";

export const COMPARISON_FILES = [
  "compare.html",
  "compare.csv",
  "compare.json",
  "load.svg",
  "delay.svg",
  "changes.svg",
  "trade-off.svg",
] as const;

export interface Comparison {
  contenders: Contender[];
  cautions: string[];
}

/** A plan goes by its folder's name, or by its path where two names are the same. Throws `InputError`. */
export function comparisonOf(folders: string[], records: PlanRecord[]): Comparison {
  const paths = folders.map((folder) => resolve(folder));
  const twice = folders.find((_, at) => paths.indexOf(paths[at]) < at);
  if (twice) throw new InputError(`${twice} is named twice. Name each plan once.`);
  const names = paths.map((path) => basename(path));
  const labels = new Set(names).size === names.length ? names : folders;
  const contenders = records.map((record, at) => ({ label: labels[at], folder: folders[at], record }));
  const faults = contenders.flatMap(({ label, record: { means, states } }) => [
    ...splitCaution(label, means.plan.splitStates, states.length),
    ...overloadCaution(label, states),
  ]);
  return { contenders, cautions: [...checkComparable(contenders), ...faults] };
}

export function comparisonCsv({ contenders }: Comparison): string {
  return csvOf(contenders.map(planRow));
}

export function comparisonJson({ contenders, cautions }: Comparison) {
  const { name, problem } = contenders[0].record;
  return {
    name,
    satellites: problem.constellation.satellites.length,
    plans: contenders.map(planRow),
    warnings: cautions,
  };
}
