import type { SeveralRun } from "../execution/plan-several.js";
import { interruptible } from "./interrupt.js";
import { tell } from "./print/output.js";
import { Progress } from "./print/progress.js";

/** Runs work that makes several plans, with a line and a progress bar for each. */
export function withProgress<T>(
  flags: Pick<SeveralRun, "force" | "threads">,
  work: (run: SeveralRun) => Promise<T>,
): Promise<T> {
  let progress = new Progress("Planning");
  const run: SeveralRun = {
    force: flags.force,
    threads: flags.threads,
    onStart(dir, position, count) {
      progress.clear();
      tell(`Plan ${position} of ${count}: ${dir}`);
      progress = new Progress("Planning");
    },
    onProgress: (fractionDone) => progress.update(fractionDone),
    onWarning: (text) => progress.warn(text),
  };
  return interruptible((signal) => work({ ...run, signal })).finally(() => progress.clear());
}
