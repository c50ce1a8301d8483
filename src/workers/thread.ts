// What each worker thread runs.
import { move, transferableSymbol, valueSymbol, workerData } from "piscina";
import type { Problem } from "../search/problem.js";
import { Setting } from "../search/setting.js";
import { type Job, runJob } from "./jobs.js";

const setting = new Setting(workerData as Problem);

export default function run(job: Job): unknown {
  const result = runJob(setting, job);
  // The arrays of a routing job are large and its own, so they are handed over instead of copied.
  const buffers = Object.values(result).flatMap((value) => (ArrayBuffer.isView(value) ? [value.buffer] : []));
  return move({ [transferableSymbol]: buffers, [valueSymbol]: result } as Parameters<typeof move>[0]);
}
