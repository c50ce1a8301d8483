// Repair after 5% of the satellites fail, beside planning afresh.
import { join } from "node:path";
import { Random } from "../src/model/random.js";
import type { Benchmark } from "./harness/bench.js";
import { failure, runOrbweave } from "./harness/child.js";
import { isConnected, linksOf, percentNew } from "./harness/links.js";
import { type Cell, printTable, printText, yesNo } from "./harness/markdown.js";
import { type PlanRun, readNumbers, runPlan } from "./harness/plans.js";
import { defaultPlan } from "./harness/reuse.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";

const NAME = "starlink-550";
const FAILED_SHARE = 0.05;

function outcome(original: PlanRun, dir: string, state: number, failed: number[], seconds: number) {
  const [was, now] = [original.dir, dir].map((folder) => readNumbers(join(folder, "states.csv"))[state]);
  const links = linksOf(dir)(state);
  return {
    state,
    seconds,
    connected: isConnected(original.result.satellites, links, failed),
    load: now.max_load,
    loadRatio: now.max_load / was.max_load,
    pathKm: now.max_path_km,
    percentNew: percentNew(linksOf(original.dir)(Math.max(0, state - 1)), links),
  };
}
type Outcome = ReturnType<typeof outcome>;

const cells = (one: Outcome): Cell[] => [
  one.state,
  one.seconds,
  yesNo(one.connected),
  one.load,
  one.loadRatio,
  one.pathKm,
  one.percentNew,
];

export const repair: Benchmark = async (bench) => {
  const original = await defaultPlan(bench, NAME, bench.states(4));
  const { satellites, states } = original.result;
  const state = Math.max(0, states - 2);
  const draws = bench
    .seeds(3)
    .map((seed) =>
      new Random(seed).shuffle([...Array(satellites).keys()]).slice(0, Math.round(FAILED_SHARE * satellites)),
    );

  const repairs: Outcome[] = [];
  for (const [at, failed] of draws.entries()) {
    const dir = join(bench.dir, `repaired-${at + 1}`);
    const words = ["repair", original.dir, "--fail", failed.join(), "--from-state", String(state), "--out", dir];
    const ran = await runOrbweave([...words, "--json"], `State ${state} is repaired`);
    if (ran.markS === undefined || !ran.stdout.includes('"plan"')) throw failure("repair", ran);
    repairs.push(outcome(original, dir, state, failed, ran.markS));
  }
  const harmed = {
    ...scenarioKeys(bench, NAME),
    name: `${NAME}-harmed`,
    outages: draws[0].map((satellite) => ({ satellite })),
  };
  const afresh = await runPlan(writeScenario(bench, harmed, 1), "--seed 1");

  printText(
    `\`${NAME}\`, ${states} states, default settings; ${draws[0].length} satellites, drawn at random, fail in state ${state}. ` +
      "A repair is timed from the start of the command until it announces that state. A plan made afresh starts " +
      "at state 0, so it is a whole plan of that one state, set against the original's state 0.",
  );
  printTable(
    [
      "Run",
      "State",
      "Time, s",
      "Connected",
      "Peak load",
      "Over the unharmed plan's",
      "Longest path, km",
      "New links, %",
    ],
    [
      ...repairs.map((one, at) => [`Repair, draw ${at + 1}`, ...cells(one)]),
      ["Afresh, draw 1", ...cells(outcome(original, afresh.dir, 0, draws[0], afresh.seconds))],
    ],
  );
};
