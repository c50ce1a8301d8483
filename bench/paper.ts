// The paper's whole day, by the paper's method.
import type { Benchmark } from "./harness/bench.js";
import { atMost, printTable, printText, TARGET_COLUMNS } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medianOf, medians, runSeeds, seedsText, TIME } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";

export const paper: Benchmark = async (bench) => {
  const scenario = writeScenario(bench, scenarioKeys("walker-20"));
  const seeds = bench.seeds(1);
  const runs = await runSeeds(scenario, seeds, "--method nsga2");
  printText(`\`walker-20\`, ${scenario.states} states, with default settings; ${seedsText(seeds)}.`);
  printTable(["Method", ...MEASURE_COLUMNS], [["`nsga2`", ...medians(runs)]]);
  printTable(["Figure", ...TARGET_COLUMNS], [[TIME.label, ...atMost(medianOf(runs, TIME), 180)]]);
  await referee(runs);
};
