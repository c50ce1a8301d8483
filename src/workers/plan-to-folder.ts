import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { explainWriteFault } from "../formats/exports/write-fault.js";
import { completeOptions } from "../formats/plan-folder/stored-options.js";
import { type PlanInputs, PlanWriter } from "../formats/plan-folder/write.js";
import type { Changes } from "../planning/plan.js";
import type { Summary } from "../planning/summary.js";
import { changeFaults } from "../planning/verify-changes.js";
import type { Fault } from "../planning/verify-fault.js";
import type { PlanOptions } from "../search/options.js";
import { reportOrWarn } from "./report-to-folder.js";
import { type RunSettings, runPlan } from "./run-plan.js";

export interface FolderRun {
  dir: string;
  /** Replace a plan that the folder already holds. */
  force?: boolean;
  /** All cores unless given. */
  threads?: number;
  /** Aborting removes the unfinished files at once, so the process may exit straight after. */
  signal?: AbortSignal;
  onProgress?: (fractionDone: number) => void;
  onWarning?: (text: string) => void;
}

/** The states whose network is not connected, and what is wrong in the first of them. */
export interface Split {
  states: number[];
  why: string;
}

export interface FolderResult {
  options: PlanOptions;
  threads: number;
  summary: Summary;
  /** This and `brokenOption` are null for a sound plan. The folder is written either way. */
  split: Split | null;
  /** The first change of links that the options forbid. */
  brokenOption: Fault | null;
}

const finishedBySignal = new WeakMap<AbortSignal, string[]>();

/** The folders that were completed under a signal, and that aborting it therefore leaves in place. */
export const finishedFolders = (signal: AbortSignal): string[] => finishedBySignal.get(signal) ?? [];

/** Plans a loaded scenario into a plan folder, and adds its report. A report that fails is only a warning. */
export async function planToFolder(
  inputs: PlanInputs,
  given: Partial<PlanOptions>,
  run: FolderRun,
): Promise<FolderResult> {
  const result = await planWithoutReport(inputs, given, run);
  await reportOrWarn(run.dir, { threads: run.threads, signal: run.signal, onWarning: run.onWarning });
  return result;
}

/** The folder is complete or, on any error, as it was before. */
export async function planWithoutReport(
  inputs: PlanInputs,
  given: Partial<PlanOptions>,
  run: FolderRun & Pick<RunSettings, "planner">,
): Promise<FolderResult> {
  const { dir, force = false, threads = availableParallelism(), signal } = run;
  const { problem } = inputs;
  const options = completeOptions(given);
  signal?.throwIfAborted();

  const writer = new PlanWriter(dir, force, inputs, options);
  const discard = () => writer.discard();
  signal?.addEventListener("abort", discard);
  try {
    let split: Split | null = null;
    let brokenOption: Fault | null = null;
    const forbidden = (state: number, changes: Changes) => [...changeFaults(options, state, changes)].at(0) ?? null;
    for await (const planned of runPlan(problem, options, { ...run, threads })) {
      // A plan made on this thread would otherwise never let a signal in.
      await setImmediate();
      signal?.throwIfAborted();
      writer.add(planned);
      brokenOption ??= forbidden(planned.state, { added: planned.linksAdded, removed: planned.linksRemoved });
      if (planned.whySplit === undefined) continue;
      split ??= { states: [], why: planned.whySplit };
      split.states.push(planned.state);
    }
    signal?.throwIfAborted();
    const summary = writer.finish();
    if (signal) finishedBySignal.set(signal, [...finishedFolders(signal), dir]);
    brokenOption ??= summary.cycleChanges && forbidden(0, summary.cycleChanges);
    return { options, threads, summary, split, brokenOption };
  } catch (error) {
    discard();
    throw explainWriteFault(error, dir);
  } finally {
    signal?.removeEventListener("abort", discard);
  }
}
