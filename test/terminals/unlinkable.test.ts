import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadScenario, plan, readPlan, repair, verifyPlan } from "../../src/index.js";
import { inputFiles } from "../support/input-files.js";
import { small } from "../support/limited-plan.js";

async function planned(keys: object, options: object = {}) {
  const path = inputFiles({ "scenario.json": JSON.stringify(small(keys)) });
  const run = { out: join(dirname(path), "plan"), report: false, threads: 1, ...options };
  const made = await plan(await loadScenario(path), "method" in options ? run : { ...run, effort: "quick" });
  return { ...made, verdict: await verifyPlan(made.folder) };
}

const main = { planes: 4, per_plane: 6, phasing: 1, inclination_deg: 55, altitude_km: 4000 };
/** Satellite 24 starts on the equator, and is past 40° from state 3 on. */
const withSpare = (keys: object = {}) => ({
  constellation: { shells: [main, { planes: 1, per_plane: 1, inclination_deg: 90, altitude_km: 3900 }] },
  terminals: [{ shell: 1, cross_plane_latitude_deg: 40 }],
  ...keys,
});

test.each<[string, object, object, string]>([
  ["the guided search", {}, {}, "3-4"],
  ["the grid", {}, { method: "grid" }, "3-4"],
  ["acquisition time and redundancy", { links: { setup_s: 20, redundant: true } }, {}, "3-4"],
  ["segments", {}, { segmentStates: 3 }, "3-4"],
  ["a static plan", {}, { static: true }, "0-4"],
])("with %s, a spare over the pole is named and the rest are connected", async (_, keys, options, states) => {
  const { ok, warnings, verdict, folder } = await planned(withSpare(keys), options);
  const named = expect.stringMatching(new RegExp(`could keep satellite 24 \\(.*\\) in states ${states} linked`));
  expect([ok, verdict.ok]).toEqual([true, true]);
  expect(warnings).toContainEqual(named);
  expect(verdict.warnings).toContainEqual(named);
  expect((await readPlan(folder)).metricsIn(4).unreachable_pairs).toBe(24);
});

test("two that can link only to each other are named too", async () => {
  const partners = Array.from({ length: 22 }, (_, at) => at + 2);
  const outages = [0, 1].flatMap((one) => partners.map((other) => ({ link: [one, other], until_s: 300 })));
  const { ok, warnings, verdict } = await planned({ outages, links: { redundant: true } });
  expect([ok, verdict.ok]).toEqual([true, true]);
  expect(warnings.join()).toMatch(/satellites 0 \(.*\) in state 0; 1 \(.*\) in state 0 linked/);
});

test("more than a few are a split network", async () => {
  const outages = [0, 6, 12, 18].flatMap((satellite) =>
    [0, 1, 2, 3].map((terminal) => ({ satellite, terminal, from_s: 900 })),
  );
  const { split, verdict } = await planned({ outages }, { method: "grid" });
  expect([split?.states, verdict.ok]).toEqual([[3, 4], false]);
});

test("a static plan leaves out an in-plane link that is out for a time, and verifies", async () => {
  const { ok, verdict } = await planned({ outages: [{ link: [3, 4], from_s: 600, until_s: 900 }] }, { static: true });
  expect([ok, verdict.faults]).toEqual([true, []]);
});

test("so does its repair, and that of one with a spare", async () => {
  const { folder } = await planned(withSpare({ outages: [{ link: [3, 4], from_s: 600, until_s: 900 }] }), {
    static: true,
  });
  const repaired = await repair(folder, {
    fail: [9],
    fromState: 2,
    out: `${folder}-repaired`,
    report: false,
    threads: 1,
  });
  expect([repaired.ok, (await verifyPlan(repaired.folder)).faults]).toEqual([true, []]);
});
