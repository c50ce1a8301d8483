// Packets through plans in ns-3: whether the model's delay and throughput hold, and what link changes cost TCP.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { hasNs3 } from "../../scripts/ns3.mjs";
import { type Benchmark, Skip } from "../harness/bench.js";
import { type Cell, figure, printTable, printText } from "../harness/markdown.js";
import { readNumbers, runPlan } from "../harness/plans.js";
import { scenarioKeys, writeScenario } from "../harness/scenarios.js";
import { mean } from "../harness/statistics.js";
import { LINK_MBPS, type LoadCurve, loadCurve, loadFigure, QUEUE_PACKETS } from "./load.js";
import { orbweaveJson, type Simulation, simulationOf } from "./simulation.js";

const PLANS = {
  Plan: "",
  Grid: "--method grid",
  "Random links": "--method random",
  "Static plan": "--static",
  "Plan, 10 new links a state": "--max-new-links 10",
};
const PAIRS = [
  ["London", "New York"],
  ["London", "Tokyo"],
  ["Sao Paulo", "Lagos"],
  ["Sydney", "Los Angeles"],
];
const STATE_S = 60;
const TCP_LINK_MBPS = 10;
const AFTER_CHANGE_S = 5;

/** The largest gap, at any state's midpoint, between a ping's round trip and `route`'s. */
async function roundTripGapMs({ planDir, run }: Simulation): Promise<number> {
  const gapsMs: number[] = [];
  for (const pair of PAIRS) {
    const { states } = await orbweaveJson<{ states: { plan: { round_trip_ms: number } }[] }>("route", planDir, ...pair);
    const pings = (await run(`--ping=${pair}`)).rows("rtt.csv");
    for (const [state, { plan }] of states.entries()) {
      const ping = pings.find(({ time_s }) => time_s === (state + 0.5) * STATE_S);
      gapsMs.push(Math.abs((ping?.rtt_ms ?? Infinity) - plan.round_trip_ms));
    }
  }
  return Math.max(...gapsMs);
}

/** The first state, which holds slow start and no change, is left out of the goodput. */
async function tcpRow({ label, planDir, throughput, run }: Simulation): Promise<Cell[]> {
  const seconds: Record<string, number>[] = [];
  let lost = 0;
  for (const pair of PAIRS) {
    const { summary, rows } = await run(
      `--tcp=${pair}`,
      `--link-mbps=${TCP_LINK_MBPS}`,
      `--queue-packets=${QUEUE_PACKETS}`,
    );
    seconds.push(...rows("tcp.csv").slice(STATE_S));
    lost += summary.lost_link_down;
  }
  const mbps = (fromS: number, toS: number) =>
    mean(
      seconds.flatMap(({ time_s, goodput_mbps }) =>
        time_s % STATE_S >= fromS && time_s % STATE_S < toS ? [goodput_mbps] : [],
      ),
    );
  const added = readNumbers(join(planDir, "states.csv"))
    .slice(1)
    .map(({ links_added }) => links_added);
  const goodputs = [mbps(0, STATE_S), mbps(0, AFTER_CHANGE_S), mbps(AFTER_CHANGE_S, STATE_S)];
  return [label, mean(added), ...goodputs, lost / (PAIRS.length * added.length), throughput];
}

function printLoads(curves: LoadCurve[]): void {
  printText(
    `UDP over links of ${LINK_MBPS} Mbit/s with queues of ${QUEUE_PACKETS} packets. Loads are in link capacities.`,
  );
  printTable(
    ["Links", "Predicted throughput", "Offered", "Lost, %", "On links that went down, %", "Mean delay, ms"],
    curves.flatMap(({ label, predicted, points }) =>
      points.map((point) => [label, predicted, point.offered, point.lossPercent, point.linkDownPercent, point.delayMs]),
    ),
  );
}

/** The simulations are in the order of PLANS. */
async function simulateAll(simulations: Simulation[], figurePath: string): Promise<void> {
  const [plan, grid, random] = simulations;
  const gapMs = Math.max(await roundTripGapMs(plan), await roundTripGapMs(grid));
  printText(`At a state's midpoint, a ping's round trip is within ${figure(gapMs)} ms of \`route\`'s.`);
  const planned = await loadCurve(plan);
  const offered = 0.8 * planned.predicted;
  const curves = [planned, await loadCurve(grid, [offered]), await loadCurve(random, [offered])];
  printLoads(curves);
  writeFileSync(figurePath, loadFigure(curves));

  const rows: Cell[][] = [];
  for (const simulation of simulations) rows.push(await tcpRow(simulation));
  printText(`TCP over links of ${TCP_LINK_MBPS} Mbit/s, the mean of ${PAIRS.length} pairs of cities, each alone.`);
  const goodputs = ["Goodput, Mbit/s", `In the ${AFTER_CHANGE_S} s after a change`, "At other times"];
  printTable(
    ["Links", "New links in a state", ...goodputs, "Packets lost with links, per change", "Predicted throughput"],
    rows,
  );
}

export const packets: Benchmark = async (bench) => {
  if (!hasNs3()) throw new Skip("it needs g++ and libns3-dev");
  const scenario = writeScenario(bench, scenarioKeys(bench, "starlink-550"), Math.max(2, bench.states(5)));
  const simulations: Simulation[] = [];
  for (const [label, flags] of Object.entries(PLANS)) {
    simulations.push(await simulationOf(label, (await runPlan(scenario, `--sites cities:100 --seed 1 ${flags}`)).dir));
  }
  printText(
    `\`starlink-550\`, ${scenario.states} states, seed 1, under \`cities:100\`. With \`--keep\`, see packets.svg.`,
  );
  await simulateAll(simulations, join(bench.dir, "packets.svg"));
};
