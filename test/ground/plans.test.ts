// Plans with ground demand of their own: ground.csv, and the commands that read it.

import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readPlan, readRecord } from "../../src/formats/plan-folder/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { loadSitesOver } from "../../src/formats/sites/load.js";
import * as library from "../../src/index.js";
import { byWiring } from "../../src/metrics/measure.js";
import { describeFault } from "../../src/model/fault.js";
import { comparisonJson, comparisonOf } from "../../src/report/compare/comparison.js";
import { comparisonFiles } from "../../src/report/compare/files.js";
import { gatherReport } from "../../src/report/plan/gather.js";
import { planInto, stopAfter } from "../long-runs/support.js";
import { edit, Plans } from "../report/plans.js";
import { Sandbox, walker } from "../support/cli.js";
import { verifyPlan } from "../support/limited-plan.js";

const SHELL = { planes: 6, per_plane: 8, altitude_km: 2000 };
const SITES = "name,lat,lon,weight\nQuito,0,-78,1\nRome,42,12,1\nPole,90,0,1\n";
const DEMAND = { sites: "sites.csv", min_elevation_deg: 10 };
const plans = new Plans();
const make = (name: string, demand: object, options = {}) => plans.make(name, walker(SHELL, { demand }), options);
let made: Awaited<ReturnType<typeof make>>;

beforeAll(async () => {
  writeFileSync(join(plans.dir, "sites.csv"), SITES);
  writeFileSync(join(plans.dir, "far.csv"), "name,lat,lon,weight\nNorth,90,0,1\nSouth,-90,0,1\n");
  writeFileSync(join(plans.dir, "near.csv"), "name,lat,lon,weight\nRome,42,12,1\nOstia,41.9,12,1\n");
  writeFileSync(join(plans.dir, "traffic.csv"), "from,to\nQuito,Rome\n");
  made = await make("plan", DEMAND);
});

async function expectTrueTable(dir: string): Promise<string> {
  const plan = await readPlan(dir);
  const table = readFileSync(join(dir, "ground.csv"), "utf8");
  expect(table).toBe((await library.score(dir)).detail.csv.join(""));
  expect(verifyPlan(plan)).toEqual({ faultCount: 0, faults: [], warnings: [] });
  return table;
}

let copies = 0;
function edited(change: (text: string) => string): string {
  const dir = join(plans.dir, `copy-${copies++}`);
  cpSync(made.dir, dir, { recursive: true });
  edit(join(dir, "ground.csv"), change);
  return dir;
}

test("ground.csv is what scoring the finished links gives, in a plan and in its repair", async () => {
  const table = await expectTrueTable(made.dir);
  expect(made.summary.ground.uncovered).toEqual([{ sites: ["Pole"], states: [0, 1, 2] }]);
  expect(made.summary.ground.plan.unserved_share).toBeCloseTo(2 / 3, 9);
  const dir = join(plans.dir, "repaired");
  await library.repair(made.dir, {
    fail: [1, 9, 17, 25, 33, 41],
    fromState: 1,
    effort: "quick",
    out: dir,
    threads: 1,
    report: false,
  });
  const repaired = await expectTrueTable(dir);
  expect(repaired.split("\n", 3)).toEqual(table.split("\n", 3));
  expect(repaired).not.toBe(table);
});

test("so it is where the plan is cut into segments, resumed, found finished, or given as a list of links", async () => {
  const source = walker(SHELL, { demand: { ...DEMAND, sites: join(plans.dir, "sites.csv") } });
  const inputs = await loadScenario(source);
  const options = { effort: "quick", segmentStates: 2 } as const;
  const dir = await stopAfter(1, inputs, options);
  const { summary } = await planInto(inputs, options, { dir, resume: true });
  const table = await expectTrueTable(dir);
  // A finished plan is summed up from the seven digits that its folder keeps.
  const toSevenDigits = (metrics: object) =>
    Object.fromEntries(
      Object.entries(metrics).map(([key, value]) => [key, expect.closeTo(value, 6 - Math.log10(value))]),
    );
  expect((await planInto(inputs, options, { dir, resume: true })).summary.ground).toEqual({
    ...summary.ground,
    ...byWiring((wiring) => toSevenDigits(summary.ground[wiring])),
    random: toSevenDigits(summary.ground.random),
  });
  const given = join(plans.dir, "given");
  await library.evaluate(await library.loadScenario(source), {
    links: join(dir, "links.csv"),
    out: given,
    threads: 1,
    report: false,
  });
  expect(await expectTrueTable(given)).toBe(table);
});

test.each([
  ["far.csv", "0,plan,,,,,,,,,,1,1,\n", "no demand has a path"],
  ["near.csv", ",unlimited\n", "traffic takes"],
])("measures with no value or no limit, as for %s, are stored and read back", async (sites, cells, headline) => {
  const { dir, warnings } = await make(sites.slice(0, -4), { ...DEMAND, sites });
  expect(await expectTrueTable(dir)).toContain(cells);
  expect(warnings).toEqual([]);
  expect((await gatherReport(await readRecord(dir))).headlines.headline).toContain(headline);
});

