import { running } from "../execution/run.js";
import { exportText, exportPlan as write } from "../formats/exports/export-plan.js";
import { EXPORT_FORMATS, type ExportOptions, type ExportResult } from "../formats/exports/options.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import * as rule from "./support/arguments.js";

const rules = {
  format: rule.oneOf(EXPORT_FORMATS),
  out: rule.text("the path to write"),
  force: rule.flag,
  state: rule.whole(0),
  singleRun: rule.flag,
  stepS: rule.seconds,
  rateGbps: rule.number,
  sites: rule.sitesSource,
  minElevationDeg: rule.number,
  signal: rule.runRules.signal,
  onProgress: rule.runRules.onProgress,
};

/**
 * Writes a plan in another tool's format, as `orbweave export` does. What it writes appears whole or not at all.
 * @throws InputError where an option does not suit the format or the plan, or `out` is taken.
 */
export async function exportPlan(plan: Plan | string, options: ExportOptions): Promise<ExportResult> {
  const given = rule.checkedOptions("exportPlan", options, rules, "format", "out");
  const { stored } = await storedPlanOf(plan, "exportPlan: plan");
  return running(given, ({ signal, onProgress }) => write(stored, { ...given, signal, onProgress }));
}

/** @internal A format of one file as text, for standard output. */
export async function exportChunks(folder: string, options: ExportOptions) {
  return exportText((await storedPlanOf(folder, "exportPlan: plan")).stored, options);
}
