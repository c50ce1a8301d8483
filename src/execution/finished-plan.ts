import { holdsPlan, holdsStates } from "../formats/plan-folder/draft/destination.js";
import { fingerprintIn, fingerprintOf, whatChanged } from "../formats/plan-folder/draft/fingerprint.js";
import type { StoredForm } from "../formats/plan-folder/stored-form.js";
import { InputError } from "../model/errors.js";
import type { Planning } from "../planning/plan-states.js";
import { pastStates } from "../planning/repair/past.js";
import { type Validity, ValidityTally } from "../planning/rules/validity.js";
import { Summariser, type Summary } from "../planning/summary.js";
import { readRecord } from "./report-to-folder.js";
import { runPlan } from "./run-plan.js";

/** Whether a resumed run has nothing left to do. A plan of other inputs is refused, unless it may be replaced. */
export function isFinished(dir: string, files: StoredForm, force: boolean): boolean {
  if (!holdsPlan(dir) || holdsStates(dir)) return false;
  const changed = whatChanged(fingerprintIn(dir, files), fingerprintOf(files));
  if (changed === null || force) return changed === null;
  throw new InputError(
    `${dir} holds a finished plan of other inputs: ${changed}. Name another folder, or add --force to replace it.`,
  );
}

/** What planning the folder's plan returned, to the digits that the folder keeps. */
export async function sumUpFinished(dir: string, signal?: AbortSignal): Promise<Validity & { summary: Summary }> {
  const record = await readRecord(dir);
  const { problem, options, cycleChanges } = record;
  const [summariser, tally] = [new Summariser(problem), new ValidityTally(options)];

  const planner = (planning: Planning) => pastStates(planning, record, problem.span.states);
  for await (const planned of runPlan(problem, options, { threads: 1, signal, planner })) {
    summariser.add(planned);
    tally.add(planned);
  }
  return { summary: summariser.summary(cycleChanges), ...tally.finish(cycleChanges) };
}