test("a plan without sites that replaces one with them leaves no ground.csv", async () => {
  const dir = edited((text) => text);
  await plans.make(`copy-${copies - 1}`, walker(SHELL), {}, true);
  expect(existsSync(join(dir, "ground.csv"))).toBe(false);
});

test("verify finds a wrong value in every column, and rows that are missing or repeated", async () => {
  const faultsOf = async (dir: string) => verifyPlan(await readPlan(dir)).faults.map(describeFault);
  const columns = readFileSync(join(made.dir, "ground.csv"), "utf8").split("\n")[0].split(",").slice(2);
  const raised = (cells: string) =>
    cells.split(",").map((cell, at) => (columns[at] === "unserved_pairs" ? Number(cell) + 1 : 1.0001 * Number(cell)));
  const wrong = edited((text) => text.replace(/^1,plan,(.*)/m, (_, cells) => `1,plan,${raised(cells)}`));
  expect((await faultsOf(wrong)).map((fault) => fault.split(" is ")[0]).sort()).toEqual(
    columns.map((name) => `ground.csv line 4, state 1: ${name}`).sort(),
  );
  expect((await gatherReport(await readRecord(wrong))).headlines.cautions.join()).toContain("ground.csv do not match");

  const moved = edited((text) => text.replace("2,grid", "1,grid"));
  expect(await faultsOf(moved)).toEqual([
    "ground.csv line 7, state 1: the grid is also on line 5; keep one row",
    "ground.csv, state 2: the state has no row for the grid",
  ]);
  await expect(readRecord(moved)).rejects.toThrow(/ground.csv line 7/);
  await expect(readPlan(edited((text) => text.replace("2,grid", "2,mesh")))).rejects.toThrow(/line 7: wiring/);
  const flattered = verifyPlan(await readPlan(edited((text) => text.replace("0,grid,", "0,grid,9"))));
  expect(flattered).toMatchObject({ faultCount: 0, warnings: [expect.stringContaining("the grid's mean_delay_ms")] });
});

test("each flag replaces its part of a plan's demand, and other sites do not inherit its traffic", async () => {
  const { problem } = await readPlan(made.dir);
  const own = {
    sites: problem.demand.sites,
    traffic: problem.demand.traffic,
    minElevationDeg: problem.demand.minElevationDeg,
  };
  const over = async (given: object) => (await loadSitesOver(problem, given)).demand;
  expect(await over({ minElevationDeg: 0 })).toEqual({ ...own, minElevationDeg: 0 });
  expect([...(await over({ traffic: join(plans.dir, "traffic.csv") })).traffic]).toEqual([0, 1, 0, 1, 0, 0, 0, 0, 0]);
  expect(await over({ sites: "cities:2" })).toMatchObject({
    traffic: Float64Array.of(0, 1, 1, 0),
    minElevationDeg: 10,
  });
});

test("compare gives measures between sites where the demand is shared, and says how it differs where it is not", async () => {
  const beside = async ({ dir }: { dir: string }) =>
    comparisonOf([made.dir, dir], [await readRecord(made.dir), await readRecord(dir)]);
  const shared = await beside(await make("grid", DEMAND, { method: "grid" }));
  const [plan, grid] = comparisonJson(shared).plans;
  expect(plan.ground_mean_delay_ms).toBeCloseTo(made.summary.ground.plan.mean_delay_ms, 3);
  expect(grid.ground_mean_delay_ms).toBeCloseTo(made.summary.ground.grid.mean_delay_ms, 3);
  expect(shared.cautions[0]).toContain("plan has no path for 67% of the demand between sites");
  expect(comparisonFiles(shared)["ground-throughput.svg"]).toContain("Throughput, link capacities");

  const others = {
    "demand between satellites": {},
    "different sites": { ...DEMAND, sites: "near.csv" },
    "different traffic": { ...DEMAND, traffic: "traffic.csv" },
    "different minimum elevations": { sites: "sites.csv" },
  };
  for (const [said, demand] of Object.entries(others)) {
    const json = comparisonJson(await beside(await make(said, demand, { method: "grid" })));
    expect(json.warnings).toEqual([expect.stringContaining(`${said}, so only measures between satellites`)]);
    expect(Object.keys(json.plans[0]).join()).not.toContain("ground");
  }
});

test("plan prints the measures between sites first, and score and route default to the plan's own demand", () => {
  const box = new Sandbox();
  box.write("sites.csv", SITES);
  const { stdout } = box.plan(walker(SHELL), "--method random --sites sites.csv --min-elevation 10");
  expect(stdout).toMatch(/^Between sites.*\nBetween satellites.*Pole: states 0-2/s);
  box.write("sites.csv", "");
  expect(box.run("score plan --csv").stdout).toBe(box.read("plan/ground.csv"));
  expect(box.run("score plan --grid --csv").stdout).toMatch(/^state,wiring,max_load/);
  const routed = JSON.parse(box.run("route plan Quito Rome --json").stdout);
  expect(routed.states[0].plan.round_trip_ms / 2).toBeCloseTo(Number(box.rows("plan/ground.csv")[0].mean_delay_ms), 3);
  expect(routed.min_elevation_deg).toBe(10);
}, 30_000);
