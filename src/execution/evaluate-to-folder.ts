import { existsSync } from "node:fs";
import { STANDARD_INPUT, sourceName } from "../formats/input/bytes.js";
import { readLinkList } from "../formats/link-list/read.js";
import { isWithin } from "../formats/plan-folder/draft/within.js";
import type { LoadedScenario } from "../formats/scenario/load.js";
import { InputError } from "../model/errors.js";
import { givenChoices } from "../planning/evaluate/choices.js";
import { type Finding, Findings } from "../planning/evaluate/findings.js";
import { measureChoices } from "../planning/plan-states.js";
import { type FolderResult, type FolderRun, planWithoutReport } from "./plan-to-folder.js";

export interface Evaluation {
  /** The path of a link list, or `-` for standard input. */
  links: string;
  /** Leave a link out of the states in which it is not usable, in place of counting that as a fault. */
  dropUnusable?: boolean;
}

export interface EvaluationResult extends FolderResult {
  /** Empty where the links keep every rule. The folder is written either way. */
  faults: Finding[];
  /** What `dropUnusable` left out. */
  dropped: Finding[];
}

/** Checks and scores someone else's links, and writes them as a plan folder whose method is `given`, without its report. */
export async function evaluateToFolder(
  loaded: LoadedScenario,
  { links, dropUnusable = false }: Evaluation,
  run: FolderRun,
): Promise<EvaluationResult> {
  const { problem, reordered } = loaded;
  const { runs, hasStates, warnings } = await readLinkList(links, problem);
  if (links !== STANDARD_INPUT && existsSync(run.dir) && isWithin(links, run.dir)) {
    throw new InputError(`${links} lies in ${run.dir}, the folder to be written. Name another with --out.`);
  }
  if (reordered && !hasStates) {
    warnings.push(
      `The indices in ${sourceName(links)} are taken to count the planned satellites by catalogue number, as ` +
        "satellites.csv does. That is not their order in the element file.",
    );
  }
  for (const warning of warnings) run.onWarning?.(warning);

  const [faults, dropped] = [new Findings(), new Findings()];
  const given = { runs, faults, dropped: dropUnusable ? dropped : undefined };
  const result = await planWithoutReport(
    loaded,
    { method: "given", static: !hasStates && !dropUnusable },
    { ...run, planner: (planning) => measureChoices(planning, givenChoices(planning, given)) },
  );
  return { ...result, faults: faults.list(), dropped: dropped.list() };
}
