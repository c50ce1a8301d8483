// The paper's whole day, by the paper's method.
import type { Benchmark } from "./harness/bench.js";
import { printTable, printText } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medians, runSeeds, seedsText } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";

export const paper: Benchmark = async (bench) => {
  const scenario = writeScenario(bench, scenarioKeys(bench, "paper"));
  const seeds = bench.seeds(1);
  const runs = await runSeeds(scenario, seeds, "--method nsga2");
  printText(`\`paper\`, ${scenario.states} states, with default settings; ${seedsText(seeds)}.`);
  printTable(["Method", ...MEASURE_COLUMNS], [["`nsga2`", ...medians(runs)]]);
  await referee(bench, runs);
};
