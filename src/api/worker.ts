import { availableParallelism } from "node:os";
import { needingBullmq } from "../execution/engines/open.js";
import type { WorkerSettings } from "../execution/redis/worker.js";

export type WorkerOptions = Omit<WorkerSettings, "threads" | "jobs"> & Partial<WorkerSettings>;

/** Plans the jobs that a Redis holds, until aborted. */
export async function worker({ threads = availableParallelism(), jobs = threads, ...rest }: WorkerOptions) {
  const { serve } = await needingBullmq(import("../execution/redis/worker.js"));
  await serve({ ...rest, threads, jobs: Math.min(jobs, threads) });
}
