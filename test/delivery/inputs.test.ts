import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { parseGateways } from "../../src/formats/gateways/gateways.js";
import { parseUsers } from "../../src/formats/gateways/users.js";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { readStoredForm, storedForm } from "../../src/formats/plan-folder/stored-form.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { completeOptions } from "../../src/model/options.js";
import { runHere } from "../support/in-process.js";
import { deliveryBox, GATEWAYS, RASTER } from "./scenarios.js";

const PLAN = "plan s.json --out p --method grid --threads 1";

test("a raster's cells count at their centres, and empty ones not at all", () => {
  const { users } = parseUsers(RASTER, "u.asc");
  expect([...users.weights]).toEqual([1, 2, 3, 4, 5, 6]);
  expect([...users.latitudesDeg]).toEqual([60, 60, 0, 0, 0, -60]);
  expect([...users.longitudesDeg]).toEqual([-45, 45, -135, 45, 135, 135]);
});

test("a table of users keeps weights and heights, and says what it leaves unused", () => {
  const { users, warnings } = parseUsers("lat,lon,altitude_m,pop,mask\n1,2,300,7,10\n3,4,0,0,\n", "u.csv");
  expect(Object.values(users).map((column) => [...column])).toEqual([[1], [2], [7], [300]]);
  expect(warnings).toEqual([expect.stringContaining("minimum elevations are not used")]);
});

test.each([
  ["rate_gbps", 2],
  ["gateway_gbps", 2],
  ["Capacity (Mbit/s)", 0.002],
  ["Tbps", 2000],
])("a gateway's rate under %s", (header, rateGbps) => {
  expect(parseGateways(`name,lat,lon,${header}\nA,1,2,2\n`, "g.csv")).toMatchObject({
    rows: [{ rateGbps }],
    warnings: [],
  });
});

test("a row's own values come before the scenario's, and those before the defaults", async () => {
  const outages = [{ gateway: "perth", from_s: 120 }];
  const box = deliveryBox({ gateway_gbps: 55 }, { outages });
  const { problem, scenario } = await loadScenario(box.path("s.json"));
  expect(problem.demand).toMatchObject({
    ...{ offeredGbps: 2000, minElevationDeg: 20, userLinkGbps: 100, feederLinkGbps: 200 },
    gateways: [
      { name: "Lagos", rateGbps: 55, minElevationDeg: 20, outages: [] },
      { name: "Quito", rateGbps: 30, minElevationDeg: 5, outages: [] },
      { name: "Perth", rateGbps: 55, outages: [{ firstState: 1, lastState: Infinity }] },
    ],
  });
  expect(problem.rules).not.toHaveProperty("outages");
  expect([scenario.links.capacity_gbps, problem.rules.capacity?.linkGbps]).toEqual([20, 20]);
});

test("terminals' own rates are not capped by the default link rate", async () => {
  const { problem } = await loadScenario(deliveryBox({}, { terminals: { rate_gbps: 200 } }).path("s.json"));
  expect(problem.rules.capacity?.linkGbps).toBeNull();
});

test("a preset needs only gateways, and a flag may supply those that a file lacks", async () => {
  const preset = await loadScenario("iridium", { demand: { gateways: "cities-gdp:5" } });
  expect(preset.problem.demand.users.weights).toHaveLength(1000);
  expect(preset.problem.demand.gateways).toHaveLength(5);
  const box = deliveryBox({ gateways: undefined });
  expect(await runHere(`${PLAN} --gateways gateways.csv --offered-gbps 7`, box.dir)).toMatchObject({ status: 0 });
  const [{ asked_gbps, unseen_gbps }] = box.rows("p/states.csv");
  expect(Number(asked_gbps) + Number(unseen_gbps)).toBeCloseTo(7, 5);
});

test("the folder stands alone, gives the same problem back, and is of format 2", async () => {
  const box = deliveryBox({ gateway_count: 2 }, { outages: [{ gateway: "Lagos", from_s: 240 }] });
  const loaded = await loadScenario(box.path("s.json"));
  expect((await readStoredForm(storedForm(loaded, completeOptions({})))).problem).toEqual(loaded.problem);
  await runHere(PLAN, box.dir);
  for (const file of ["users.asc", "gateways.csv", "s.json"]) rmSync(box.path(file));
  expect((await readPlan(box.path("p"))).problem).toEqual(loaded.problem);
  expect(await runHere("verify p", box.dir)).toMatchObject({ status: 0 });
  expect(JSON.parse(box.read("p/plan.json")).format).toBe(2);
  // With Lagos out, only Quito's own rate is left.
  expect(box.rows("p/states.csv").map((row) => Number(row.delivered_gbps) > 30)).toEqual([true, true, false]);

  box.edit("p/demand.json", (text) => text.replace('"weights":[1,', '"weights":['));
  expect((await runHere("verify p", box.dir)).stderr).toContain("demand.json, users: the lists differ in length");
});

