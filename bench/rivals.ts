// The three searches, each given the same time.
import type { Benchmark } from "./harness/bench.js";
import { printTable, printText } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medians, type PlanRun, runSeeds, seedsText } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";

const METHODS = ["guided", "nsga2", "anneal"];
/** Even numbers of states, so that the methods that run states side by side keep two cores busy. */
const CASES = [
  { name: "iridium", states: 6, secondsPerState: 1.5 },
  { name: "starlink-550", states: 4, secondsPerState: 7 },
];

export const rivals: Benchmark = async (bench) => {
  const seeds = bench.seeds(1);
  const all: PlanRun[] = [];
  for (const { name, states, secondsPerState } of CASES) {
    const scenario = writeScenario(bench, scenarioKeys(bench, name), bench.states(states));
    const limit = `--time-limit ${secondsPerState * scenario.states}`;
    const runs: PlanRun[][] = [];
    for (const method of METHODS) runs.push(await runSeeds(scenario, seeds, `--method ${method} ${limit}`));
    all.push(...runs.flat());

    const { satellites } = runs[0][0].result;
    printText(`\`${name}\`: ${satellites} satellites, ${scenario.states} states, \`${limit}\`; ${seedsText(seeds)}.`);
    printTable(
      ["Method", ...MEASURE_COLUMNS],
      METHODS.map((method, at) => [`\`${method}\``, ...medians(runs[at])]),
    );
  }
  await referee(bench, all);
};
