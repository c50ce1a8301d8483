// How much of the reference fronts NSGA-II finds.
import { join } from "node:path";
import { type Benchmark, needFile } from "./harness/bench.js";
import { figure, printTable, printText } from "./harness/markdown.js";
import { readNumbers, runSeeds } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { scenarioKeys, writeScenario } from "./harness/scenarios.js";
import { mean } from "./harness/statistics.js";

type Point = Record<string, number>;

/** The area that a front dominates, on logarithmic axes, up to 1.1 times the worst values of the reference one. */
function area(front: Point[], known: Point[]): number {
  const worstLoad = 1.1 * Math.max(...known.map((point) => point.max_load));
  let ceilingKm = 1.1 * Math.max(...known.map((point) => point.max_path_km));
  let sum = 0;
  for (const { max_load: load, max_path_km: km } of front.toSorted((a, b) => a.max_load - b.max_load)) {
    if (load >= worstLoad || km >= ceilingKm) continue;
    sum += Math.log(worstLoad / load) * Math.log(ceilingKm / km);
    ceilingKm = km;
  }
  return sum;
}

export const hypervolume: Benchmark = async (bench) => {
  const known = readNumbers(needFile(bench, "fronts"));
  const knownStates = [...new Set(known.map(({ state }) => state))];
  const states = knownStates.slice(0, bench.states(knownStates.length));
  const scenario = writeScenario(bench, scenarioKeys(bench, "paper"), states.length);
  const runs = await runSeeds(scenario, bench.seeds(3), "--method nsga2");

  const percents = runs.map(({ dir }) => {
    const found = readNumbers(join(dir, "fronts.csv"));
    return states.map((state) => {
      const [ours, best] = [found, known].map((points) => points.filter((point) => point.state === state));
      return (100 * area(ours, best)) / area(best, best);
    });
  });
  printText(
    "`nsga2` on `paper` with default settings: its hypervolume in per cent of the reference front's. Both axes " +
      "are logarithmic, and the reference point is 1.1 times that front's worst values.",
  );
  printTable(
    ["Seed", ...states.map((state) => `State ${state}`)],
    percents.map((row, at) => [at + 1, ...row]),
  );
  printText(`Mean: ${figure(mean(percents.flat()))}%.`);
  await referee(bench, runs);
};
