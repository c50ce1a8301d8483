// Traffic from gateways to users: what plans deliver beside the grid and random links, and whether the gain lasts.
import { join } from "node:path";
import { type Bench, type Benchmark, needFile } from "./harness/bench.js";
import { failure, runNode } from "./harness/child.js";
import { type Cell, printTable, printText } from "./harness/markdown.js";
import { ADDED, MEMORY, medianOf, type PlanRun, readNumbers, runPlan, SPLIT, TIME } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { type ScenarioCopy, scenarioKeys, writeScenario } from "./harness/scenarios.js";

const RATES = { offered_gbps: 240_000, user_link_gbps: 96, feeder_link_gbps: 96, gateway_gbps: 768 };
/** The gain of the last so many states is set beside that of as many after the first few, which have no cap behind them. */
const WINDOW = 20;
const EARLY_FROM = 5;
/** A checker may write two decimals, and states.csv has seven digits. */
const MAX_DIFFERENCE_GBPS = 0.02;

function withGateways(bench: Bench, name: string, states: number): ScenarioCopy {
  const keys = scenarioKeys(bench, name);
  const ground = { users: needFile(bench, "users"), gateways: needFile(bench, "gateways"), min_elevation_deg: 25 };
  const links = { ...keys.links, capacity_gbps: 20 };
  const demand = { ...keys.demand, ...ground, ...RATES };
  return writeScenario(bench, { ...keys, name: `${name}-gateways`, links, demand }, bench.states(states));
}

const statesOf = ({ dir }: PlanRun): Record<string, number>[] => readNumbers(join(dir, "states.csv"));
const meanOf = (rows: Record<string, number>[], column: string): number =>
  rows.reduce((sum, row) => sum + row[column], 0) / rows.length;
const COSTS = [ADDED, SPLIT, TIME, MEMORY];

/** Prints the means of these columns for a plan, for random links and for the grid. */
async function compare(scenario: ScenarioCopy, columns: Record<string, string>): Promise<PlanRun> {
  const guided = await runPlan(scenario, "--seed 1");
  const random = await runPlan(scenario, "--method random");
  const means = (run: PlanRun, prefix = ""): Cell[] =>
    Object.keys(columns).map((column) => meanOf(statesOf(run), prefix + column));
  const cells = (run: PlanRun): Cell[] => [...means(run), ...COSTS.map((cost) => medianOf([run], cost))];
  printText(`\`${scenario.name}\`, seed 1.`);
  printTable(
    ["Method", ...Object.values(columns), ...COSTS.map(({ label }) => label)],
    [
      ["`guided`", ...cells(guided)],
      ["`random`", ...cells(random)],
      ["`grid`", ...means(guided, "grid_"), ...COSTS.map(() => "")],
    ],
  );
  return guided;
}

const DELIVERY = {
  delivered_gbps: "Delivered, Gbit/s",
  delivery_delay_ms: "Mean delay, ms",
  max_path_km: "Longest path, km",
};

function printLimits(run: PlanRun): void {
  const limits = ["asked", "no_links", "unlimited_links", "unlimited_gateways", "bound_delivered", "matching_link"];
  const columns = limits.map((name) => `${name}_gbps`);
  printTable(columns, [columns.map((column) => meanOf(statesOf(run), column))]);
}

/** Has the `--flows`, if there is one, find each state's maximum flow again. */
async function checkFlows({ files }: Bench, run: PlanRun): Promise<void> {
  if (!files.flows) return;
  const ran = await runNode(files.flows, [run.scenario.path, run.dir]);
  if (ran.status !== 0) throw failure("The check of flows", ran);
  const { states }: { states: Record<string, number> } = JSON.parse(ran.stdout);
  const differenceGbps = Math.max(...statesOf(run).map((row) => Math.abs(row.delivered_gbps - states[row.state])));
  printTable(["Checked plan", "Greatest difference in a state, Gbit/s"], [[run.scenario.name, differenceGbps]]);
  if (!(differenceGbps <= MAX_DIFFERENCE_GBPS)) process.exitCode = 1;
}

export const delivered: Benchmark = async (bench) => {
  const run = await compare(withGateways(bench, "starlink-550", 24), DELIVERY);
  printLimits(run);
  await checkFlows(bench, run);
  await referee(bench, [run]);
};

export const deliveredLong: Benchmark = async (bench) => {
  const run = await runPlan(withGateways(bench, "starlink-550", 96), "--seed 1");
  const rows = statesOf(run);
  const [early, late] = [rows.slice(EARLY_FROM, EARLY_FROM + WINDOW), rows.slice(-WINDOW)].map(
    (some) => meanOf(some, "delivered_gbps") - meanOf(some, "grid_delivered_gbps"),
  );
  printText(`\`${run.scenario.name}\`, seed 1: the gain over the grid, in Gbit/s.`);
  printTable(
    [`${WINDOW} states from state ${EARLY_FROM}`, `Last ${WINDOW} states`, "Ratio"],
    [[early, late, late / early]],
  );
  await checkFlows(bench, run);
  await referee(bench, [run]);
};

export const deliveredReal: Benchmark = async (bench) => {
  const run = await compare(withGateways(bench, "starlink-real", 10), DELIVERY);
  printLimits(run);
  await referee(bench, [run]);
};

/** Demand between satellites, where long links are slower. */
export const fullRate: Benchmark = async (bench) => {
  const keys = scenarioKeys(bench, "starlink-550");
  const links = { ...keys.links, capacity_gbps: 1, full_rate_km: 2000 };
  const scenario = writeScenario(bench, { ...keys, name: "starlink-550-full-rate", links }, bench.states(6));
  await referee(bench, [
    await compare(scenario, { max_utilisation: "Peak utilisation", max_path_km: "Longest path, km" }),
  ]);
};
