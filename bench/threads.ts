// One thread against two, on the same plan.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Benchmark } from "./harness/bench.js";
import { printTable, printText, yesNo } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medianOf, medians, type PlanRun, runPlan, seedsText, TIME } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";

const contents = ({ dir }: PlanRun): Record<string, Buffer> =>
  Object.fromEntries(readdirSync(dir).map((name) => [name, readFileSync(join(dir, name))]));

export const threads: Benchmark = async (bench) => {
  const scenario = writeScenario(bench, scenarioKeys(bench, "starlink-550"), bench.states(16));
  const seeds = bench.seeds(1);
  const one: PlanRun[] = [];
  const two: PlanRun[] = [];
  for (const seed of seeds) {
    one.push(await runPlan(scenario, `--threads 1 --seed ${seed}`));
    two.push(await runPlan(scenario, `--threads 2 --seed ${seed}`));
  }
  const same = one.every((run, at) => isDeepStrictEqual(contents(run), contents(two[at])));

  printText(`\`starlink-550\`, ${scenario.states} states, default settings; ${seedsText(seeds)}.`);
  printTable(
    ["Threads", ...MEASURE_COLUMNS],
    [one, two].map((runs, at) => [at + 1, ...medians(runs)]),
  );
  printTable(["Times as fast on two", "Identical folders"], [[medianOf(one, TIME) / medianOf(two, TIME), yesNo(same)]]);
  if (!same) process.exitCode = 1;
  await referee(bench, same ? two : [...one, ...two]);
};
