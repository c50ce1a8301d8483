import { join } from "node:path";
import { expect, test } from "vitest";
import { settledAt, xorChanges } from "../../src/analysis/paper.js";
import { verifyPlan } from "../../src/analysis/verify/verify.js";
import { reproduce } from "../../src/api/reproduce.js";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { claimsOf } from "../../src/report/paper/claims.js";
import { PAPER_FILES, paperFiles } from "../../src/report/paper/files.js";
import { Plans } from "./plans.js";

const plans = new Plans();

/** A plan of two states with these values, and as many changes in the paper's units. */
function fake(changes: number, maxLoad: number, maxPathKm: number) {
  const plan = { max_load: maxLoad, max_path_km: maxPathKm, links_added: changes / 4, links_removed: changes / 4 };
  return { states: [{ plan }, { plan }], summary: { plan } };
}

function verdicts(grid, anneal, nsga2, settlesAt: number) {
  const fronts = Array.from({ length: 1001 }, (_, at) => [
    { maxLoad: at < settlesAt ? 2 : 1, maxPathKm: at < settlesAt ? 2 : 1 },
  ]);
  const claims = claimsOf({ plans: { grid: [grid], anneal: [anneal], nsga2: [nsga2] }, traces: [{ fronts }] });
  return claims.map(({ holds, reason }) => [holds, reason !== ""]);
}

test("every claim holds on the paper's own results, and every one can fail, with a reason", () => {
  expect(verdicts(fake(0, 9, 1), fake(101.25, 3, 3), fake(43.67, 3.1, 2), 700)).toEqual(Array(10).fill([true, false]));
  expect(verdicts(fake(4, 1, 3), fake(50, 3, 1), fake(60, 6, 2), 900)).toEqual(Array(10).fill([false, true]));
});

test("changes count twice each way, and not in the first state", () => {
  const states = [
    [0, 0],
    [3, 1],
    [2, 4],
  ].map(([links_added, links_removed]) => ({ plan: { links_added, links_removed } }));
  expect(xorChanges({ states })).toBe(10);
});

test("an objective settles after its last excursion", () => {
  expect([settledAt([5, 1, 1, 1.5, 1.01, 1]), settledAt([1, 1])]).toEqual([4, 0]);
});

test("a short run makes sound plans, traces their own search, and draws every figure", async () => {
  const { experiment } = await reproduce({ out: plans.dir, seeds: 1, states: 2, effort: "quick", threads: 1 });
  const { anneal, nsga2 } = experiment.plans;
  expect([anneal[0], nsga2[0]].map(({ problem }) => problem.rules.intraPlane)).toEqual(["free", "fixed"]);
  expect(verifyPlan(await readPlan(join(plans.dir, "plans/anneal-1"))).faults).toEqual([]);
  const pathsOf = (front) => front.map(({ maxPathKm }) => Math.round(maxPathKm)).sort();
  expect(pathsOf(experiment.traces[1].fronts[100])).toEqual(pathsOf(nsga2[0].fronts[1]));

  const claims = claimsOf(experiment);
  expect(claims.slice(-2).map(({ holds }) => holds)).toEqual([null, null]);
  const files = paperFiles(experiment, claims);
  expect(Object.keys(files).sort()).toEqual(PAPER_FILES.toSorted());
  for (const text of Object.values(files)) expect(text).not.toMatch(/NaN|undefined/);
  expect(files["claims.md"]).toContain("--states 2 --seeds 1 --effort quick");
  expect(files["table-2.csv"]).toContain("\ngrid,0,0,0,0\nanneal,101.25,");
});
