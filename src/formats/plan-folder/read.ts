import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../../model/errors.js";
import { option } from "../../model/option-names.js";
import type { Plan } from "../../planning/plan.js";
import { frontColumns } from "../../search/objectives/weighted.js";
import { readGroundRows } from "../sites/scores-table.js";
import { holdsDraft } from "./draft/destination.js";
import { MANIFEST } from "./files.js";
import { readManifest } from "./manifest.js";
import { readProblem } from "./stored-problem.js";
import { readFronts } from "./tables/fronts-table.js";
import { readLinks } from "./tables/links-table.js";
import { readExcluded } from "./tables/satellite-tables.js";
import { readStates } from "./tables/states-table.js";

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
  const { scenario, options, cycleChanges } = await readManifest(join(dir, MANIFEST));
  const problem = await readProblem(dir, scenario);
  return {
    name: scenario.name,
    problem,
    options,
    excluded: await readExcluded(join(dir, "excluded.csv")),
    runs: await readLinks(join(dir, "links.csv")),
    states: await readStates(join(dir, "states.csv")),
    fronts: await readFronts(join(dir, "fronts.csv"), frontColumns(problem, options)),
    ...(scenario.demand.sites !== undefined && { ground: await readGroundRows(join(dir, "ground.csv")) }),
    cycleChanges,
  };
}
