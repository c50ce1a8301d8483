import { setImmediate } from "node:timers/promises";
import { PlanError } from "../../errors.js";
import { recordReader, stateRecord } from "../../formats/plan-folder/state-record.js";
import type { Stretch } from "../../search/stretch.js";
import { type RunSettings, runPlan } from "../run-plan.js";
import type { Listener, Task } from "./engine.js";

/** The part of a task's stretch that is still to do. */
export function remainderOf({ problem, stretch, last }: Omit<Task, "options">): Stretch {
  if (last === null) return stretch;
  const planned = recordReader(problem.constellation.satellites.length)(last);
  if (!planned || planned.state < stretch.first || planned.state >= stretch.end) {
    throw new PlanError("The state to go on from is damaged, or belongs to another part of the plan.");
  }
  const { state, links, terminals, memo } = planned;
  return { ...stretch, first: state + 1, before: { links, terminals, memo } };
}

/** Plans a task from this thread, which shares the work among `threads`. */
export async function runTask(
  task: Task,
  { signal, onRecord, onProgress }: Listener,
  threading: Pick<RunSettings, "threads" | "share">,
): Promise<void> {
  const stretch = remainderOf(task);
  const [done, left] = [stretch.first - task.stretch.first, stretch.end - stretch.first];
  if (left === 0) return;
  const run = { ...threading, stretch, signal, onProgress: (fraction: number) => onProgress(done + left * fraction) };
  for await (const planned of runPlan(task.problem, task.options, run)) {
    signal.throwIfAborted();
    onRecord(stateRecord(planned));
    // A plan made on this thread would otherwise never let a signal in.
    await setImmediate();
  }
}
