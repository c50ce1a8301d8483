import { accessSync, constants } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type StressOptions, stressPlan } from "../analysis/stress/stress.js";
import { explainWriteFault } from "../formats/output/write-fault.js";
import { writeWholeFile } from "../formats/output/write-file.js";
import { REPORT, STRESS } from "../formats/plan-folder/files.js";
import { planDigest, stressJson } from "../formats/plan-folder/stress-file.js";
import { Instance } from "../links/instance.js";
import { PlanError } from "../model/errors.js";
import type { StressResult } from "../model/stress-result.js";
import { ownObjectiveIn } from "../planning/repair/options.js";
import { reportHtml } from "../report/document.js";
import { gatherReport } from "../report/plan/gather.js";
import { readRecord, reporterOf } from "./report-to-folder.js";
import type { RunSettings } from "./run-plan.js";
import { createRunner } from "./threads/runner.js";

/** The rest of the progress is the report's. */
const TEST_SHARE = 0.95;

/** Stresses the plan in a folder, stores the result there and redraws the report. Nothing is written until both are ready. */
export async function stressToFolder(
  dir: string,
  options: StressOptions,
  run: Partial<RunSettings>,
): Promise<StressResult> {
  const { threads = availableParallelism(), signal } = run;
  const record = await readRecord(dir);
  const digest = planDigest(dir);
  try {
    accessSync(dir, constants.W_OK);
  } catch (error) {
    throw explainWriteFault(error, dir);
  }
  const own = ownObjectiveIn(record.options);
  if (own)
    run.onWarning?.(`The plan does not store its objective ${own.name}, so repairs follow the default objectives.`);
  const runner = createRunner(new Instance(record.problem), threads, signal);
  try {
    const stress = await stressPlan(record, options, { runner, report: reporterOf(run, 0, TEST_SHARE) });
    const html = reportHtml(await gatherReport(record, { runner, report: reporterOf(run, TEST_SHARE, 1), stress }));
    if (planDigest(dir) !== digest) {
      throw new PlanError(`The plan in ${dir} changed during the test, so nothing was stored. Run it again.`);
    }
    await writeWholeFile(join(dir, STRESS), [stressJson(stress, digest)], signal);
    await writeWholeFile(join(dir, REPORT), [html], signal);
    return stress;
  } finally {
    await runner.close();
  }
}
