// Tuned link weights: on a changing plan, a static one and random links, between cities, and on a polar shell.
import type { Benchmark } from "./harness/bench.js";
import { failure, runOrbweave } from "./harness/child.js";
import { type Cell, figure, printTable, printText } from "./harness/markdown.js";
import { MEMORY, type PlanRun, readNumbers, runPlan, TIME } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { defaultPlan } from "./harness/reuse.js";

const WEIGHTED = "--routing weighted --seed 1";
const MULTIPATH_EVERY = 24;
const COLUMNS = {
  max_load: "Peak load",
  shortest_max_load: "Without weights",
  max_path_km: "Longest path, km",
  mean_path_km: "Mean path, km",
  links_added: "New links",
  next_hops_changed: "Next hops changed",
  shortest_next_hops_changed: "Without weights",
};

/** Means of states.csv. A first state has no changes, so their means leave it out. */
function means({ dir }: PlanRun, prefix = ""): Cell[] {
  const rows = readNumbers(`${dir}/states.csv`);
  return Object.keys(COLUMNS).map((key) => {
    const values = rows.slice(/added|changed/.test(key) ? 1 : 0).map((row) => row[prefix + key]);
    return values.includes(undefined as never) ? "" : values.reduce((sum, value) => sum + value, 0) / values.length;
  });
}

async function routings(label: string, { dir }: PlanRun, key: string): Promise<Cell[][]> {
  const ran = await runOrbweave(["score", dir, "--multipath", "2", "--every", String(MULTIPATH_EVERY), "--json"]);
  if (!ran.stdout.includes('"summary"')) throw failure("score", ran);
  const summary: Record<string, Record<string, number>> = JSON.parse(ran.stdout).summary;
  return Object.entries(summary).map(([wiring, of]) => [
    wiring === "plan" ? label : `Grid beside it`,
    of[`shortest_${key}`],
    of[`weighted_${key}`],
    `${figure(of.multipath_at_least)} to ${figure(of.multipath_at_most)}`,
  ]);
}

export const weights: Benchmark = async (bench) => {
  for (const [name, states] of [
    ["starlink-550", 96],
    ["oneweb", 24],
  ] as const) {
    const usual = await defaultPlan(bench, name, bench.states(states));
    const runs: PlanRun[] = [];
    for (const flags of ["", "--static", "--method random"])
      runs.push(await runPlan(usual.scenario, `${flags} ${WEIGHTED}`.trim()));
    const cities = await runPlan(usual.scenario, `--sites cities:100 ${WEIGHTED}`);

    printText(
      `\`${name}\`, ${usual.scenario.states} states. The routings are compared in one state in ${MULTIPATH_EVERY}.`,
    );
    printTable(
      ["Plan", ...Object.values(COLUMNS), TIME.label, MEMORY.label],
      [
        ...[usual, ...runs].map((run) => [`\`${run.flags}\``, ...means(run), TIME.of(run), MEMORY.of(run)]),
        ["Grid, weighted", ...means(runs[0], "grid_"), "", ""],
      ],
    );
    printTable(
      ["Measure and links", "Shortest paths", "Tuned weights", "The best routing"],
      [
        ...(await routings("Peak load, planned", runs[0], "max_load")),
        ...(await routings("Throughput, planned for cities", cities, "throughput")),
      ],
    );
    await referee(bench, [...runs, cities]);
  }
};
