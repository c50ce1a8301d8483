import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { runsIn } from "../../links/link-runs.js";
import { InputError, option } from "../../model/errors.js";
import type { Fault } from "../../model/fault.js";
import { describeFault } from "../../model/fault.js";
import type { ProblemWithoutDemand } from "../../model/problem.js";
import type { EarlierState } from "../../planning/continuation.js";
import type { Plan } from "../../planning/plan.js";
import { type PlanRecord, recordOf } from "../../planning/plan-record.js";
import { validRuns } from "../../planning/rules/row-faults.js";
import { networkOfRuns, WEIGHT_FILES } from "../../planning/stored-networks.js";
import { setsLinkWeights } from "../../routing/routing.js";
import { frontColumns } from "../../search/objectives/choices.js";
import { groupsOf } from "../../traffic/kinds.js";
import { holdsDraft } from "./draft/destination.js";
import { MANIFEST } from "./files.js";
import { readManifest } from "./manifest.js";
import { readProblem, readWithoutDemand } from "./stored-problem.js";
import { readFronts } from "./tables/fronts-table.js";
import { readLinks } from "./tables/links-table.js";
import { readExcluded } from "./tables/satellite-tables.js";
import { readStates } from "./tables/states-table.js";
import { readWeights } from "./tables/weights-table.js";
import { readWiringRows } from "./tables/wiring-table.js";

const FOLDER_FAULTS: Record<string, string> = {
  ENOENT: "there is no such folder. Name one that orbweave plan wrote.",
  ENOTDIR: "this is a file. Name the plan's folder.",
};

async function checkFinished(dir: string): Promise<void> {
  const names = await readdir(dir).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`${dir}: ${FOLDER_FAULTS[error.code ?? ""] ?? error.message}`);
  });
  if (names.includes(MANIFEST)) return;
  throw new InputError(
    holdsDraft(dir)
      ? `${dir}: the plan is unfinished; its run is still going, or was stopped. Wait for it, or run its command again with ${option("resume")}.`
      : `${dir}: this is not a plan folder, as it has no ${MANIFEST}. Name one that orbweave plan wrote.`,
  );
}

/** Reads a plan folder, and nothing outside it. Whether the plan keeps its rules is for `verifyPlan` to say. */
export async function readPlan(dir: string): Promise<Plan> {
  await checkFinished(dir);
  const { scenario, options, cycleChanges, origin, continuation, recipe, defaultObjectives } = await readManifest(
    join(dir, MANIFEST),
  );
  const problem = await readProblem(dir, scenario);
  const metricRows = [await readStates(join(dir, "states.csv"), groupsOf(problem, options.routing))];
  for (const group of groupsOf(problem, options.routing)) {
    if (group.file !== "states.csv") metricRows.push(await readWiringRows(join(dir, group.file), group));
  }
  return {
    name: scenario.name,
    problem,
    options,
    recipe,
    defaultObjectives,
    excluded: await readExcluded(join(dir, "excluded.csv")),
    runs: await readLinks(join(dir, "links.csv")),
    ...(setsLinkWeights(options.routing) && {
      weights: {
        plan: await readWeights(join(dir, WEIGHT_FILES.plan)),
        grid: await readWeights(join(dir, WEIGHT_FILES.grid)),
      },
    }),
    metricRows: metricRows.flat(),
    fronts: await readFronts(join(dir, "fronts.csv"), frontColumns(problem, options)),
    cycleChanges,
    ...(origin && { origin }),
    ...(continuation && { inheritedChanges: continuation.firstState }),
  };
}

export const readRecord = async (dir: string): Promise<PlanRecord> => recordOf(await readPlan(dir), dir);

/** Reads the links of one state and the satellites that hold them, and none of the plan's other states, measures or demand. */
export async function readOneState(
  dir: string,
  stateIn: (problem: ProblemWithoutDemand, name: string) => number,
): Promise<EarlierState> {
  await checkFinished(dir);
  const { scenario, options } = await readManifest(join(dir, MANIFEST));
  const problem = await readWithoutDemand(dir, scenario);
  const state = stateIn(problem, scenario.name);
  const refuse = (fault: Fault): never => {
    throw new InputError(`${dir}: ${describeFault(fault)}. orbweave verify lists every fault of the folder.`);
  };
  const rows = await readLinks(join(dir, "links.csv"), state);
  const runs = runsIn(validRuns({ runs: rows, problem }, refuse), state);
  const weights = setsLinkWeights(options.routing)
    ? { plan: await readWeights(join(dir, WEIGHT_FILES.plan), state), grid: new Map() }
    : undefined;
  const network = networkOfRuns({ problem, options, weights }, state, runs, refuse);
  return { name: scenario.name, problem, state, runs, network };
}
