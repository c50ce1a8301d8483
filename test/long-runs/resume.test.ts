import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import type { SearchOptions } from "../../src/model/options.js";
import { faultsOf, load, small } from "../support/limited-plan.js";
import { contents, journalsIn, newFolder, planInto, stopAfter, storedStates, watched } from "./support.js";

vi.mock("node:fs", async (importActual) => {
  const actual = await importActual<typeof fs>();
  return { ...actual, appendFileSync: vi.fn(actual.appendFileSync), renameSync: vi.fn(actual.renameSync) };
});

const RANDOM = { method: "random" } as const;
const limits = { links: { setup_s: 30, redundant: true }, terminals: [{ sun_exclusion_deg: 8 }] };

test.each<[string, Partial<SearchOptions>, object]>([
  ["guided", { effort: "quick" }, {}],
  ["guided, with terminals", { effort: "quick" }, limits],
  ["a cycle", { effort: "quick", cycle: true, maxNewLinks: 6 }, {}],
  ["static", { effort: "quick", static: true }, { links: { redundant: true } }],
  ["cut", { effort: "quick", segmentStates: 3 }, {}],
  ["link weights", { effort: "quick", routing: "weighted" }, {}],
  ["link weights, cut", { effort: "quick", routing: "weighted", segmentStates: 3 }, {}],
  ["nsga2", { method: "nsga2", population: 8, generations: 5 }, {}],
  ["random, with terminals", RANDOM, limits],
])("%s: stopped again and again, it ends as an unbroken run and plans no state twice", async (_, options, keys) => {
  const inputs = await load(small(keys));
  let [needed, rest] = [0, 0];
  const unbroken = await planInto(inputs, options, { engine: watched((count) => (needed = count)) });
  const dir = await stopAfter(1, inputs, options);
  await stopAfter(2, inputs, options, { dir, resume: true });
  await expect(readPlan(dir)).rejects.toThrow(/unfinished.*`resume`/);
  const resumed = await planInto(inputs, options, { dir, resume: true, engine: watched((count) => (rest = count)) });
  expect(contents(dir)).toEqual(contents(unbroken.dir));
  expect(resumed.summary).toEqual(unbroken.summary);
  expect(rest).toBe(needed - 3);
});

test("a plan under a time limit keeps its finished states, and is sound", async () => {
  const inputs = await load(small());
  const dir = await stopAfter(3, inputs, { timeLimitS: 0.3 });
  let rest = 0;
  await planInto(inputs, { timeLimitS: 0.3 }, { dir, resume: true, engine: watched((count) => (rest = count)) });
  expect(rest).toBe(2);
  expect(faultsOf(await readPlan(dir))).toEqual([]);
});

test.each<[string, (text: string) => string]>([
  ["a torn last record", (text) => text.slice(0, -40)],
  ["a last record with no line end", (text) => text.slice(0, -1)],
  ["zeros after a power cut", (text) => `${text}${"\0".repeat(99)}\n`],
  ["an altered figure", (text) => text.replace('"unreachablePairs":0', '"unreachablePairs":1')],
  ["a record twice", (text) => text + text],
])("%s costs only planning again", async (_, damage) => {
  const inputs = await load(small());
  const dir = await stopAfter(3, inputs, RANDOM);
  const [journal] = journalsIn(dir);
  fs.writeFileSync(journal, damage(fs.readFileSync(journal, "utf8")));
  await planInto(inputs, RANDOM, { dir, resume: true });
  expect(contents(dir)).toEqual(contents((await planInto(inputs, RANDOM)).dir));
});

test("wherever the disk fills up, the old plan or the finished states survive", async () => {
  const inputs = await load(small());
  const wanted = contents((await planInto(inputs, RANDOM)).dir);
  const { appendFileSync } = await vi.importActual<typeof fs>("node:fs");
  for (const room of [2, 5, 12, 17, 20]) {
    const { dir } = await planInto(inputs, { method: "grid" });
    const oldLinks = fs.readFileSync(join(dir, "links.csv"), "utf8");
    let writes = 0;
    vi.mocked(fs.appendFileSync).mockImplementation((path, data) => {
      appendFileSync(path, writes++ < room ? data : data.slice(0, 30));
      if (writes > room) throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
    });
    await expect(planInto(inputs, RANDOM, { dir, force: true })).rejects.toThrow(/disk is full.*`resume`/);
    vi.mocked(fs.appendFileSync).mockImplementation(appendFileSync);
    expect(storedStates(dir)).toBe(Math.min(room, 5));
    expect(fs.readFileSync(join(dir, "links.csv"), "utf8")).toBe(oldLinks);
    await planInto(inputs, RANDOM, { dir, force: true, resume: true });
    expect(contents(dir)).toEqual(wanted);
  }
});

test("a crash while the files move into place is resumed", async () => {
  const inputs = await load(small());
  const dir = newFolder();
  const { renameSync } = await vi.importActual<typeof fs>("node:fs");
  vi.mocked(fs.renameSync)
    .mockImplementationOnce(renameSync)
    .mockImplementationOnce(() => {
      throw new Error("crash");
    });
  await expect(planInto(inputs, RANDOM, { dir })).rejects.toThrow("crash");
  await expect(readPlan(dir)).rejects.toThrow("unfinished");
  await planInto(inputs, RANDOM, { dir, resume: true });
  expect(contents(dir)).toEqual(contents((await planInto(inputs, RANDOM)).dir));
});

test("changed inputs are named and refused, and the finished states are dropped only by force", async () => {
  const inputs = await load(small());
  const dir = await stopAfter(2, inputs, RANDOM);
  const resume = { dir, resume: true, force: true };
  await expect(planInto(inputs, { ...RANDOM, seed: 2 }, resume)).rejects.toThrow("seed was 1 and is now 2");
  const nearer = await load(small({ links: { max_range_km: 12_000 } }));
  await expect(planInto(nearer, RANDOM, resume)).rejects.toThrow("scenario.links.max_range_km was null");
  const demand = { ...inputs.problem.demand, grid: [[1]] };
  const edited = { ...inputs, problem: { ...inputs.problem, demand } };
  await expect(planInto(edited, RANDOM, resume)).rejects.toThrow("demand.json differs");
  await expect(planInto(inputs, RANDOM, { dir })).rejects.toThrow(/`resume`.*`force`/);
  expect(storedStates(dir)).toBe(2);
  await planInto(nearer, RANDOM, { dir, force: true });
  expect(contents(dir)).toEqual(contents((await planInto(nearer, RANDOM)).dir));
});

test("resuming starts a plan that is not there, and leaves one that is finished", async () => {
  const inputs = await load(small());
  const { dir, summary } = await planInto(inputs, RANDOM, { resume: true });
  const onStored = vi.fn();
  const again = await planInto(inputs, RANDOM, { dir, resume: true, engine: watched(onStored) });
  expect(onStored).not.toHaveBeenCalled();
  expect(again.summary.plan.maxLoad / summary.plan.maxLoad).toBeCloseTo(1, 6);
  await expect(planInto(inputs, { method: "grid" }, { dir, resume: true })).rejects.toThrow("plan of other inputs");
});
