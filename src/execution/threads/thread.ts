// What each worker thread runs.
import { move, transferableSymbol, valueSymbol, workerData } from "piscina";
import { Instance } from "../../links/instance.js";
import type { Problem } from "../../model/problem.js";
import { type Job, runJob } from "./jobs.js";

const instance = new Instance(workerData as Problem);

export default function run(job: Job): unknown {
  const result = runJob(instance, job);
  // The arrays of a routing job are large and its own, so they are handed over instead of copied.
  const buffers = Object.values(result).flatMap((value) => (ArrayBuffer.isView(value) ? [value.buffer] : []));
  return move({ [transferableSymbol]: buffers, [valueSymbol]: result } as Parameters<typeof move>[0]);
}
