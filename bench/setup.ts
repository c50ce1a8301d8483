// What it costs to hold the network together while new links are acquired.
import { join } from "node:path";
import type { Benchmark } from "./harness/bench.js";
import { isConnected, linksOf } from "./harness/links.js";
import { type Cell, printTable, printText } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medians, type PlanRun, readNumbers, runPlan } from "./harness/plans.js";
import { defaultPlan } from "./harness/reuse.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";
import { mean } from "./harness/statistics.js";

const SETUP_S = 30;

function splitChanges({ dir, result }: PlanRun): number {
  const held = linksOf(dir);
  const entered = Array.from({ length: result.states - 1 }, (_, at) => at + 1);
  return entered.filter((state) => !isConnected(result.satellites, held(state - 1, state))).length;
}

export const setup: Benchmark = async (bench) => {
  const states = Math.max(2, bench.states(24));
  const meanLoad = ({ dir }: PlanRun): number =>
    mean(
      readNumbers(join(dir, "states.csv"))
        .slice(0, states)
        .map((row) => row.max_load),
    );

  printText(
    `\`setup_s: ${SETUP_S}\`, the first ${states} states, default settings, seed 1. The kept links are read from \`links.csv\`.`,
  );
  for (const name of ["starlink-550", "oneweb-real"]) {
    const keys = scenarioKeys(bench, name);
    const slow = { ...keys, name: `${name}-setup`, links: { ...keys.links, setup_s: SETUP_S } };
    const run = await runPlan(writeScenario(bench, slow, states), "--seed 1");
    printTable(
      ["Scenario", ...MEASURE_COLUMNS, "Peak load during changes"],
      [[`\`${name}\``, ...medians([run]), run.result.changes?.mean_max_load ?? ""]],
    );
    const rows: Cell[][] = [[`Changes, of ${states - 1}, that split the kept links`, splitChanges(run)]];
    if (name === "starlink-550") {
      const without = meanLoad(await defaultPlan(bench, name, states));
      rows.push(["Peak load without `setup_s`, in the same states", without]);
    }
    printTable(["Figure", "Value"], rows);
  }
};
