// What each thread of the threads engine runs.
import type { MessagePort } from "node:worker_threads";
import { InputError, PlanError, spellOptionsAs } from "../../model/errors.js";
import type { Task } from "./engine.js";
import { faultText, markedOption } from "./faults.js";
import { runTask } from "./run-task.js";

spellOptionsAs(markedOption);

export interface ThreadOrder {
  task: Task;
  /** Takes records, which are strings, and progress, which is a number. */
  port: MessagePort;
  threads: number;
  /** Shared with the engine: how many tasks it has, running or waiting. */
  tasks: Int32Array;
}

/** Returns a foreseen error as text, or null. */
export default async function run({ task, port, threads, tasks }: ThreadOrder): Promise<string | null> {
  const post = (message: string | number): void => port.postMessage(message);
  // Where tasks are fewer than threads, each spreads its work over the ones that would be idle.
  const share = (): number => Math.ceil(threads / Math.max(1, Atomics.load(tasks, 0)));
  try {
    await runTask(task, { signal: new AbortController().signal, onRecord: post, onProgress: post }, threads, share);
    return null;
  } catch (error) {
    if (error instanceof InputError || error instanceof PlanError) return faultText(error);
    throw error;
  }
}
