import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { explainWriteFault } from "../formats/output/write-fault.js";
import { FolderDraft } from "../formats/plan-folder/draft/draft.js";
import { fingerprintOf } from "../formats/plan-folder/draft/fingerprint.js";
import { type PlanInputs, storedForm } from "../formats/plan-folder/stored-form.js";
import { completeOptions } from "../formats/plan-folder/stored-options.js";
import { PlanWriter } from "../formats/plan-folder/write.js";
import { InputError, PlanError } from "../model/errors.js";
import type { PlanOptions } from "../model/options.js";
import { checkOptions, cycleWarning, groundWarning, slowMethodWarning } from "../planning/rules/check-options.js";
import { type Validity, ValidityTally } from "../planning/rules/validity.js";
import { usualSegmentStates } from "../planning/segments/cuts.js";
import type { Summary } from "../planning/summary.js";
import type { Engine } from "./engines/engine.js";
import type { EngineChoice } from "./engines/open.js";
import { isFinished, sumUpFinished } from "./finished-plan.js";
import { noteFolder } from "./folders-by-signal.js";
import { planRanges } from "./plan-ranges.js";
import { reportOrWarn } from "./report-to-folder.js";
import { type RunSettings, runPlan } from "./run-plan.js";

export type { Split } from "../planning/rules/validity.js";

export interface FolderRun extends EngineChoice {
  dir: string;
  /** Replace a plan, finished or not, that the folder already holds. */
  force?: boolean;
  /** Go on from what the folder holds of the same plan: nothing, some of its states, or all of it. */
  resume?: boolean;
  /** Keep no states when the run stops early, for a command that cannot resume. */
  disposable?: boolean;
  /** One from `openEngine` that other plans share, in place of one of this plan's own. */
  engine?: Engine;
  /** Aborting gives up the folder at once, so the process may exit straight after. Finished states stay in it. */
  signal?: AbortSignal;
  onProgress?: (fractionDone: number) => void;
}

/** The folder is written whether or not the plan is sound. */
export interface FolderResult extends Validity {
  options: PlanOptions;
  threads: number;
  summary: Summary;
}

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

function withResumeAdvice(error: unknown): unknown {
  if (error instanceof InputError || error instanceof PlanError) {
    error.message += " The finished states are kept: to go on, run the same command with --resume.";
  }
  return error;
}

/**
 * On any error the folder's plan, if it has one, is as it was, and the finished states wait beside it for `resume`.
 * The states of a `planner` are not kept.
 */
export async function planWithoutReport(
  inputs: PlanInputs,
  given: Partial<PlanOptions>,
  run: FolderRun & Pick<RunSettings, "planner">,
): Promise<FolderResult> {
  const { dir, force = false, resume, threads = availableParallelism(), signal, planner } = run;
  const { problem } = inputs;
  const options = completeOptions(given);
  if (!planner) options.segmentStates ??= usualSegmentStates(problem, options);
  checkOptions(options);
  signal?.throwIfAborted();

  const files = planner || run.disposable ? undefined : storedForm(inputs, options);
  if (resume && files && isFinished(dir, files, force)) {
    run.onWarning?.(`${dir} holds this plan already, and it is finished, so there was nothing to resume.`);
    noteFolder(signal, "finished", dir);
    return { options, threads, ...(await sumUpFinished(dir, signal)) };
  }
  const draft = new FolderDraft(dir, { force, resume, fingerprint: files && fingerprintOf(files) });
  const leave = (): void => void (draft.leave() && noteFolder(signal, "unfinished", dir));
  if (signal) setMaxListeners(0, signal);
  signal?.addEventListener("abort", leave);
  try {
    for (const warning of [
      slowMethodWarning(problem, options, threads),
      cycleWarning(problem, options),
      groundWarning(problem, options),
    ]) {
      if (warning) run.onWarning?.(warning);
    }
    const [writer, tally] = [new PlanWriter(draft, inputs, options), new ValidityTally(options)];
    const settings = { ...run, threads };
    const states = planner ? runPlan(problem, options, settings) : planRanges(inputs, options, draft, settings);
    for await (const planned of states) {
      // Work on this thread would otherwise never let a signal in.
      await setImmediate();
      signal?.throwIfAborted();
      writer.add(planned);
      tally.add(planned);
    }
    signal?.throwIfAborted();
    const summary = writer.finish();
    noteFolder(signal, "finished", dir);
    return { options, threads, summary, ...tally.finish(summary.cycleChanges) };
  } catch (error) {
    const fault = explainWriteFault(error, dir);
    throw draft.leave() ? withResumeAdvice(fault) : fault;
  } finally {
    signal?.removeEventListener("abort", leave);
  }
}
