// A cut plan on one worker and on two, beside the uncut plan; and the jobs of a large one, to estimate a day from.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { cutsOf } from "../src/planning/segments/cuts.js";
import type { Bench, Benchmark } from "./harness/bench.js";
import { withWorkers } from "./harness/cluster.js";
import { figure, printTable, printText, yesNo } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medians, type PlanRun, readNumbers, runPlan } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { type ScenarioCopy, scenarioKeys, writeScenario } from "./harness/scenarios.js";

const DAY = { states: 1440, segments: 16, threads: 4, firstUnits: 4 };
/** What Amdahl's law gives four threads, from the gain of two in the `threads` benchmark. */
const THREAD_GAIN = 2;

/** Each run has a Redis of its own. */
function onWorkers(bench: Bench, scenario: ScenarioCopy, flags: string, workers: number) {
  return withWorkers(bench.dir, workers, (url) =>
    runPlan({ ...scenario, name: `${scenario.name}-on-${workers}` }, flags, ["--redis", url]),
  );
}

const tables = ({ dir }: PlanRun): string =>
  ["links.csv", "states.csv"].map((name) => readFileSync(join(dir, name), "utf8")).join();

export const workers: Benchmark = async (bench) => {
  const scenario = writeScenario(bench, scenarioKeys(bench, "oneweb-real"));
  const length = Math.ceil(scenario.states / 2);
  const uncut = await runPlan(scenario, "");
  const { result: one } = await onWorkers(bench, scenario, `--segment-states ${length}`, 1);
  const { result: two } = await onWorkers(bench, scenario, `--segment-states ${length}`, 2);
  const [, cut] = cutsOf(scenario.states, length);
  const added = readNumbers(join(two.dir, "states.csv")).map((row) => row.links_added);
  const same = tables(one) === tables(two);

  printText(`\`oneweb-real\`, ${scenario.states} states, default settings, seed 1; cut at state ${cut}.`);
  printTable(
    ["Plan", ...MEASURE_COLUMNS],
    [
      ["Uncut, on all cores", ...medians([uncut])],
      ["Cut, one single-thread worker", ...medians([one])],
      ["Cut, two single-thread workers", ...medians([two])],
    ],
  );
  printTable(
    ["Figure", "Value"],
    [
      ["Times as fast on two workers", one.seconds / two.seconds],
      ["Most new links up to the cut", Math.max(...added.slice(0, cut + 1))],
      ["Identical `links.csv` and `states.csv`", yesNo(same)],
    ],
  );
  if (!same) process.exitCode = 1;
  await referee(bench, [two]);
};

export const day: Benchmark = async (bench) => {
  const scenario = writeScenario(bench, scenarioKeys(bench, "starlink-real"), bench.states(4));
  const { result, log } = await onWorkers(bench, scenario, "", 1);
  const [, seconds, kilobytes] = /Finished .* in ([\d.]+) s, (\d+) kB/.exec(log)?.map(Number) ?? [];
  const unitS = seconds / (scenario.states + DAY.firstUnits - 1);
  const stateKb = kilobytes / scenario.states;
  const inputsKb = ["orbits.json", "satellites.csv", "excluded.csv", "demand.json"].reduce(
    (sum, name) => sum + statSync(join(result.dir, name)).size / 1000,
    0,
  );
  const segmentS = unitS * (DAY.states / DAY.segments + DAY.firstUnits);

  printText(`\`starlink-real\`, ${scenario.states} states as one job on one single-thread worker.`);
  printTable(
    ["Figure", "Value"],
    [
      ["Job, s", seconds],
      ["An ordinary state, s", unitS],
      ["A state's record, kB", stateKb],
      ["The run's inputs, kB", inputsKb],
      ["Estimate: a day's records, MB", (stateKb * DAY.states) / 1000],
      [
        `Estimate: a day on ${DAY.segments} workers of ${DAY.threads} threads, minutes`,
        `${figure(segmentS / THREAD_GAIN / 60)}, or ${figure(segmentS / 60)} if threads gain nothing`,
      ],
    ],
  );
};
