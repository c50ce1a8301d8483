import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { failure, runOrbweave } from "../harness/child.js";
import { readNumbers } from "../harness/plans.js";

export interface Results {
  summary: Record<string, number>;
  rows(file: string): Record<string, number>[];
}

/** A plan and its export for ns-3. */
export interface Simulation {
  label: string;
  planDir: string;
  /** As the model predicts it: the mean over the states, in link capacities. */
  throughput: number;
  /** Takes the flags of run.sh. */
  run(...flags: string[]): Promise<Results>;
}

export async function simulationOf(label: string, planDir: string): Promise<Simulation> {
  const dir = `${planDir}-ns3`;
  const ran = await runOrbweave(["export", planDir, "--format", "ns3", "--out", dir]);
  if (ran.status !== 0) throw failure("export", ran);
  const run = async (...flags: string[]): Promise<Results> => {
    const results = join(dir, "results", flags.join(" ").replaceAll(/[^\w.]+/g, "_"));
    const { stdout } = await promisify(execFile)("sh", [join(dir, "run.sh"), `--results=${results}`, ...flags]);
    console.error(`${basename(planDir)}: ${stdout.split("\n")[0]}`);
    const summary = JSON.parse(readFileSync(join(results, "summary.json"), "utf8"));
    return { summary, rows: (file) => readNumbers(join(results, file)) };
  };
  const scores = await orbweaveJson<{ summary: { plan: { throughput: number } } }>("score", planDir);
  return { label, planDir, throughput: scores.summary.plan.throughput, run };
}

export async function orbweaveJson<Json>(...words: string[]): Promise<Json> {
  const ran = await runOrbweave([...words, "--json"]);
  if (ran.status !== 0) throw failure(words[0], ran);
  return JSON.parse(ran.stdout);
}
