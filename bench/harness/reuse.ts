import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Bench } from "./bench.js";
import { type PlanRun, RUN_SUFFIX, runPlan } from "./plans.js";
import { scenarioKeys, writeScenario } from "./scenarios.js";

const FLAGS = "--seed 1";

/**
 * A scenario's plan with default settings: the one that its own benchmark made, in this run or in the `--keep` folder,
 * or else the longest that another made. It has `states` or more, and is made now if there is none.
 */
export async function defaultPlan(bench: Bench, name: string, states: number): Promise<PlanRun> {
  const root = dirname(bench.dir);
  const found = readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap((folder) => readdirSync(join(root, folder.name)).map((file) => join(root, folder.name, file)))
    .filter((path) => path.endsWith(RUN_SUFFIX))
    .map((path): PlanRun => ({ ...JSON.parse(readFileSync(path, "utf8")), dir: path.slice(0, -RUN_SUFFIX.length) }))
    .filter(({ scenario, flags }) => flags === FLAGS && scenario.name === `${name}-${scenario.states}-states`)
    .filter(({ scenario, dir }) => scenario.states >= states && existsSync(dir))
    .sort((x, y) => y.scenario.states - x.scenario.states);
  if (found.length === 0) return runPlan(writeScenario(bench, scenarioKeys(bench, name), states), FLAGS);
  console.error(`Reusing ${found[0].dir}`);
  return found[0];
}