test("a plan is not resumed with other users", async () => {
  const box = deliveryBox();
  await runHere(PLAN, box.dir);
  box.edit("users.asc", (text) => text.replace(" 6", " 7"));
  expect((await runHere(`${PLAN} --resume`, box.dir)).stderr).toContain("the data for demand.json differs");
});

test.each<[string, object, object?, Record<string, string>?]>([
  ["demand.users needs demand.gateways", { gateways: undefined }],
  ["demand.users cannot go with demand.sites", { sites: "cities:5" }],
  ["demand.offered_gbps is 0, but must be", { offered_gbps: 0 }],
  ["demand.user_link_gbps is -1, but must be", { user_link_gbps: -1 }],
  ["demand.feeder_link_gbps is 0, but must be", { feeder_link_gbps: 0 }],
  ["demand.gateway_gbps is 0, but must be", { gateway_gbps: 0 }],
  ["demand.gateway_count is 4, but gateways.csv has only 3", { gateway_count: 4 }],
  ['demand.users is "none.asc", but there is no file', { users: "none.asc" }],
  [
    'outages[0].gateway: none of the 3 sites is called "Lagoss". Did you mean',
    {},
    { outages: [{ gateway: "Lagoss" }] },
  ],
  ["outages[0].gateway: there are no gateways", {}, { demand: {}, outages: [{ gateway: "Lagos" }] }],
  ["gateways.csv, line 3: rate_gbps is 0", {}, {}, { "gateways.csv": GATEWAYS.replace(",30,", ",0,") }],
  ['"rate" has no unit', {}, {}, { "gateways.csv": GATEWAYS.replace("rate_gbps", "rate") }],
  ["users.asc: the header says 2 rows (nrows)", {}, {}, { "users.asc": RASTER.replace("nrows 3", "nrows 2") }],
  ["users.asc: no place has a weight above 0", {}, {}, { "users.asc": "lat,lon,weight\n1,2,0" }],
])("refuses: %s", async (message, demand, rest = {}, files = {}) => {
  const box = deliveryBox(demand, rest);
  for (const [file, text] of Object.entries(files)) box.write(file, text);
  expect(await runHere(PLAN, box.dir)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("a gateway that never sees a satellite is named", async () => {
  const box = deliveryBox();
  expect((await loadScenario(box.path("s.json"))).warnings).toEqual([]);
  box.write("gateways.csv", `${GATEWAYS}\nPole,90,0,,60`);
  const { warnings } = await loadScenario(box.path("s.json"));
  expect(warnings).toEqual([expect.stringMatching(/^1 gateway never sees a satellite.*"Pole"/)]);
});

test("score gives what a plan for the same users and gateways stores", async () => {
  const box = deliveryBox();
  await runHere(PLAN, box.dir);
  box.edit("s.json", (text) => JSON.stringify({ ...JSON.parse(text), demand: {} }));
  await runHere(PLAN.replace("--out p", "--out plain"), box.dir);
  expect(JSON.parse(box.read("plain/plan.json")).format).toBe(1);
  const delivered = async (command: string): Promise<number[]> =>
    JSON.parse((await runHere(`score ${command} --json`, box.dir)).stdout).states.map(
      ({ plan }: { plan: Record<string, number> }) => plan.delivered_gbps,
    );
  const stored = box.rows("p/states.csv").map((row) => Number(row.delivered_gbps));
  expect(await delivered("p")).toEqual(stored);
  const flags = "--users users.asc --gateways gateways.csv --offered-gbps 2000 --min-elevation 20";
  expect(await delivered(`plain ${flags}`)).toEqual(stored);
  expect(Math.max(...(await delivered("p --offered-gbps 5")))).toBeCloseTo(5, 6);
  // The link rate that gateways bring gives the demand between satellites no unit.
  expect((await runHere("score p --grid", box.dir)).stdout).not.toMatch(/Gbit|utilisation/);
  expect((await runHere("score plain --users users.asc", box.dir)).stderr).toContain("--users needs --gateways");
  expect((await runHere("score p --users users.asc --sites cities:5", box.dir)).stderr).toContain(
    "cannot be used with",
  );
});
