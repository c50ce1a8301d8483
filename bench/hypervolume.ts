// How much of the best known fronts NSGA-II finds.
import { join } from "node:path";
import type { Benchmark } from "./harness/bench.js";
import { atLeast, printTable, printText, TARGET_COLUMNS } from "./harness/markdown.js";
import { readNumbers, runSeeds } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { needShared, scenarioKeys, writeScenario } from "./harness/scenarios.js";
import { mean } from "./harness/statistics.js";

type Point = Record<string, number>;

/** The area that a front dominates, on logarithmic axes, up to 1.1 times the worst values of the best known one. */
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
  const known = readNumbers(needShared("data/walker-20-fronts.csv"));
  const knownStates = [...new Set(known.map(({ state }) => state))];
  const states = knownStates.slice(0, bench.states(knownStates.length));
  const scenario = writeScenario(bench, scenarioKeys("walker-20"), states.length);
  const runs = await runSeeds(scenario, bench.seeds(3), "--method nsga2");

  const percents = runs.map(({ dir }) => {
    const found = readNumbers(join(dir, "fronts.csv"));
    return states.map((state) => {
      const [ours, best] = [found, known].map((points) => points.filter((point) => point.state === state));
      return (100 * area(ours, best)) / area(best, best);
    });
  });
  printText(
    "`nsga2` on `walker-20` with default settings: its hypervolume in per cent of the best known front's. Both axes " +
      "are logarithmic, and the reference point is 1.1 times that front's worst values.",
  );
  printTable(
    ["Seed", ...states.map((state) => `State ${state}`)],
    percents.map((row, at) => [at + 1, ...row]),
  );
  printTable(["Figure", ...TARGET_COLUMNS], [["Mean hypervolume (%)", ...atLeast(mean(percents.flat()), 95)]]);
  await referee(runs);
};
