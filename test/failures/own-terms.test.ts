// A repair and a stress test go by the plan's own traffic, objectives and method.

import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { repair, stress } from "../../src/index.js";
import { deliveryBox } from "../delivery/scenarios.js";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

function copyOf(stored: string): Sandbox {
  const box = new Sandbox();
  cpSync(fileURLToPath(new URL(`../stored/${stored}/plan`, import.meta.url)), box.path("plan"), { recursive: true });
  return box;
}

test("with gateways, nothing is reachable exactly where nothing is delivered", async () => {
  const box = deliveryBox({ gateways: "cities:1" });
  await runHere("plan s.json --out plan --effort quick --threads 1", box.dir);
  const { rows } = await stress(box.path("plan"), { shares: [0.1, 0.5, 0.8, 0.9], trials: 1, threads: 1 });
  const all = rows.flatMap(({ plan, plan_repaired, grid, grid_repaired }) => [
    plan,
    plan_repaired,
    grid,
    grid_repaired,
  ]);
  for (const { reachable, delivered_gbps } of all) expect(reachable > 0).toBe(delivered_gbps > 0);
  expect(new Set(all.map(({ reachable }) => reachable > 0))).toEqual(new Set([true, false]));
});

test.each([
  ["format-1/evaluated", "given", 1],
  ["format-1/design", "guided", 0],
])("a stress test of %s says whose the repair is", async (stored, method, mentions) => {
  const box = copyOf(stored);
  const { stdout } = await runHere("stress plan --lose 20 --trials 1 --threads 1", box.dir);
  expect(stdout.split("by orbweave's guided search, and says nothing of how the author")).toHaveLength(mentions + 1);
  expect(JSON.parse(readFileSync(box.path("plan/stress.json"), "utf8"))).toMatchObject({
    method,
    repair_method: "guided",
  });
});

test.each([
  ["format-1/design", ["peak-load", "longest-path"]],
  ["format-2/weights", null],
  ["format-2/gateways", null],
])("%s is repaired for the objectives that its version planned for", async (stored, names) => {
  const box = copyOf(stored);
  const repaired = (out: string, more = {}) =>
    repair(box.path("plan"), { fail: [2], fromState: 1, out: box.path(out), threads: 1, report: false, ...more });
  const { options } = await repaired("default");
  expect(options.objectives?.map(({ name }) => name) ?? null).toEqual(names);
  if (!names) return;
  await repaired("named", { objectives: names });
  expect(readFileSync(box.path("default/fronts.csv"), "utf8")).toBe(readFileSync(box.path("named/fronts.csv"), "utf8"));
});

test("a repair refuses objectives that the plan's traffic does not have", async () => {
  const box = copyOf("format-2/gateways");
  const options = { fail: [2], fromState: 1, out: box.path("repaired"), objectives: ["hops", "stretch"] };
  await expect(repair(box.path("plan"), options)).rejects.toThrow("the objectives are delivered and longest-path");
});
