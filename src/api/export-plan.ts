import { running } from "../execution/run.js";

import {
  EXPORT_FORMATS,
  type ExportOptions,
  type ExportResult,
  needsNoPlan,
  SCENARIO_FORMATS,
} from "../formats/exports/options.js";
import { counted } from "../metrics/format.js";
import { InputError } from "../model/errors.js";
import { DEFAULT_OPTIONS } from "../model/options.js";
import type { Plan as StoredPlan } from "../planning/plan.js";
import type { Scenario } from "./load-scenario.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import * as rule from "./support/arguments.js";
import { scenarios } from "./support/handles.js";

/** Loaded at the first export, since the matrix library that fits orbits would slow every command's start. */
const writers = () => import("../formats/exports/export-plan.js");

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
  const { exportPlan: write } = await writers();
  return running(given, ({ signal, onProgress }) => write(stored, { ...given, signal, onProgress }));
}

/** A scenario as a plan with no links, for the formats that read none, and what to say of it. */
function unplanned(scenario: Scenario, { format }: ExportOptions): { stored: StoredPlan; warnings: string[] } {
  const { problem, excluded, warnings } = scenarios.open(scenario, "exportScenario: scenario");
  if (!needsNoPlan(format)) {
    throw new InputError(`${format} needs a plan. Make one first, or export one of ${SCENARIO_FORMATS.join(", ")}.`);
  }
  const nothing = { options: DEFAULT_OPTIONS, runs: [], metricRows: [], fronts: [], cycleChanges: null };
  const leftOut = `Left out: ${counted(excluded.length, "satellite")}. The format problem lists them in excluded.csv, and the others' indices in satellites.csv.`;
  return {
    stored: { name: scenario.name, problem, excluded, ...nothing },
    warnings: [...warnings, ...(excluded.length > 0 ? [leftOut] : [])],
  };
}

/**
 * Writes what an algorithm of your own needs, with no plan: `problem`, or one of its parts `candidates`, `fixed-links`,
 * `positions` and `demand`.
 * @throws InputError where the format needs a plan, an option does not suit it, or `out` is taken.
 */
export async function exportScenario(scenario: Scenario, options: ExportOptions): Promise<ExportResult> {
  const given = rule.checkedOptions("exportScenario", options, rules, "format", "out");
  const { stored, warnings } = unplanned(scenario, given);
  const { exportPlan: write } = await writers();
  return running(given, ({ signal, onProgress }) => write(stored, { ...given, signal, onProgress }, warnings));
}

/** @internal A format of one file as text, for standard output. */
export async function exportChunks(source: string | Scenario, options: ExportOptions) {
  const { exportText } = await writers();
  if (typeof source === "string") return exportText((await storedPlanOf(source, "exportPlan: plan")).stored, options);
  const { stored, warnings } = unplanned(source, options);
  return exportText(stored, options, warnings);
}
