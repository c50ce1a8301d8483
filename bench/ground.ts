// Traffic between the largest cities, on the grid, on a plan for demand between satellites, and on a plan for it.
import type { Benchmark } from "./harness/bench.js";
import { failure, runOrbweave } from "./harness/child.js";
import { type Cell, figure, printTable, printText } from "./harness/markdown.js";
import { MEASURE_COLUMNS, medians, type PlanRun, runPlan } from "./harness/plans.js";
import { referee } from "./harness/referee.js";
import { defaultPlan } from "./harness/reuse.js";

const SITES = "cities:100";
const MULTIPATH_EVERY = 4;
const LABELS = {
  throughput: "Throughput",
  mean_delay_ms: "Mean delay, ms",
  p95_delay_ms: "95th percentile delay, ms",
  mean_stretch: "Mean stretch",
  mean_hops: "Mean hops",
  unserved_share: "Demand not served",
};

type Summary = Record<"plan" | "grid", Record<string, number>>;

async function score({ dir }: PlanRun, ...flags: string[]): Promise<Summary> {
  const ran = await runOrbweave(["score", dir, "--sites", SITES, "--json", ...flags]);
  if (!ran.stdout.includes('"summary"')) throw failure("score", ran);
  return JSON.parse(ran.stdout).summary;
}

async function scores(run: PlanRun): Promise<Summary> {
  const all = await score(run);
  const some = await score(run, "--multipath", "--every", String(MULTIPATH_EVERY));
  return { plan: { ...some.plan, ...all.plan }, grid: { ...some.grid, ...all.grid } };
}

const cells = (of: Record<string, number>): Cell[] => [
  ...Object.keys(LABELS).map((name) => of[name]),
  `${figure(of.multipath_at_least)} to ${figure(of.multipath_at_most)}`,
];

export const ground: Benchmark = async (bench) => {
  const forSatellites = await defaultPlan(bench, "starlink-550", bench.states(96));
  const forCities = await runPlan(forSatellites.scenario, `--sites ${SITES} --seed 1`);
  const other = (await scores(forSatellites)).plan;
  const { plan, grid } = await scores(forCities);

  printText(
    `\`starlink-550\`, ${forCities.scenario.states} states, seed 1, under \`${SITES}\`. ` +
      `Multipath is over one state in ${MULTIPATH_EVERY}.`,
  );
  printTable(
    ["Links", ...Object.values(LABELS), "Throughput, multipath"],
    [
      ["Planned for cities", ...cells(plan)],
      ["Planned for satellites", ...cells(other)],
      ["Grid", ...cells(grid)],
    ],
  );
  printTable(
    ["Between satellites", ...MEASURE_COLUMNS],
    [
      ["Planned for cities", ...medians([forCities])],
      ["Planned for satellites", ...medians([forSatellites])],
    ],
  );
  await referee(bench, [forCities]);
};
