import type { FolderRun } from "../../execution/plan-to-folder.js";
import { reportOrWarn } from "../../execution/report-to-folder.js";
import type { LoadedScenario } from "../../formats/scenario/load.js";
import type { PlanOptions } from "./plan-options.js";

/** Has `write` make a plan folder, and then draws its report, with progress and warnings from both. */
export async function inStages<Made>(
  loaded: LoadedScenario,
  { out: folder, force, threads, report: withReport = true, signal, onProgress, onWarning }: PlanOptions,
  write: (run: FolderRun) => Promise<Made>,
): Promise<{ made: Made; folder: string; report: string | null; warnings: string[] }> {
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
  const made = await write({ dir: folder, force, ...during("plan") });
  return { made, folder, report: withReport ? await reportOrWarn(folder, during("report")) : null, warnings };
}
