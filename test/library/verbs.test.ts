import { describe, expect, test } from "vitest";
import * as orbweave from "../../src/index.js";
import { Sandbox, walker } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

async function prepared() {
  const box = new Sandbox();
  const scenario = await orbweave.loadScenario(walker());
  const [a, b, out] = ["a", "b", "out"].map((name) => box.path(name));
  await orbweave.plan(scenario, { out: a, method: "grid", threads: 1, report: false });
  await orbweave.plan(scenario, { out: b, method: "random", threads: 1, report: false });
  const printed = async (command: string) => JSON.parse((await runHere(`${command} --json`, box.dir)).stdout);
  return { box, scenario, a, b, out, printed };
}

test("score, compare and sweep give their measures as the commands print them", async () => {
  const { box, scenario, a, b, out, printed } = await prepared();
  const { summary, states } = await printed("score a --grid uniform --every 2");
  expect(await orbweave.score(a, { demandMap: "uniform", every: 2 })).toEqual({ summary, states, warnings: [] });
  const bySites = await orbweave.score(await orbweave.readPlan(a), { sites: "cities:5", minElevationDeg: 0 });
  expect(bySites.summary).toEqual((await printed("score a --sites cities:5 --min-elevation 0")).summary);

  const { plans, warnings } = await printed("compare a b");
  expect(await orbweave.compare([a, b])).toEqual({ plans, page: null, warnings });
  const planned = await orbweave.compare(scenario, { methods: ["grid", "random"], out, threads: 1 });
  expect(planned).toMatchObject({ page: box.path("out/compare.html"), plans: plans.map(({ plan, ...row }) => row) });

  const swept = await orbweave.sweep(scenario, { out, method: "grid", rangesKm: [100, null], threads: 1 });
  expect(swept).toMatchObject({ ok: true, cases: [{ status: "impossible" }, { max_load: plans[0].max_load }] });
});

test("explain, route, repair and report answer for a plan", async () => {
  const { box, a, out, printed } = await prepared();
  expect(await orbweave.explain(a, 0, 1, { state: 2 })).toMatchObject({ verdict: "linked" });
  const { from, states } = await orbweave.route(a, "Tokyo", "Delhi", { sites: "cities:20", minElevationDeg: 0 });
  expect(from.name).toContain("Tokyo");
  const [first] = (await printed("route a Tokyo Delhi --sites cities:20 --min-elevation 0")).states;
  expect(states[0].plan).toMatchObject({ roundTripMs: first.plan.round_trip_ms, satellites: first.plan.satellites });
  const repaired = await orbweave.repair(a, { failIds: ["3"], fromState: 2, out, effort: "quick", threads: 1 });
  expect(repaired).toMatchObject({ ok: true, failed: [3], warnings: [expect.stringContaining("method is grid")] });
  expect(await orbweave.report(a, { threads: 1 })).toBe(box.path("a/report.html"));
});

test.each([
  [({ a }) => orbweave.score(a, { minElevationDeg: 5 }), "`minElevationDeg` needs `sites`"],
  [({ a }) => orbweave.score(a, { sites: "cities:5", distance: "route" }), "`sites` cannot be used with `distance`"],
  [({ a }) => orbweave.score(a, { every: 0 }), "score: options.every is 0"],
  [({ a }) => orbweave.explain(a, 0, -1), "explain: b is -1"],
  [({ a }) => orbweave.explain(a, 0, 1, { state: 3 }), "has states 0 to 2"],
  [({ a }) => orbweave.route(a, "Tokyo"), "route: to is missing"],
  [({ a }) => orbweave.stress(a, { shares: [5] }), "options.shares.0 is 5, but must be a share"],
  [({ a, out }) => orbweave.repair(a, { out, fail: [1] }), "options.fromState is missing"],
  [({ a }) => orbweave.compare(a), "if not a list of folders"],
  [({ a, b }) => orbweave.compare([a, b], { seed: 2 }), "`seed` has no effect on finished plans"],
  [({ scenario, out }) => orbweave.compare(scenario, { out, methods: ["grid", "grid"] }), "each method once"],
  [({ scenario, out }) => orbweave.sweep(scenario, { out, seeds: [] }), "options.seeds must list 1 or more"],
  [({ scenario, out }) => orbweave.sweep(scenario, { out, seed: 3, seeds: [1] }), "seed has no effect beside seeds"],
  [() => orbweave.report(3), "report: folder is 3"],
])("wrong call %# is an InputError that names the argument, and writes nothing", async (call, message) => {
  const given = await prepared();
  await expect(call(given)).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
  expect(given.box.list()).toEqual(["a", "b"]);
});

describe("an exception from a callback reaches the caller as it is", () => {
  // A system's code is what a failed write has, and must not be taken for one.
  const thrown = Object.assign(new orbweave.InputError("Mine"), { code: "ENOENT" });
  const fail = () => {
    throw thrown;
  };
  const inReport = (_: number, stage: string) => stage === "report" && fail();
  const run = { threads: 1, onProgress: fail };
  const given = (a: string, out: string) => ({ ...run, links: `${a}/links.csv`, out });

  test.each(
    Object.entries({
      plan: ({ scenario, out }) => orbweave.plan(scenario, { ...run, out }),
      "plan on threads": ({ scenario, out }) => orbweave.plan(scenario, { ...run, out, threads: 2, segmentStates: 2 }),
      "plan's report": ({ scenario, out }) =>
        orbweave.plan(scenario, { ...run, out, method: "grid", onProgress: inReport }),
      "plan's warning": ({ scenario, out }) => orbweave.plan(scenario, { out, cycle: true, onWarning: fail }),
      evaluate: ({ scenario, a, out }) => orbweave.evaluate(scenario, given(a, out)),
      "evaluate's report": ({ scenario, a, out }) =>
        orbweave.evaluate(scenario, { ...given(a, out), onProgress: inReport }),
      repair: ({ a, out }) => orbweave.repair(a, { ...run, out, fail: [1], fromState: 2 }),
      "repair's warning": ({ a, out }) => orbweave.repair(a, { out, fail: [1], fromState: 2, onWarning: fail }),
      sweep: ({ scenario, out }) => orbweave.sweep(scenario, { ...run, out, seeds: [1, 2] }),
      compare: ({ scenario, out }) => orbweave.compare(scenario, { ...run, out, methods: ["grid", "random"] }),
      stress: ({ a }) => orbweave.stress(a, run),
      report: ({ a }) => orbweave.report(a, run),
      score: ({ a }) => orbweave.score(a, { onProgress: fail }),
      route: ({ a }) => orbweave.route(a, "Tokyo", "Delhi", { sites: "cities:20", onProgress: fail }),
      verifyPlan: ({ a }) => orbweave.verifyPlan(a, { onProgress: fail }),
      exportPlan: ({ a, out }) => orbweave.exportPlan(a, { format: "sns3", out, onProgress: fail }),
    }),
  )("in %s", async (_, call) => {
    await expect(call(await prepared())).rejects.toBe(thrown);
    expect(thrown.message).toBe("Mine");
  });
});
