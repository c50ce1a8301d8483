import { setImmediate } from "node:timers/promises";
import { recordReader, stateRecord } from "../../formats/plan-folder/draft/state-record.js";
import { PlanError } from "../../model/errors.js";
import type { StateRange } from "../../search/state-range.js";
import { wiringPartOf } from "../../search/state-range.js";
import { runPlan } from "../run-plan.js";
import type { Listener, Task } from "./engine.js";

/** The part of a task's range that is still to do. */
export function remainderOf({ problem, range, last }: Omit<Task, "options">): StateRange {
  if (last === null) return range;
  const planned = recordReader(problem.constellation.satellites.length)(last);
  if (!planned || planned.state < range.first || planned.state >= range.end) {
    throw new PlanError("The state to go on from is damaged, or belongs to another part of the plan.");
  }
  return { ...range, first: planned.state + 1, before: { ...wiringPartOf(planned), checkpoint: planned.checkpoint } };
}

/** Plans a task from this thread, which shares the work among `threads`. */
export async function runTask(
  task: Task,
  { signal, onRecord, onProgress }: Listener,
  threads: number,
  share?: () => number,
): Promise<void> {
  const range = remainderOf(task);
  const done = range.first - task.range.first;
  const left = range.end - range.first;
  if (left === 0) return;
  const run = { threads, signal, onProgress: (fraction: number) => onProgress(done + left * fraction) };
  for await (const planned of runPlan(task.problem, task.options, run, { range, share })) {
    signal.throwIfAborted();
    onRecord(stateRecord(planned));
    // A plan made on this thread would otherwise never let a signal in.
    await setImmediate();
  }
}
