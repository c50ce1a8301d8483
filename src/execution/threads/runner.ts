import { Piscina } from "piscina";
import type { Instance } from "../../links/instance.js";
import type { PlanRunner } from "../../planning/plan-states.js";
import { type Job, runJob } from "./jobs.js";

/** The compiled file, whether this module runs from src/ or from dist/. */
const THREAD_FILE = new URL("../../../dist/execution/threads/thread.js", import.meta.url).href;

export interface Runner extends PlanRunner {
  close(): Promise<void>;
}

/**
 * Runs a problem's jobs on worker threads, started when first needed. One thread means this one.
 * `share` says how many of them to keep busy just now.
 */
export function createRunner(
  instance: Instance,
  threads: number,
  signal?: AbortSignal,
  share = (): number => threads,
): Runner {
  let pool: Piscina | undefined;
  const stop = (): void => void pool?.destroy();
  signal?.addEventListener("abort", stop);

  async function run<Result>(job: Job): Promise<Result> {
    signal?.throwIfAborted();
    // A search of a whole state can take minutes, and would keep this thread from answering Ctrl-C.
    const isLong = job.kind === "independent" && (job.options.method === "nsga2" || job.options.method === "anneal");
    if (share() === 1 && !isLong) return runJob(instance, job) as Result;
    pool ??= new Piscina({
      filename: THREAD_FILE,
      minThreads: share(),
      idleTimeout: Infinity,
      maxThreads: threads,
      workerData: instance.problem,
      recordTiming: false,
    });
    try {
      return await pool.run(job);
    } catch (error) {
      signal?.throwIfAborted();
      throw error;
    }
  }

  async function close(): Promise<void> {
    signal?.removeEventListener("abort", stop);
    await pool?.destroy();
  }

  return {
    get threads() {
      return share();
    },
    score: run,
    tryMoves: run,
    trySparse: run,
    searchIndependent: run,
    baselines: run,
    route: run,
    measure: run,
    close,
  };
}
