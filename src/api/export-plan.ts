import type { z } from "zod";
import { exportPlan as write } from "../formats/exports/export-plan.js";
import { EXPORT_FORMATS, type ExportOptions, type ExportResult } from "../formats/exports/options.js";
import { keys } from "../formats/scenario/schema/keys.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import { abortSignal, callback, checked, flag, number, oneOf, seconds, text, whole } from "./support/arguments.js";

const optionsSchema = keys({
  format: oneOf(EXPORT_FORMATS),
  out: text("the path to write"),
  force: flag.optional(),
  state: whole(0).optional(),
  singleRun: flag.optional(),
  stepS: seconds.optional(),
  rateGbps: number.optional(),
  sites: text("cities:N, cities-gdp:N or a path").optional(),
  minElevationDeg: number.optional(),
  signal: abortSignal.optional(),
  onProgress: callback<ExportOptions["onProgress"]>().optional(),
} satisfies Record<keyof ExportOptions, z.ZodType>);

/**
 * Writes a plan in another tool's format, as `orbweave export` does. What it writes appears whole or not at all.
 * @throws InputError where an option does not suit the format or the plan, or `out` is taken.
 */
export async function exportPlan(plan: Plan | string, options: ExportOptions): Promise<ExportResult> {
  const given = checked(optionsSchema, options, "exportPlan: options");
  return write(await storedPlanOf(plan, "exportPlan: plan"), given);
}
