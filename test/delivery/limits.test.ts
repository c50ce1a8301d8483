import { expect, test } from "vitest";
import { readRecord } from "../../src/formats/plan-folder/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { summarise } from "../../src/metrics/summarise.js";
import { gatherReport } from "../../src/report/plan/gather.js";
import { unpack } from "../../src/report/plan/packing.js";
import { explainLimits } from "../../src/traffic/gateways/limits.js";
import { runHere } from "../support/in-process.js";
import { deliveryBox } from "./scenarios.js";

const AMPLE = { gateways: "cities:3", user_link_gbps: 1e6, feeder_link_gbps: 1e6, gateway_gbps: 1e6 };
const PLAN = "plan s.json --out p --method grid --threads 1";

test.each([
  ["links", {}, 1, "The links between satellites limit it most."],
  ["gateways", { gateway_gbps: 1 }, 1e4, "The gateways' rates limit it most."],
  ["feeder-links", { feeder_link_gbps: 1 }, 1e4, "Try faster feeder links"],
  ["demand", {}, 1e4, "All that is asked is delivered."],
])("the one scarce rate is named: %s", async (limit, scarce, capacity_gbps, words) => {
  const box = deliveryBox({ ...AMPLE, ...scarce }, { links: { capacity_gbps } });
  const { limits, plan } = JSON.parse((await runHere(`${PLAN} --json`, box.dir)).stdout);
  expect(limits).toMatchObject({ limited_by: limit, delivered_gbps: plan.delivered_gbps });
  if (limit === "gateways") expect(limits.delivered_gbps).toBeCloseTo(3, 5);
  // The plan is the grid, so where links are the limit it matches itself at its own rate.
  if (limit === "links") expect(limits.matching_link_gbps).toBeCloseTo(1, 4);
  expect((await runHere("score p", box.dir)).stdout).toContain(words);
  expect(box.read("p/report.html")).toContain(words);
});

test("states in which no link rate lets the grid match are not hidden by the mean", async () => {
  const { problem } = await loadScenario(deliveryBox().path("s.json"));
  const match = (...rates: number[]) =>
    explainLimits(summarise(rates.map((matching_link_gbps) => ({ matching_link_gbps }))), problem)?.match;
  expect(match(30, 50)).toBe("To match this plan, the grid would need links of 40 Gbit/s, where this plan's have 20.");
  expect(match(30, Infinity)).toMatch(/links of 30 Gbit\/s.*leaves out 1 state in which no rate would do/);
  expect(match(Infinity)).toBe("No link rate would let the grid match this plan.");
});

test("the page carries each state's flow, which adds up, and not the users themselves", async () => {
  const box = deliveryBox(AMPLE, { links: { capacity_gbps: 1 } });
  await runHere(PLAN, box.dir);
  const data = JSON.parse(/id="report-data">(.*?)<\/script>/.exec(box.read("p/report.html"))?.[1] ?? "");
  expect(data.problem.demand).not.toHaveProperty("delivery");
  // The raster's heaviest cell is centred at 60° S, 135° E.
  expect(data.problem.demand.grid[75][157]).toBe(9);
  const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
  for (const { flow, metrics, loads } of data.frames) {
    const { delivered_gbps: delivered, asked_gbps: asked } = metrics.plan;
    expect(sum(flow.gatewayGbps) / delivered).toBeCloseTo(1, 1.9);
    expect(sum(Object.values(flow.unmetGbps)) / (asked - delivered)).toBeCloseTo(1, 1.9);
    const gbps = new Float32Array(Uint8Array.from(Buffer.from(loads, "base64")).buffer);
    expect(flow.fullLinks).toEqual([...gbps.keys()].filter((link) => gbps[link] === 1));
    expect(flow.fullLinks).not.toHaveLength(0);
  }
});

test("the page's settings give the rates that the summary gives, and a graph has what each link carries", async () => {
  const box = deliveryBox();
  const { stdout } = await runHere("plan s.json --method grid --out plan --threads 1", box.dir);
  const record = await readRecord(box.path("plan"));
  const { words, frames } = await gatherReport(record);
  const rates = new Map(words.settings).get("Rates");
  expect(rates).toMatch(/^In Gbit\/s: 2,000 offered; 3 gateways of 30 to 800;/);
  expect(stdout).toContain(`Rates in ${rates.slice("In ".length)}`);

  const graph = JSON.parse((await runHere("export plan --format geojson --state 0 --out -", box.dir)).stdout);
  const carried = graph.features.flatMap(({ properties }) => properties.carried_gbps ?? []);
  expect(carried).toEqual([...new Float32Array(unpack(frames[0].loads))].map((gbps) => expect.closeTo(gbps, 3)));
  expect(Math.max(...carried)).toBe(20);
});
