import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { groundOf, siteDemandOf } from "../../src/formats/exports/simulators/sites.js";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { loadScenario as load } from "../../src/formats/scenario/load.js";
import { loadSites } from "../../src/formats/sites/load.js";
import { loadScenario, plan, route, score } from "../../src/index.js";
import { recordOf } from "../../src/planning/plan-record.js";
import { gatherReport } from "../../src/report/plan/gather.js";
import { SiteNames } from "../../src/traffic/sites/names.js";
import { Sandbox } from "../support/cli.js";

async function gridOf(source: string, options: object) {
  const out = new Sandbox().path("plan");
  await plan(await loadScenario(source, options), { out, method: "grid", threads: 1, report: false });
  return out;
}

test.each([
  ["iridium", {}, 8.2],
  ["iridium", { minElevationDeg: 0 }, 0],
  ["iridium", { minElevationDeg: 25 }, 25],
  ["iridium", { gateways: "metros:3", users: "metros:9" }, 8.2],
  ["86.4:66/6/2@780:star", {}, 25],
])("a plan of %s with %j uses %d° wherever sites are given later", async (source, options, degrees) => {
  const out = await gridOf(source, { states: 1, ...options });
  const stored = await readPlan(out);
  const job = { plan: stored, sites: "metros:3", warn: () => {} };
  const found = [
    await route(out, "London", "New York"),
    await groundOf(job),
    await siteDemandOf(job),
    (await gatherReport(recordOf(stored, "plan"))).sites,
  ];
  expect(found.map(({ minElevationDeg }) => minElevationDeg)).toEqual(found.map(() => degrees));
  for (const given of [{ sites: "metros:3" }, { gateways: "metros:3", users: "metros:9" }]) {
    expect((await score(out, given)).detail.demand).toMatchObject({ min_elevation_deg: degrees });
  }
  expect((await route(out, "London", "New York", { minElevationDeg: 40 })).minElevationDeg).toBe(40);
  const { scenario } = JSON.parse(readFileSync(join(out, "plan.json"), "utf8"));
  expect("min_elevation_deg" in scenario.demand, "format 1 has it only with places").toBe("gateways" in options);
});

test("a preset's elevation is that of the sites that it is planned for", async () => {
  const { problem } = await load("telesat", { states: 1, demand: { sites: "metros:2" } });
  expect(problem.demand).toMatchObject({ kind: "sites", minElevationDeg: 10 });
});

test("on iridium, London has a path to New York in every state", async () => {
  const { states } = await route(await gridOf("iridium", {}), "London", "New York");
  expect(states).toHaveLength(101);
  expect(states.filter((state) => "whyNone" in state.plan)).toEqual([]);
});

test("metros are urban areas, found by their usual names, and cities stay cities proper", async () => {
  const [metros, cities] = [(await loadSites("metros:100")).sites, (await loadSites("cities:100")).sites];
  const names = new SiteNames(metros);
  for (const name of ["Paris", "London", "New York", "Tokyo", "Manila", "Delhi", "Sao Paulo", "Los Angeles"]) {
    expect(names.holding(name), name).toHaveLength(1);
  }
  expect(["Yokohama", "Brooklyn", "Nanchong"].flatMap((name) => names.holding(name))).toEqual([]);
  expect([metros, cities].map((sites) => sites.filter(({ name }) => name.endsWith(", CN")).length)).toEqual([24, 39]);
  expect((await loadSites("METROS:1000")).sites).toHaveLength(1000);
  await expect(loadSites("metros:1001")).rejects.toThrow("2 to 1000 cities, as in metros:100");
});
