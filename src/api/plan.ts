import { planWithoutReport } from "../execution/plan-to-folder.js";
import type { Fault } from "../model/fault.js";
import { DEFAULT_OPTIONS, type PlanOptions as SearchOptions } from "../model/options.js";
import type { Summary } from "../planning/summary.js";
import type { Scenario } from "./load-scenario.js";
import { checked } from "./support/arguments.js";
import { scenarios } from "./support/handles.js";
import { type PlanOptions, planOptionsSchema } from "./support/plan-options.js";
import { inStages } from "./support/stages.js";

export interface PlanResult {
  /** False where `split` or `brokenOption` says that a rule is broken. The folder is written either way. */
  ok: boolean;
  folder: string;
  /** The path of report.html; null where it was left out or failed, which a warning then says. */
  report: string | null;
  /** The search's options as the folder records them: with every default, and no `measure`. */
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
  const search = Object.fromEntries(Object.entries(given).filter(([name]) => name in DEFAULT_OPTIONS));
  const { made, ...written } = await inStages(loaded, given, (run) =>
    planWithoutReport(loaded, search, { ...run, resume: given.resume, redis: given.redis }),
  );
  const { threads, summary, split, brokenOption } = made;
  const objectives = made.options.objectives?.map(({ name, weight }) => ({ name, weight })) ?? null;
  const used = { ...made.options, objectives };
  return { ok: !split && !brokenOption, ...written, options: used, threads, summary, split, brokenOption };
}
