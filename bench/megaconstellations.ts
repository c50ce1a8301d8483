// The default method on large constellations, beside the grid and random wiring.
import { join } from "node:path";
import type { Benchmark } from "./harness/bench.js";
import { atMost, type Cell, printTable, printText, TARGET_COLUMNS } from "./harness/markdown.js";
import {
  MEASURE_COLUMNS,
  MEASURES,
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

type Limit = [most: number, source?: string];
interface Baselines {
  links: number;
  grid: { load: number; pathKm: number };
  random: { load: number; pathKm: number };
}
type Limits = (beside: Baselines) => Record<"load" | "pathKm" | "added" | "seconds" | "megabytes", Limit>;

const DECAY_STATES = 20;

function decayRows(runs: PlanRun[]): Cell[][] {
  const count = Math.min(DECAY_STATES, Math.ceil(runs[0].scenario.states / 2));
  return ["max_load", "max_path_km"].map((column) => {
    const of = ({ dir }: PlanRun): number => {
      const values = readNumbers(join(dir, "states.csv")).map((row) => row[column]);
      return mean(values.slice(-count)) / mean(values.slice(0, count));
    };
    return [`\`${column}\`, last ${count} states over first ${count}`, ...atMost(medianOf(runs, { of }), 1.1)];
  });
}

function benchmarkOf(name: string, limitsOf: Limits, { isStatic = false, withDecay = false } = {}): Benchmark {
  return async (bench) => {
    const scenario = writeScenario(bench, scenarioKeys(name));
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
    const { load, pathKm, added, seconds, megabytes } = limitsOf({
      links: medianOf(runs, { of: ({ result }) => result.links }),
      grid: { load: grid.max_load, pathKm: grid.max_path_km },
      random: { load: random[0], pathKm: random[1] },
    });
    const limits: Limit[] = [load, pathKm, added, [0, "in the worst seed"], seconds, megabytes];
    const measured = MEASURES.map((measure) =>
      measure === SPLIT ? Math.max(...runs.map(SPLIT.of)) : medianOf(runs, measure),
    );
    const rows = MEASURES.map(({ label }, at) => [label, ...atMost(measured[at], ...limits[at])]);
    printTable(["Figure", ...TARGET_COLUMNS], [...rows, ...(withDecay ? decayRows(runs) : [])]);
    await referee([...runs, ...randomRuns]);
  };
}

export const starlink550 = benchmarkOf(
  "starlink-550",
  () => ({ load: [11], pathKm: [27_000], added: [80], seconds: [300], megabytes: [1000] }),
  { withDecay: true },
);

export const starlink550Static = benchmarkOf(
  "starlink-550",
  ({ grid }) => ({ load: [40], pathKm: [grid.pathKm, "the grid's"], added: [0], seconds: [300], megabytes: [1000] }),
  { isStatic: true },
);

export const onewebReal = benchmarkOf("oneweb-real", ({ grid, links }) => ({
  load: [grid.load / 2, "half the grid's"],
  pathKm: [grid.pathKm, "the grid's"],
  added: [0.05 * links, "5% of links"],
  seconds: [180],
  megabytes: [1000],
}));

export const starlinkReal = benchmarkOf("starlink-real", ({ random, links }) => ({
  load: [random.load / 2, "half of `random`'s"],
  pathKm: [random.pathKm, "`random`'s"],
  added: [0.05 * links, "5% of links"],
  seconds: [600],
  megabytes: [4000],
}));
