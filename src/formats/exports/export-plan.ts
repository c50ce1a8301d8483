import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../errors.js";
import type { Plan } from "../../planning/plan.js";
import { isPlanFile, MANIFEST } from "../plan-folder/files.js";
import type { ExportOptions, ExportResult } from "./options.js";
import { positionsCsv } from "./positions.js";
import { scheduleCsv } from "./schedule.js";
import { writeWholeFile } from "./write-file.js";

export { EXPORT_FORMATS, type ExportFormat, type ExportOptions, type ExportResult } from "./options.js";

export function exportText(plan: Plan, { format, stepS }: ExportOptions): Iterable<string> {
  if (format === "positions") return positionsCsv(plan.problem, stepS ?? plan.problem.span.stateS);
  if (stepS !== undefined) throw new InputError(`--step has no effect on ${format}. Leave it out.`);
  return scheduleCsv(plan);
}

/** Writes a plan in another tool's format. What it writes appears whole or not at all. */
export async function exportPlan(plan: Plan, options: ExportOptions): Promise<ExportResult> {
  const { format, out, force, signal } = options;
  if (isPlanFile(basename(out).toLowerCase()) && existsSync(join(dirname(out), MANIFEST))) {
    throw new InputError(`${out} is one of a plan's own files. Give --out another name.`);
  }
  if (!force && existsSync(out) && statSync(out).isFile() && statSync(out).size > 0) {
    throw new InputError(`${out} exists. Give --out another name, or add --force to replace it.`);
  }
  await writeWholeFile(out, exportText(plan, options), signal);
  return { format, files: [out], warnings: [] };
}
