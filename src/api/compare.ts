import { join } from "node:path";
import { checkMultipath } from "../analysis/routings.js";
import { type Run, type RunOptions, running } from "../execution/run.js";
import { checkRoomFor } from "../formats/output/paths.js";
import { writeFilesIn } from "../formats/output/write-file.js";
import { readRecord } from "../formats/plan-folder/read.js";
import type { KeyedTables } from "../metrics/tables.js";
import { InputError, option } from "../model/errors.js";
import { completeOptions, type Method } from "../model/options.js";
import type { PlanRecord } from "../planning/plan-record.js";
import * as tables from "../report/compare/comparison.js";
import type { Scenario } from "./load-scenario.js";
import { checked, checkedOptions, flag, listOf, planPath, runRules, text } from "./support/arguments.js";
import { scenarios, withDetail } from "./support/handles.js";
import { type MultipathOptions, multipathRules, multipathStep } from "./support/multipath.js";
import { planEach } from "./support/plan-each.js";
import { type PlanOptions, planRules } from "./support/plan-options.js";

/** `methods`, `routing`, `seed`, `effort` and `threads` are for a scenario. `onProgress` starts again with each of its plans. */
export interface CompareOptions extends RunOptions, MultipathOptions, Pick<PlanOptions, "routing" | "seed" | "effort"> {
  /** The folder for the page, the figures and any new plans. Without it, nothing is written. */
  out?: string;
  /** Replace those that exist. */
  force?: boolean;
  /** Plan the scenario by each of these: two or more. */
  methods?: readonly Method[];
}

export interface CompareResult {
  /** One for each plan, under the keys of compare.csv. */
  plans: Record<string, string | number | null>[];
  /** The path of compare.html; null without `out`. */
  page: string | null;
  warnings: string[];
  /** @internal */
  detail: KeyedTables & { csv: string; json: object };
}

const { method, routing, seed, effort } = planRules;
const methods = listOf(method, 2).refine((list) => new Set(list).size === list.length, "must name each method once.");
const rules = {
  out: text("the path of a folder"),
  force: flag,
  methods,
  routing,
  seed,
  effort,
  ...multipathRules,
  ...runRules,
};

async function ofFolders(plans: unknown, given: CompareOptions): Promise<[folders: string[], PlanRecord[]]> {
  const idle = (["methods", "routing", "seed", "effort", "threads"] as const).find((name) => name in given);
  if (idle) {
    throw new InputError(
      `${option(idle)} has no effect on finished plans. Leave it out, or give a scenario and ${option("methods")}.`,
    );
  }
  const folders = checked(listOf(planPath), plans, "compare: plans");
  const records = [] as PlanRecord[];
  if (folders.length < 2) {
    throw new InputError(`Name two or more plan folders, or one scenario with ${option("methods")}.`);
  }
  for (const folder of folders) records.push(await readRecord(folder));
  return [folders, records];
}

async function ofMethods(scenario: object, { out, methods, ...search }: CompareOptions, run: Run) {
  const loaded = scenarios.open(scenario, "compare: plans, if not a list of folders,");
  if (!methods) throw new InputError(`A scenario needs ${option("methods")}, the two or more to plan it by.`);
  if (!out) throw new InputError(`${option("methods")} needs ${option("out")}, the folder that will hold the plans.`);
  if (search.multipathPercent) checkMultipath(loaded.problem);
  for (const warning of loaded.warnings) run.onWarning?.(warning);
  const folders = methods.map((method) => join(out, method));
  const optionsAt = (at: number) => completeOptions({ ...search, method: methods[at] });
  const orders = folders.map((dir, at) => ({ dir, loaded, options: optionsAt(at) }));
  return [folders, await planEach(orders, run)] as const;
}

/**
 * Sets plans of one constellation side by side, as `orbweave compare` does: plan folders, or a scenario's `methods`.
 * @throws InputError where an option or a folder is wrong, or the plans are of different constellations.
 */
export async function compare(
  plans: readonly string[] | Scenario,
  options: CompareOptions = {},
): Promise<CompareResult> {
  const given = checkedOptions("compare", options, rules);
  const { out, force } = given;
  const extended = multipathStep(given);
  if (out) checkRoomFor(out, tables.COMPARISON_FILES, force);
  return running(given, async (run, warnings) => {
    const [folders, records] = await (Array.isArray(plans) ? ofFolders(plans, given) : ofMethods(plans, given, run));
    for (const [at, record] of records.entries()) records[at] = await extended(record, run.signal);
    const comparison = tables.comparisonOf(folders, records);
    run.signal.throwIfAborted();
    comparison.cautions.forEach(run.onWarning);
    // The plotting library takes long to load, and no other verb should wait for it.
    if (out) await writeFilesIn(out, (await import("../report/compare/files.js")).comparisonFiles(comparison));
    const json = tables.comparisonJson(comparison);
    const detail = { ...tables.comparisonTables(comparison), csv: tables.comparisonCsv(comparison), json };
    return withDetail(
      { plans: json.plans, page: out ? join(out, tables.COMPARISON_FILES[0]) : null, warnings },
      detail,
    );
  });
}
