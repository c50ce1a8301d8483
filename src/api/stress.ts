import { join } from "node:path";
import { DEFAULT_STRESS, stressPlan } from "../analysis/stress/stress.js";
import { type RunOptions, reporterOf, running } from "../execution/run.js";
import { createRunner } from "../execution/threads/runner.js";
import { writeFilesIn } from "../formats/output/write-file.js";
import { checkRoomBesidePlan } from "../formats/plan-folder/draft/own-files.js";
import { REPORT, STRESS } from "../formats/plan-folder/files.js";
import { readRecord } from "../formats/plan-folder/read.js";
import { planDigest, stressJson } from "../formats/plan-folder/stress-file.js";
import { Instance } from "../links/instance.js";
import { PlanError } from "../model/errors.js";
import { RANGES } from "../model/options.js";
import { LOSS_KINDS, LOSS_TITLES, type StressResult as Stored } from "../model/stress-result.js";
import { ownObjectiveIn } from "../planning/repair/options.js";
import { reportHtml } from "../report/document.js";
import { gatherReport } from "../report/plan/gather.js";
import { checked, checkedOptions, listOf, numberThat, planPath, runRules, whole } from "./support/arguments.js";
import { type PlanOptions, planRules } from "./support/plan-options.js";

/** `effort` is that of each repair, and is `quick` unless given. */
export interface StressOptions extends RunOptions, Pick<PlanOptions, "seed" | "effort"> {
  /** The shares to remove, each between 0 and 1: 0.01, 0.05, 0.1 and 0.2 unless given. */
  shares?: readonly number[];
  /** Draws of each loss, in states spread over the plan: 3 unless given. */
  trials?: number;
}

/** What stress.json holds, under its keys, and the path of the report. */
export interface StressResult extends Stored {
  report: string;
  warnings: string[];
}

/** The rest of the progress is the report's. */
const TEST_SHARE = 0.95;

const share = numberThat((value) => value > 0 && value < 1, "a share above 0 and below 1");
const { seed, effort } = planRules;
const rules = { shares: listOf(share, 1), trials: whole(...RANGES.trials), seed, effort, ...runRules };

/**
 * Measures how a plan and the grid bear losses, as `orbweave stress` does. It adds stress.json to the folder and redraws
 * the report, and writes nothing until both are ready.
 * @throws InputError where an option or the folder is wrong.
 */
export async function stress(folder: string, options: StressOptions = {}): Promise<StressResult> {
  const given = checkedOptions("stress", options, rules);
  return running(given, async (run, warnings) => {
    const record = await readRecord(checked(planPath, folder, "stress: folder"));
    const digest = planDigest(folder);
    checkRoomBesidePlan(folder, [STRESS, REPORT]);
    const own = ownObjectiveIn(record.options)?.name;
    if (own) run.onWarning(`The plan does not store its objective ${own}, so repairs follow the default objectives.`);

    const runner = createRunner(new Instance(record.problem), run.threads, run.signal);
    try {
      const testing = { runner, onProgress: reporterOf(run, 0, TEST_SHARE) };
      const stress = await stressPlan(record, { ...DEFAULT_STRESS, ...given }, testing);
      const html = reportHtml(
        await gatherReport(record, { runner, onProgress: reporterOf(run, TEST_SHARE, 1), stress }),
      );
      if (planDigest(folder) !== digest) {
        throw new PlanError(`The plan in ${folder} changed during the test, so nothing was stored. Run it again.`);
      }
      await writeFilesIn(folder, { [STRESS]: stressJson(stress, digest), [REPORT]: html }, run.signal);
      for (const kind of LOSS_KINDS.filter((one) => !stress.rows.some(({ loss }) => loss === one))) {
        run.onWarning(`"${LOSS_TITLES[kind]}" is left out: the plan has none to lose that would leave two satellites.`);
      }
      return { report: join(folder, REPORT), ...stress, warnings };
    } finally {
      await runner.close();
    }
  });
}
