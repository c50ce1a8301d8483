import { join } from "node:path";
import { isWithin } from "../formats/plan-folder/draft/within.js";
import { type Failures, withFailures } from "../formats/plan-folder/failures.js";
import { MANIFEST } from "../formats/plan-folder/files.js";
import { readManifest } from "../formats/plan-folder/manifest.js";
import type { PlanInputs } from "../formats/plan-folder/write.js";
import { namesTerminals } from "../links/terminals/assignment.js";
import { InputError } from "../model/errors.js";
import { type RepairChoices, repairOptions } from "../planning/repair/options.js";
import { type FirstRepaired, repairStates } from "../planning/repair/repair.js";
import { type FolderResult, type FolderRun, planWithoutReport } from "./plan-to-folder.js";
import { readRecord } from "./report-to-folder.js";

export interface RepairRun extends FolderRun {
  /** Called as soon as the state in which the satellites fail is planned. */
  onFirstState?: (first: FirstRepaired) => void;
}

export interface RepairResult extends FolderResult {
  inputs: PlanInputs;
  failed: number[];
  first: FirstRepaired;
}

/** Repairs the plan in `source` into another folder, without its report. `source` is only read. */
export async function repairToFolder(
  source: string,
  order: Failures & RepairChoices,
  run: RepairRun,
): Promise<RepairResult> {
  const original = await readRecord(source);
  if (isWithin(run.dir, source)) {
    throw new InputError(
      `--out ${run.dir} is the original plan's folder, or lies inside it, and a repair never touches that. Name another folder.`,
    );
  }
  const { problem, excluded, runs } = original;
  const bare = namesTerminals(problem.rules) && runs.find(({ terminals }) => !terminals);
  if (bare) {
    throw new InputError(`${source}: link ${bare.a}-${bare.b} names no terminals. orbweave verify lists every fault.`);
  }
  const { scenario, options: stored, ...manifest } = await readManifest(join(source, MANIFEST));
  const origin = manifest.origin ?? { method: stored.method, static: stored.static };
  const { inputs, failed, alreadyOut } = withFailures({ scenario, problem, excluded, origin }, order);
  const { fromState } = order;
  const { options, warnings } = repairOptions(original, fromState, order);
  if (alreadyOut.length > 0) warnings.push(`Already out from state ${fromState} on: ${alreadyOut.join(", ")}.`);
  for (const warning of warnings) run.onWarning?.(warning);

  const firsts: FirstRepaired[] = [];
  const onFirstState = (first: FirstRepaired): void => {
    firsts.push(first);
    run.onFirstState?.(first);
  };
  const result = await planWithoutReport(inputs, options, {
    ...run,
    planner: (planning) => repairStates(planning, { original, fromState, holds: origin.static, onFirstState }),
  });
  return { ...result, inputs, failed, first: firsts[0] };
}
