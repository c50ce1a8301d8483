import { expect, test } from "vitest";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { varied } from "../../src/formats/sweep/vary.js";
import { runHere } from "../support/in-process.js";
import { deliveryBox } from "./scenarios.js";

test("a sweep over link rates and gateways gives what plans of those scenarios do", async () => {
  const box = deliveryBox({}, { outages: [{ gateway: "Perth", from_s: 240 }] });
  const flags = "--method grid --threads 1";
  const swept = await runHere(`sweep s.json --link-rates 1,4 --gateway-counts 1,3 --out all ${flags}`, box.dir);
  expect(swept).toMatchObject({ status: 0, stdout: expect.stringContaining("Link rate, Gbit/s") });
  const rows = box.rows("all/sweep.csv");
  expect(rows.map((row) => `${row.link_gbps} ${row.gateways}`)).toEqual(["1 1", "1 3", "4 1", "4 3"]);
  expect(new Set(rows.map((row) => row.delivered_gbps)).size).toBe(4);
  expect(await runHere("verify all/rate-4_gateways-1", box.dir)).toMatchObject({ status: 0 });

  const alone = deliveryBox({}, { links: { capacity_gbps: 4 } });
  alone.write("gateways.csv", "name,latitude,longitude\nLagos,6.5,3.4");
  await runHere(`plan s.json --out p ${flags}`, alone.dir);
  expect(box.read("all/rate-4_gateways-1/states.csv")).toBe(alone.read("p/states.csv"));
});

test.each([
  [2, [0, 180]],
  [3, [0, 90, 180]],
  [4, [0, 90, 180, 270]],
  [6, [0, 90, 180, 270, 90, 270]],
])("%i terminals with fields of regard keep those that serve the plane", async (terminals, azimuths) => {
  const base = await loadScenario(deliveryBox({}, { terminals: "laser-4" }).path("s.json"));
  const { groups = [], capacity } = varied(base, { terminals, linkRates: 300 }).problem.rules;
  expect(groups).toMatchObject([{ count: terminals, rateGbps: 300 }]);
  expect(groups[0].pointing?.map(({ azimuthDeg }) => azimuthDeg)).toEqual(azimuths);
  expect(capacity?.linkGbps).toBe(300);
});

test("in a mixed fleet a group keeps its own count, up to the number swept", async () => {
  const base = await loadScenario(deliveryBox({}, { terminals: [{ satellites: [0], count: 3 }] }).path("s.json"));
  expect([2, 5].map((terminals) => varied(base, { terminals }).problem.rules.groups?.[0].count)).toEqual([2, 3]);
});
