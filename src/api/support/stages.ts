import { type Run, running } from "../../execution/run.js";
import type { WrittenPlan } from "../../execution/write-plan.js";
import { reportOrWarn } from "../report.js";
import type { FolderOptions } from "./plan-options.js";

export type { RunOptions, Step } from "../../execution/run.js";

/** Has `write` make a plan folder, and then draws its report, with progress and warnings from both. */
export function writeThenReport<Written extends WrittenPlan>(
  options: FolderOptions,
  write: (run: Run) => Promise<Written>,
) {
  let stage: "plan" | "report" = "plan";
  const onProgress = (fractionDone: number) => options.onProgress?.(fractionDone, stage);
  return running({ ...options, onProgress }, async (run, warnings) => {
    const written = await write(run);
    stage = "report";
    const report = options.report === false ? null : await reportOrWarn(written.dir, run);
    return { written, folder: written.dir, report, summary: written.summary, warnings };
  });
}
