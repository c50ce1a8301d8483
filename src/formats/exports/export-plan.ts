import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, option } from "../../model/errors.js";
import type { Plan } from "../../planning/plan.js";
import { inChunks } from "../output/chunks.js";
import { writeWholeFile } from "../output/write-file.js";
import { writeWholeFolder } from "../output/write-folder.js";
import { isPlanFile, MANIFEST } from "../plan-folder/files.js";
import { formatFor } from "./formats.js";
import type { ExportJob } from "./job.js";
import type { ExportOptions, ExportResult } from "./options.js";

export { EXPORT_FORMATS, type ExportFormat, type ExportOptions, type ExportResult } from "./options.js";

/** A pipe, a device or an empty file holds nothing that could be lost. */
function checkFile({ out, force }: ExportOptions): void {
  const path = existsSync(out) && statSync(out).isFile() ? realpathSync(out) : out;
  if (isPlanFile(basename(path).toLowerCase()) && existsSync(join(dirname(path), MANIFEST))) {
    throw new InputError(`${out} is one of a plan's own files. Give ${option("out")} another name.`);
  }
  if (!force && existsSync(path) && statSync(path).isFile() && statSync(path).size > 0) {
    throw new InputError(`${out} exists. Give ${option("out")} another name, or add ${option("force")} to replace it.`);
  }
}

/** The warnings are complete only once the job's text has all been made. */
function jobOf(plan: Plan, options: ExportOptions): { job: ExportJob; warnings: string[] } {
  const warnings: string[] = [];
  const warn = (text: string) => void (warnings.includes(text) || warnings.push(text));
  return { job: { ...options, plan, warn }, warnings };
}

/** A format of one file as text, made as it is read. `warnings` fills meanwhile. */
export function exportText(plan: Plan, options: ExportOptions): { chunks: Iterable<string>; warnings: string[] } {
  const format = formatFor(plan, options);
  if (!("file" in format))
    throw new InputError(`${options.format} is a folder of files. Give ${option("out")} a folder's name.`);
  const { job, warnings } = jobOf(plan, options);
  return { chunks: inChunks(format.file(job)), warnings };
}

/** Writes a plan in another tool's format. What it writes appears whole or not at all. */
export async function exportPlan(plan: Plan, options: ExportOptions): Promise<ExportResult> {
  const { out, force, signal } = options;
  const format = formatFor(plan, options);
  const { job, warnings } = jobOf(plan, options);
  signal?.throwIfAborted();
  if ("folder" in format) {
    const target = { dir: out, names: format.names, force, signal };
    return { format: options.format, files: await writeWholeFolder(target, async () => format.folder(job)), warnings };
  }
  checkFile(options);
  await writeWholeFile(out, inChunks(format.file(job)), signal);
  return { format: options.format, files: [out], warnings };
}
