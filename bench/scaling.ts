// Time and memory by the number of satellites and of states, and the refusal past the limit.
import { join } from "node:path";
import { MAX_SATELLITES } from "../src/model/problem.js";
import type { Bench, Benchmark } from "./harness/bench.js";
import { runOrbweave } from "./harness/child.js";
import { figure, printTable, printText } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medians, type PlanRun, runSeeds, seedsText } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { type ScenarioCopy, scenarioKeys, writeScenario } from "./harness/scenarios.js";

/** Planes, and satellites in each. */
type Size = [number, number];

const SIZES: Size[] = [
  [10, 15],
  [25, 20],
  [50, 30],
  [100, 50],
  [150, 100],
];
/** The one that is also planned for ten times the states. */
const LONG = 1;

function shellOf(bench: Bench, [planes, perPlane]: Size, states: number): ScenarioCopy {
  const shells = [{ planes, per_plane: perPlane, phasing: 1, inclination_deg: 53, altitude_km: 550, pattern: "delta" }];
  const keys = {
    ...scenarioKeys(bench, "starlink-550"),
    name: `walker-${planes * perPlane}`,
    constellation: { shells },
  };
  return writeScenario(bench, keys, states);
}

async function printRefusal(bench: Bench): Promise<void> {
  const size: Size = [250, Math.floor(MAX_SATELLITES / 250) + 1];
  const { path } = shellOf(bench, size, 1);
  const { status, stderr, seconds } = await runOrbweave(["plan", path, "--out", join(bench.dir, "refused")]);
  printText(
    `${figure(size[0] * size[1])} satellites get exit status ${status} in ${figure(seconds)} s: ` +
      `\`${stderr.trim().replaceAll(path, "FILE")}\``,
  );
}

export const scaling: Benchmark = async (bench) => {
  const states = bench.states(2);
  const seeds = bench.seeds(1);
  await printRefusal(bench);

  const bySize: PlanRun[][] = [];
  for (const size of SIZES) bySize.push(await runSeeds(shellOf(bench, size, states), seeds));
  const long = await runSeeds(shellOf(bench, SIZES[LONG], 10 * states), seeds);
  printText(`One Walker shell at 550 km and 53°, four terminals, default settings; ${seedsText(seeds)}.`);
  printTable(
    ["Satellites", "States", ...MEASURE_COLUMNS],
    [...bySize, long].map((runs) => [runs[0].result.satellites, runs[0].scenario.states, ...medians(runs)]),
  );
  await referee(bench, [...bySize.flat().reverse(), ...long]);
};
