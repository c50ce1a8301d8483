import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { FirstRepaired } from "../planning/repair/repair.js";
import type { Engine } from "./engines/engine.js";

/** How to do the work. None of it changes the result. An exception from a callback stops the work and is rethrown. */
export interface RunOptions {
  /** All cores unless given. */
  threads?: number;
  /** Aborting stops the threads, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Runs from 0 to 1. */
  onProgress?: (fractionDone: number) => void;
  /** Hears each of the result's `warnings` as it arises. */
  onWarning?: (text: string) => void;
  /** @internal */
  onStep?: (step: Step) => void;
}

/** @internal What the command line tells of while a verb runs. An `unfinished` folder holds states to resume from. */
export type Step =
  | { kind: "resuming" | "finished" | "unfinished"; folder: string }
  | { kind: "starting"; folder: string; position: number; count: number }
  | { kind: "sweeping"; name: string; cases: number }
  | { kind: "repaired"; first: FirstRepaired };

/** @internal The run options below a verb. `force`, `resume` and `redis` are those of `plan`. */
export interface Run extends RunOptions {
  threads: number;
  force?: boolean;
  resume?: boolean;
  redis?: string;
  /** Keep no states when the run stops early, for a verb that cannot resume. */
  disposable?: boolean;
  /** One from `openEngine` that other plans share, in place of one of this plan's own. */
  engine?: Engine;
}

/** @internal A controller, and a signal that is aborted with it or with the parent. Any number may listen. */
export function childSignal(parent?: AbortSignal): [AbortController, AbortSignal] {
  const controller = new AbortController();
  const signal = AbortSignal.any([controller.signal, ...(parent ? [parent] : [])]);
  setMaxListeners(0, signal);
  return [controller, signal];
}

/** @internal Does a verb's work, and gathers its warnings. A callback's exception aborts it, so nothing can swallow one. */
export async function running<Result>(
  options: Partial<Run>,
  work: (run: Run & Required<Pick<Run, "signal" | "onProgress" | "onWarning">>, warnings: string[]) => Promise<Result>,
): Promise<Result> {
  const { threads = availableParallelism() } = options;
  const [failed, signal] = childSignal(options.signal);
  const warnings: string[] = [];
  function tell<Value>(callback: ((value: Value) => void) | undefined, value: Value): void {
    try {
      callback?.(value);
    } catch (error) {
      failed.abort(error);
      throw error;
    }
  }
  const onProgress = (fractionDone: number) => tell(options.onProgress, fractionDone);
  function onWarning(text: string): void {
    warnings.push(text);
    tell(options.onWarning, text);
  }
  return work({ ...options, threads, signal, onProgress, onWarning }, warnings).finally(() =>
    failed.signal.throwIfAborted(),
  );
}

/** @internal Passes on the progress of work that runs `from` one share of the whole `to` another, and lets an abort in. */
export function reporterOf({ signal, onProgress }: RunOptions, from = 0, to = 1) {
  return async (fractionDone: number): Promise<void> => {
    onProgress?.(from + (to - from) * fractionDone);
    await setImmediate();
    signal?.throwIfAborted();
  };
}
