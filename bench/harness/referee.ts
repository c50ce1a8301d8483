import { rmSync } from "node:fs";
import type { Bench } from "./bench.js";
import { failure, runNode, runOrbweave } from "./child.js";
import { type Cell, printTable } from "./markdown.js";
import type { PlanRun } from "./plans.js";

const AT_ONCE = 2;

/**
 * The referee checks the links of every state, and rescores some. Rescoring grows with the square of the satellites,
 * to minutes a state at 11,000, so it is rationed on large plans.
 */
function statesToRescore({ result: { satellites, states, method, seed } }: PlanRun): number {
  if (satellites <= 100) return states;
  if (satellites <= 2000) return Math.min(4, states);
  return satellites <= 12_000 && method === "guided" && seed === 1 ? 1 : 0;
}

const positionsPath = ({ scenario }: PlanRun): string => `${scenario.path}.positions.csv`;

async function check(script: string, run: PlanRun): Promise<Cell[]> {
  const { scenario, flags, dir } = run;
  const rescored = statesToRescore(run);
  const positions = scenario.hasElements ? ["--positions", positionsPath(run)] : [];
  const ran = await runNode(script, [scenario.path, dir, "--score", String(rescored), ...positions]);
  if (!ran.stdout.includes('"faults"')) throw failure("The referee", ran);
  const { faults }: { faults: number } = JSON.parse(ran.stdout);
  console.error(`${ran.stderr}Refereed ${scenario.name} ${flags} in ${ran.seconds.toFixed(1)} s`);
  if (faults > 0) process.exitCode = 1;
  return [`${scenario.name} \`${flags}\``, rescored, faults];
}

/** Has the `--referee`, if there is one, check plans. Call it after the timed runs, never beside them. */
export async function referee({ files: { referee: script } }: Bench, runs: PlanRun[]): Promise<void> {
  if (!script) return;
  // Positions depend on the scenario alone, so one export serves all its plans.
  const exports = new Map(runs.filter(({ scenario }) => scenario.hasElements).map((run) => [positionsPath(run), run]));
  for (const [path, { dir }] of exports) {
    const ran = await runOrbweave(["export", dir, "--format", "positions", "--step", "10", "--out", path, "--force"]);
    if (ran.status !== 0) throw failure("export", ran);
  }

  const rows: Cell[][] = [];
  const waiting = runs.entries();
  const lanes = await Promise.allSettled(
    Array.from({ length: AT_ONCE }, async () => {
      for (const [at, run] of waiting) rows[at] = await check(script, run);
    }),
  );
  for (const path of exports.keys()) rmSync(path);
  for (const lane of lanes) if (lane.status === "rejected") throw lane.reason;
  printTable(["Refereed plan", "States rescored", "Faults"], rows);
}
