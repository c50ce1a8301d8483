import { setImmediate } from "node:timers/promises";
import { Instance } from "../links/instance.js";
import type { SearchOptions } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import { type Planning, planStates } from "../planning/plan-states.js";
import type { PlannedState } from "../planning/planned-state.js";
import type { StateRange } from "../search/state-range.js";
import type { Run } from "./run.js";
import { createRunner } from "./threads/runner.js";

export interface PlanPart {
  /** How many of the threads to keep busy just now, where other plans use them too. */
  share?: () => number;
  /** The whole span unless given. */
  range?: StateRange;
  /** What makes the states, in place of planning them all afresh. */
  planner?: (planning: Planning) => AsyncGenerator<PlannedState>;
}

const REPORT_EVERY_MS = 50;
/** The rest of a time limit is kept for the baselines and the files. */
const SEARCH_SHARE = 0.95;

/** Plans a problem on this machine's threads, and yields its states in order. */
export async function* runPlan(
  problem: Problem,
  options: SearchOptions,
  run: Run,
  { range, share, planner = planStates }: PlanPart,
): AsyncGenerator<PlannedState> {
  const startedMs = performance.now();
  let reportedMs = -Infinity;
  async function onProgress(fractionDone: number): Promise<void> {
    if (fractionDone >= 1 || performance.now() - reportedMs >= REPORT_EVERY_MS) {
      run.onProgress?.(fractionDone);
      await setImmediate();
      reportedMs = performance.now();
    }
    run.signal?.throwIfAborted();
  }
  const spanShare = range ? (range.end - range.first) / problem.span.states : 1;
  const secondsLeft = (): number | null =>
    options.timeLimitS === null
      ? null
      : SEARCH_SHARE * spanShare * options.timeLimitS - (performance.now() - startedMs) / 1000;

  const instance = new Instance(problem);
  const runner = createRunner(instance, run.threads, run.signal, share);
  try {
    yield* planner({ instance, options, range, runner, onProgress, secondsLeft });
  } finally {
    await runner.close();
  }
}
