import { existsSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import {
  evaluate,
  exportPlan,
  InputError,
  loadScenario,
  PlanError,
  plan,
  readPlan,
  verifyPlan,
} from "../../src/index.js";
import { Sandbox, walker } from "../support/cli.js";
import { ommCsv, ring } from "../support/element-sets.js";
import { runHere } from "../support/in-process.js";
import { inputFiles } from "../support/input-files.js";

async function prepared(scenario = walker()) {
  const box = new Sandbox();
  box.write("scenario.json", JSON.stringify(scenario));
  const quick = { out: box.path("plan"), threads: 1, effort: "quick", report: false } as const;
  return { box, quick, scenario: await loadScenario(box.path("scenario.json")) };
}

test("a scenario describes what will be planned, and cannot be changed", async () => {
  const scenario = await loadScenario("iridium", { states: 2 });
  expect(scenario).toMatchObject({ name: "iridium", states: 2, excluded: [] });
  expect(scenario.satellites).toHaveLength(66);
  expect(scenario.satellites[13]).toMatchObject({ index: 13, shell: 0, plane: 1, slot: 2 });
  expect(() => Object.assign(scenario, { states: 3 })).toThrow(TypeError);
  expect(() => Object.assign(scenario.satellites[0], { plane: 3 })).toThrow(TypeError);
});

test("a scenario may be an object, a list of shells, or element sets to select from", async () => {
  expect((await loadScenario(walker())).satellites).toHaveLength(20);
  expect((await loadScenario(["55:20/4/1@1700", "80:12/2/1@1900"], { states: 1 })).satellites).toHaveLength(32);
  const path = inputFiles({ "sets.csv": ommCsv([...ring(1, 12, 550, 53, 0), ...ring(21, 12, 800, 70, 0)]) });
  for (const select of [{ altitudeKm: [700, 900] }, { inclinationDeg: [60, 80] }, { name: ["SAT-2", "SAT-3"] }]) {
    const { satellites, excluded } = await loadScenario(path, { states: 1, ...select });
    expect(satellites.at(-1)).toMatchObject({ id: "32" });
    expect(excluded[0]).toMatchObject({ id: "1", reason: expect.stringContaining("not selected") });
  }
});

test("a plan keeps the sites that were given on loading", async () => {
  const { box, quick } = await prepared();
  const scenario = await loadScenario(walker(), { sites: "cities:10", minElevationDeg: 5 });
  const { summary } = await plan(scenario, quick);
  expect(summary.ground?.plan.throughput).toBeGreaterThan(0);
  expect(JSON.parse(box.read("plan/plan.json")).scenario.demand).toMatchObject({
    sites: "cities:10",
    min_elevation_deg: 5,
  });
});

test("evaluate scores a plan's own links as the plan did, and names a link that breaks a rule", async () => {
  const { box, quick, scenario } = await prepared();
  const { summary } = await plan(scenario, quick);
  const options = { links: box.path("plan/links.csv"), out: box.path("given"), threads: 1, report: false };
  const sound = await evaluate(scenario, options);
  expect(sound).toMatchObject({ ok: true, folder: options.out, faults: [], dropped: [] });
  expect(sound.summary.plan.maxLoad / summary.plan.maxLoad).toBeCloseTo(1, 5);

  box.edit("plan/links.csv", (text) => `${text}0,2,1,1\n`);
  const { ok, faults } = await evaluate(scenario, { ...options, force: true });
  expect(ok).toBe(false);
  expect(faults).toContainEqual(expect.objectContaining({ link: [0, 2], states: [[1, 1]] }));
});

test("exportPlan writes what the command writes, and replaces it only when asked", async () => {
  const { box, quick, scenario } = await prepared();
  await plan(scenario, quick);
  const options = { format: "positions", stepS: 450, out: box.path("positions.csv") } as const;
  expect(await exportPlan(quick.out, options)).toEqual({ format: "positions", files: [options.out], warnings: [] });
  const { stdout } = await runHere(["export", quick.out, "--format", "positions", "--step", "450", "--out", "-"]);
  expect(box.read("positions.csv")).toBe(stdout);
  await expect(exportPlan(await readPlan(quick.out), options)).rejects.toThrow("exists");
  await exportPlan(quick.out, { ...options, stepS: 900, force: true });
  expect(box.rows("positions.csv")).toHaveLength(2 * 20);
});

test("plan writes the folder that the command writes, and prints nothing", async () => {
  const { box, quick, scenario } = await prepared();
  const writes = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write"));
  const progress: string[] = [];
  const onProgress = (done: number, stage: string) => progress.push(`${stage} ${done}`);
  const result = await plan(scenario, { ...quick, seed: 7, report: true, onProgress });
  for (const write of writes) expect(write).not.toHaveBeenCalled();
  vi.restoreAllMocks();

  expect(result).toMatchObject({ ok: true, report: box.path("plan/report.html"), options: { seed: 7 }, split: null });
  expect(progress).toContain("plan 1");
  expect(progress.at(-1)).toBe("report 1");
  box.run("plan scenario.json --out other --threads 1 --effort quick --seed 7");
  expect(box.contents("plan")).toEqual(box.contents("other"));
});

test("a plan that is read gives the folder's links, figures and positions", async () => {
  const { box, quick, scenario } = await prepared();
  await plan(scenario, quick);
  const read = await readPlan(quick.out);
  const rows = box.rows("plan/links.csv").map((row) => Object.values(row).map(Number));
  expect(read.linkRuns().map(Object.values)).toEqual(rows);
  for (const [state, row] of box.rows("plan/states.csv").entries()) {
    const up = rows.filter(([, , first, last]) => first <= state && state <= last);
    expect(read.linksIn(state)).toEqual(up.map(([a, b]) => [a, b]));
    expect(read.metricsIn(state)).toMatchObject({ links: up.length, max_load: Number(row.max_load) });
    expect(read.figuresIn(state)).toMatchObject({ links: up.length, maxLoad: Number(row.max_load) });
  }
  // Kepler's third law gives 8,059 km for the period of 7,200 s.
  for (const position of read.positionsEcefKm(900)) expect(Math.hypot(...position)).toBeCloseTo(8059, 0);
  expect(read.satellites).toEqual(scenario.satellites);
  read.linkRuns()[0].b = 0;
  expect(await verifyPlan(read)).toEqual({ ok: true, faultCount: 0, faults: [], warnings: [] });
  expect(() => read.linksIn(3)).toThrow("linksIn: state is 3, but must be a whole number from 0 to 2.");
  expect(() => read.positionsEcefKm(901)).toThrow("from 0 to 900");
});

test("a faulty folder can be read and verified, but gives no links", async () => {
  const { box, quick, scenario } = await prepared();
  await plan(scenario, quick);
  box.edit("plan/links.csv", (text) => `${text}19,99,0,0\n`);
  const verdict = await verifyPlan(quick.out);
  expect(verdict).toMatchObject({
    ok: false,
    faults: [{ file: "links.csv", problem: expect.stringContaining("no satellite 99") }],
  });
  const read = await readPlan(quick.out);
  expect(() => read.linksIn(0)).toThrow(InputError);
});

test.each([1, 2])("aborting on %i threads rejects with the reason, and leaves no plan", async (threads) => {
  const { box, quick, scenario } = await prepared();
  const controller = new AbortController();
  const reason = new Error("Enough");
  const onProgress = () => controller.abort(reason);
  await expect(plan(scenario, { ...quick, threads, onProgress, signal: controller.signal })).rejects.toBe(reason);
  expect(existsSync(box.path("plan/plan.json"))).toBe(false);
});

test("verifying lets an abort in between states", async () => {
  const { quick, scenario } = await prepared();
  await plan(scenario, quick);
  const controller = new AbortController();
  const onProgress = vi.fn((done: number) => done > 0 && setImmediate(() => controller.abort()));
  await expect(verifyPlan(quick.out, { onProgress, signal: controller.signal })).rejects.toThrow("aborted");
  expect(onProgress).toHaveBeenCalledTimes(2);
});

test("rules that cannot be met are a PlanError", async () => {
  const { quick, scenario } = await prepared(walker({ planes: 1, per_plane: 8, phasing: 0, altitude_km: 550 }));
  await expect(plan(scenario, quick)).rejects.toThrow(PlanError);
});

describe("a wrong argument is an InputError that names it", () => {
  test.each([
    [{ out: undefined }, "options.out is missing, but must be the path"],
    [{ out: "" }, "options.out is"],
    [{ threds: 2 }, "options.threds is not a known key. Did you mean threads?"],
    [{ max_new_links: 2 }, "Did you mean maxNewLinks?"],
    [{ threads: 0 }, "options.threads is 0, but must be a whole number from 1 to 256."],
    [{ seed: "7" }, 'options.seed is "7", but must be a whole number'],
    [{ seed: Number.NaN }, "options.seed is NaN"],
    [{ method: "best" }, "must be one of: guided,"],
    [{ force: "no" }, "must be true or false"],
    [{ timeLimitS: 5 }, "options.effort has no effect beside timeLimitS"],
    [{ signal: new AbortController() }, "must be an AbortSignal"],
    [{ onProgress: true }, "must be a function"],
  ])("plan with %o", async (wrong, message) => {
    const { box, quick, scenario } = await prepared();
    await expect(plan(scenario, { ...quick, ...wrong })).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
    expect(box.list()).toEqual(["scenario.json"]);
  });

  test.each([
    [() => loadScenario(), "loadScenario: source is missing"],
    [() => loadScenario("iridium", null), "loadScenario: options is empty"],
    [() => loadScenario("iridium", { state: 2 }), "Did you mean states?"],
    [() => loadScenario("iridium", { altitudeKm: 550 }), "options.altitudeKm is 550, but must be two numbers"],
    [() => plan("iridium", { out: "x" }), 'plan: scenario is "iridium", but must be what loadScenario gave'],
    [() => plan(loadScenario("iridium"), { out: "x" }), "a promise that needs an await"],
    [async () => plan({ ...(await loadScenario("iridium")) }, { out: "x" }), "not a copy"],
    [async () => plan(await loadScenario("iridium")), "plan: options is missing"],
    [() => loadScenario([]), "loadScenario: source"],
    [() => loadScenario(new URL("file:///a.yaml")), "loadScenario: source"],
    [() => loadScenario({ ...walker(), link: {} }), "Did you mean links?"],
    [() => exportPlan("x", { format: "stk", out: "y" }), "must be one of: "],
    [() => exportPlan("x", { format: "positions", out: "y", step: 5 }), "Did you mean stepS?"],
    [() => readPlan(3), "readPlan: folder is 3"],
    [() => verifyPlan(null), "verifyPlan: plan is empty"],
  ])("call %#", async (call, message) => {
    await expect(call()).rejects.toMatchObject({ name: "InputError", message: expect.stringContaining(message) });
  });
});
