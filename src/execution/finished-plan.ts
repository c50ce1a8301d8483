import { holdsPlan, holdsStates } from "../formats/plan-folder/draft/destination.js";
import { fingerprintIn, fingerprintOf, whatChanged } from "../formats/plan-folder/draft/fingerprint.js";
import { readRecord } from "../formats/plan-folder/read.js";
import type { StoredForm } from "../formats/plan-folder/stored-form.js";
import { InputError, option } from "../model/errors.js";
import type { Planning } from "../planning/plan-states.js";
import { pastStates } from "../planning/repair/past.js";
import { Summariser } from "../planning/summary.js";
import type { Run } from "./run.js";
import { runPlan } from "./run-plan.js";
import type { PlanOrder, WrittenPlan } from "./write-plan.js";
import { PlanTally } from "./write-plan.js";

/**
 * The folder's plan where a resumed run has nothing left to do, to the digits that the folder keeps; otherwise null.
 * A plan of other inputs is refused, unless it may be replaced. Which version of orbweave made it does not matter.
 */
export async function finishedPlan(order: PlanOrder, files: StoredForm, run: Run): Promise<WrittenPlan | null> {
  const { dir } = order;
  if (!holdsPlan(dir) || holdsStates(dir)) return null;
  const now = fingerprintOf(files);
  const changed = whatChanged({ ...fingerprintIn(dir, files), version: now.version }, now);
  if (changed !== null) {
    if (run.force) return null;
    throw new InputError(
      `${dir} holds a finished plan of other inputs: ${changed}. Name another folder, or add ${option("force")} to replace it.`,
    );
  }
  run.onWarning?.(`${dir} holds this plan already, and it is finished, so there was nothing to resume.`);
  run.onStep?.({ kind: "finished", folder: dir });
  const record = await readRecord(dir);
  const { problem, options, cycleChanges } = record;
  const summariser = new Summariser(problem);
  const tally = new PlanTally(order);

  const planner = (planning: Planning) => pastStates(planning, record, problem.span.states);
  for await (const planned of runPlan(problem, options, { threads: 1, signal: run.signal }, { planner })) {
    summariser.add(planned);
    tally.add(planned);
  }
  return tally.finish(summariser.summary(cycleChanges), record.recipe, run.threads);
}
