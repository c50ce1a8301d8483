import type { StoredForm } from "../../formats/plan-folder/stored-form.js";
import type { SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import type { StateRange } from "../../search/state-range.js";

/** A range to plan. Plain data, so that it can be sent to a thread. */
export interface Task {
  problem: Problem;
  options: SearchOptions;
  range: StateRange;
  /** The record of the latest state that is done already, if any is. */
  last: string | null;
}

/** A task, with what an engine needs to send it to another machine and to find it there again. */
export interface PlanJob extends Task {
  runId: string;
  /** Of the range, within its run. */
  id: string;
  files: StoredForm;
}

export interface Listener {
  /** Aborting stops the job and frees what ran it. */
  signal: AbortSignal;
  /** Takes each state's record, once and in order. If it throws, the job fails. */
  onRecord(record: string): void;
  /** How many of the range's states are done, counting part of the one in hand. */
  onProgress(statesDone: number): void;
}

/** Somewhere to plan ranges. It takes any number at once, of any number of plans, and queues those it has no room for. */
export interface Engine {
  run(job: PlanJob, listener: Listener): Promise<void>;
  /** Call it when no job is left. */
  close(): Promise<void>;
}

/** An engine on this machine, which needs no more of a job than its task. */
export interface LocalEngine extends Engine {
  run(task: Task, listener: Listener): Promise<void>;
}
