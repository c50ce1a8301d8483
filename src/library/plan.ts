import type { Summary } from "../planning/summary.js";
import type { Fault } from "../planning/verify-fault.js";
import type { PlanOptions as SearchOptions } from "../search/options.js";
import { planWithoutReport } from "../workers/plan-to-folder.js";
import { reportOrWarn } from "../workers/report-to-folder.js";
import { checked } from "./arguments.js";
import { scenarios } from "./handles.js";
import { type PlanOptions, planOptionsSchema } from "./plan-options.js";
import type { Scenario } from "./scenario.js";

export interface PlanResult {
  /** False where `split` or `brokenOption` says that a rule is broken. The folder is written either way. */
  ok: boolean;
  folder: string;
  /** The path of report.html; null where it was left out or failed, which a warning then says. */
  report: string | null;
  /** The search's options, with every default filled in. */
  options: SearchOptions;
  threads: number;
  /** Means over the states, for the plan, the grid and the lower bounds. */
  summary: Summary;
  /** The states whose network does not hold together as the scenario asks, and what is wrong in the first. */
  split: { states: number[]; why: string } | null;
  /** The first change of links that the options forbid. */
  brokenOption: Fault | null;
  /** The scenario's warnings, and then the run's. */
  warnings: string[];
}

/**
 * Plans a scenario into a plan folder, as `orbweave plan` does.
 * @throws InputError where an option or the folder is wrong, and PlanError where no plan can keep the rules.
 */
export async function plan(scenario: Scenario, options: PlanOptions): Promise<PlanResult> {
  const loaded = scenarios.open(scenario, "plan: scenario");
  const given = checked(planOptionsSchema, options, "plan: options");
  const { out: folder, force, resume, redis, threads, report: withReport = true, ...rest } = given;
  const { signal, onProgress, onWarning, ...search } = rest;

  const warnings: string[] = [];
  const warn = (text: string) => {
    warnings.push(text);
    onWarning?.(text);
  };
  const during = (stage: "plan" | "report") => ({
    threads,
    signal,
    onWarning: warn,
    onProgress: (fractionDone: number) => onProgress?.(fractionDone, stage),
  });
  loaded.warnings.forEach(warn);

  const made = await planWithoutReport(loaded, search, { dir: folder, force, resume, redis, ...during("plan") });
  const report = withReport ? await reportOrWarn(folder, during("report")) : null;
  const { summary, split, brokenOption } = made;
  const ok = !split && !brokenOption;
  return { ok, folder, report, options: made.options, threads: made.threads, summary, split, brokenOption, warnings };
}
