import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Run, type RunOptions, reporterOf, running } from "../execution/run.js";
import { createRunner } from "../execution/threads/runner.js";
import { writeFilesIn } from "../formats/output/write-file.js";
import { checkRoomBesidePlan, isOwnAddition } from "../formats/plan-folder/draft/own-files.js";
import { REPORT } from "../formats/plan-folder/files.js";
import { readRecord } from "../formats/plan-folder/read.js";
import { readStress } from "../formats/plan-folder/stress-file.js";
import { Instance } from "../links/instance.js";
import { reportHtml } from "../report/document.js";
import { gatherReport } from "../report/plan/gather.js";
import { checked, checkedOptions, planPath, runRules } from "./support/arguments.js";

/** Reading a schedule takes about 100 times its size in memory, and running out cannot be caught. */
const MAX_UNASKED_BYTES = 32 * 2 ** 20;

/**
 * Writes a plan folder's report.html from its files alone, as `orbweave report` does, and gives the page's path.
 * @throws InputError where the folder cannot be read.
 */
export async function report(folder: string, options: RunOptions = {}): Promise<string> {
  return running(checkedOptions("report", options, runRules), async (run) => {
    const record = await readRecord(checked(planPath, folder, "report: folder"));
    checkRoomBesidePlan(folder, [REPORT]);
    const stress = await readStress(folder);
    const runner = createRunner(new Instance(record.problem), run.threads, run.signal);
    const data = await gatherReport(record, { runner, onProgress: reporterOf(run), stress }).finally(runner.close);
    await writeFilesIn(folder, { [REPORT]: reportHtml(data) }, run.signal);
    return join(folder, REPORT);
  });
}

/** @internal For a plan just made, which no fault of its report may fail. Null where the report was not written. */
export async function reportOrWarn(dir: string, { threads, signal, onProgress, onWarning }: Run) {
  try {
    if (statSync(join(dir, "links.csv")).size > MAX_UNASKED_BYTES) {
      throw new Error("Its links.csv is large enough that reading it back may take minutes and gigabytes");
    }
    if (existsSync(join(dir, REPORT)) && !isOwnAddition(dir, REPORT)) {
      throw new Error("The file of that name is not one of orbweave's, and was left alone. Move it away");
    }
    return await report(dir, { threads, signal, onProgress });
  } catch (error) {
    signal?.throwIfAborted();
    const why = (error instanceof Error ? error.message : String(error)).replace(/\.?$/, ".");
    onWarning?.(`The plan in ${dir} is complete, but has no ${REPORT}. ${why} To make one, run orbweave report.`);
    return null;
  }
}
