// The default method on large constellations, beside the grid and random wiring.
import { join } from "node:path";
import type { Benchmark } from "./harness/bench.js";
import { type Cell, printTable, printText } from "./harness/markdown.js";
import {
  MEASURE_COLUMNS,
  medianOf,
  medians,
  type PlanRun,
  readNumbers,
  runSeeds,
  SPLIT,
  seedsText,
} from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";
import { mean } from "./harness/statistics.js";

const DRIFT_STATES = 20;

function driftRows(runs: PlanRun[]): Cell[][] {
  const count = Math.min(DRIFT_STATES, Math.ceil(runs[0].scenario.states / 2));
  return Object.entries({ max_load: "Peak load", max_path_km: "Longest path" }).map(([column, label]) => {
    const of = ({ dir }: PlanRun): number => {
      const values = readNumbers(join(dir, "states.csv")).map((row) => row[column]);
      return mean(values.slice(-count)) / mean(values.slice(0, count));
    };
    return [`${label}, last ${count} states over first ${count}`, medianOf(runs, { of })];
  });
}

function benchmarkOf(name: string, { isStatic = false } = {}): Benchmark {
  return async (bench) => {
    const scenario = writeScenario(bench, scenarioKeys(bench, name));
    const [seeds, flags] = [bench.seeds(3), isStatic ? "--static" : ""];
    const runs = await runSeeds(scenario, seeds, flags);
    // Unless it is static, random wiring is drawn afresh in each state, so one seed is many draws already.
    const randomSeeds = isStatic ? seeds : [1];
    const randomRuns = await runSeeds(scenario, randomSeeds, `--method random ${flags}`.trim());
    const [{ satellites, grid, lower_bounds: bounds }, random] = [runs[0].result, medians(randomRuns)];

    printText(
      `\`${`${name} ${flags}`.trim()}\`: ${satellites} satellites, ${scenario.states} states, default settings. ` +
        `\`guided\` is ${seedsText(seeds)} and \`random\` is ${seedsText(randomSeeds)}. The grid and the bounds ` +
        "are those that every plan records, and their work is part of its time.",
    );
    printTable(
      ["Method", ...MEASURE_COLUMNS],
      [
        ["`guided`", ...medians(runs)],
        ["`grid`", grid.max_load, grid.max_path_km, grid.links_added, grid.states_with_unreachable_pairs, "", ""],
        ["`random`", ...random],
        ["Lower bound", bounds.max_load, bounds.max_path_km, "", "", "", ""],
      ],
    );
    printTable(
      ["Figure of `guided`", "Value"],
      [["Split states in the worst seed", Math.max(...runs.map(SPLIT.of))], ...driftRows(runs)],
    );
    await referee(bench, [...runs, ...randomRuns]);
  };
}

export const starlink550 = benchmarkOf("starlink-550");
export const starlink550Static = benchmarkOf("starlink-550", { isStatic: true });
export const onewebReal = benchmarkOf("oneweb-real");
export const starlinkReal = benchmarkOf("starlink-real");
