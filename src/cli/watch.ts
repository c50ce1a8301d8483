import type { RunOptions, Step } from "../api/support/stages.js";
import { counted } from "../metrics/format.js";
import { interruptible, stoppedText } from "./interrupt.js";
import { tell } from "./print/output.js";
import { Progress, QUIET_S } from "./print/progress.js";

/** Runs a verb that Ctrl-C may stop, and shows its progress, warnings and steps. `onStep` hears the steps too. */
export function watched<Result>(
  label: string,
  verb: (run: RunOptions) => Promise<Result>,
  { farewell, onStep: hear }: { farewell?: string; onStep?: (step: Step) => void } = {},
): Promise<Result> {
  let progress = new Progress(label);
  let drawing: Progress | undefined;
  const folders = { finished: [] as string[], unfinished: [] as string[] };
  function onProgress(fractionDone: number, stage?: string): void {
    if (stage === "report") drawing ??= new Progress("Drawing the report", QUIET_S);
    (drawing ?? progress).update(fractionDone);
  }
  function onStep(step: Step): void {
    progress.clear();
    if (step.kind === "finished" || step.kind === "unfinished") folders[step.kind].push(step.folder);
    if (step.kind === "resuming") tell(`Going on with the unfinished plan in ${step.folder}.`);
    if (step.kind === "sweeping") tell(`${step.name}: ${counted(step.cases, "case")}`);
    if (step.kind === "starting") {
      tell(`Plan ${step.position} of ${step.count}: ${step.folder}`);
      progress = new Progress(label);
    }
    hear?.(step);
  }
  return interruptible(
    (signal) => verb({ signal, onProgress, onWarning: progress.warn, onStep }),
    () => farewell ?? stoppedText(folders.finished, folders.unfinished),
  ).finally(progress.clear);
}
