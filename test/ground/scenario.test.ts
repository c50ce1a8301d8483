import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { walker } from "../support/cli.js";
import { inputFiles } from "../support/input-files.js";
import { writeSchedule } from "../support/stored-plan.js";

const FILES = {
  "sites.csv": "name,lat,lon,weight\nOslo,59.91,10.75,0.7\nLima,-12.04,-77.03,11\nPune,18.52,73.86,3\n",
  "traffic.csv": "from,to,demand\nOslo,Lima,0.1\nLima,Oslo,0.2\nPune,Lima,1e-7\n",
};
const scenarioWith = (demand: object) => inputFiles({ "s.json": JSON.stringify(walker({}, { demand })), ...FILES });

async function stored(demand: object) {
  const path = scenarioWith(demand);
  const loaded = await loadScenario(path);
  const dir = join(dirname(path), "plan");
  writeSchedule(dir, loaded, Array(3).fill(new Int32Array(0)));
  for (const name of Object.keys(FILES)) rmSync(join(dirname(path), name));
  return { loaded, dir };
}

test("a scenario without sites records no ground keys, and refuses those that need sites", async () => {
  const { scenario, problem } = await loadScenario(scenarioWith({}));
  expect(Object.keys(scenario.demand)).toEqual(["grid", "distance", "gbps_per_load"]);
  expect(Object.keys(problem.demand)).toEqual(["kind", "grid", "distance", "minElevationDeg"]);
  expect(problem.demand.kind).toBe("satellites");
  await expect(loadScenario(scenarioWith({ traffic: "gravity" }))).rejects.toThrow(/line 1: demand.traffic .*sites/);
  await expect(loadScenario(scenarioWith({ sites: "none.csv" }))).rejects.toThrow(/demand.sites .*relative to/);
});

test("an override replaces its own key only, and its path is not the scenario's", async () => {
  const sites = inputFiles({ "sites.csv": `${FILES["sites.csv"]}Perth,-31.95,115.86,2\n` });
  const path = scenarioWith({ sites: "sites.csv", traffic: "traffic.csv", min_elevation_deg: 5 });
  const { demand } = (await loadScenario(path, { demand: { sites, traffic: undefined } })).problem;
  expect([demand.sites.length, demand.traffic[1], demand.minElevationDeg]).toEqual([4, 0.1 + 0.2, 5]);
  await expect(loadScenario(path, { demand: { sites: "sites.csv" } })).rejects.toThrow(/^sites.csv/);
});

test.each([
  { sites: "cities:30" },
  { sites: "sites.csv", min_elevation_deg: 0 },
  { sites: "sites.csv", traffic: "traffic.csv" },
])("%o comes back identical from the folder alone", async (demand) => {
  const { loaded, dir } = await stored(demand);
  expect((await readPlan(dir)).problem).toEqual(loaded.problem);
  expect(readFileSync(join(dir, "demand.json"), "utf8").includes('"gravity"')).toBe(!demand.traffic);
});

test.each([
  [{ sites: undefined }, /sites are missing/],
  [{ traffic: [[], [1]] }, /a row for each of the 3 sites/],
  [{ traffic: [[], [-1], [1, 1]] }, /demand.json, traffic/],
])("demand.json edited to have %o is refused", async (edit, message) => {
  const path = join((await stored({ sites: "sites.csv" })).dir, "demand.json");
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), ...edit }));
  await expect(readPlan(dirname(path))).rejects.toThrow(message);
});
