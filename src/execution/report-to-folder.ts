import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { writeWholeFile } from "../formats/output/write-file.js";
import { REPORT } from "../formats/plan-folder/files.js";
import { readPlan } from "../formats/plan-folder/read.js";
import { readStress } from "../formats/plan-folder/stress-file.js";
import { Instance } from "../links/instance.js";
import { type PlanRecord, recordOf } from "../planning/plan-record.js";
import { reportHtml } from "../report/document.js";
import { gatherReport } from "../report/plan/gather.js";
import type { RunSettings } from "./run-plan.js";
import { createRunner } from "./threads/runner.js";

/** Reading a schedule takes about 100 times its size in memory, and running out cannot be caught. */
const MAX_UNASKED_BYTES = 32 * 2 ** 20;

export async function readRecord(dir: string): Promise<PlanRecord> {
  return recordOf(await readPlan(dir), dir);
}

/** Passes on the progress of work that runs `from` one share of the whole `to` another, and lets an abort in. */
export function reporterOf(
  { signal, onProgress }: Partial<RunSettings>,
  from = 0,
  to = 1,
): (fractionDone: number) => Promise<void> {
  return async (fractionDone) => {
    onProgress?.(from + (to - from) * fractionDone);
    await setImmediate();
    signal?.throwIfAborted();
  };
}

/** Writes the report from the folder's files alone, so it is the same whenever it is made. Returns its path. */
export async function reportToFolder(dir: string, run: Partial<RunSettings> = {}): Promise<string> {
  const { threads = availableParallelism(), signal } = run;
  const record = await readRecord(dir);
  const stress = await readStress(dir);
  const runner = createRunner(new Instance(record.problem), threads, signal);
  const report = reporterOf(run);
  const data = await gatherReport(record, { runner, report, stress }).finally(() => runner.close());
  const path = join(dir, REPORT);
  await writeWholeFile(path, [reportHtml(data)], signal);
  return path;
}

/** For a plan just made, which no fault of its report may fail. Null where the report was not written. */
export async function reportOrWarn(dir: string, run: Partial<RunSettings>): Promise<string | null> {
  try {
    if (statSync(join(dir, "links.csv")).size > MAX_UNASKED_BYTES) {
      throw new Error("Its links.csv is large enough that reading it back may take minutes and gigabytes");
    }
    return await reportToFolder(dir, run);
  } catch (error) {
    run.signal?.throwIfAborted();
    const why = (error instanceof Error ? error.message : String(error)).replace(/\.?$/, ".");
    run.onWarning?.(`The plan in ${dir} is complete, but has no ${REPORT}. ${why} To make one, run orbweave report.`);
    return null;
  }
}
