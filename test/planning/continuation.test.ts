import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { planFolder } from "../../src/api/plan.js";
import { continuedOrder } from "../../src/api/support/continue-from.js";
import { inputsText, jobData, readTask } from "../../src/execution/redis/job-data.js";
import { readPlan as readStored } from "../../src/formats/plan-folder/read.js";
import { loadScenario as loadInputs } from "../../src/formats/scenario/load.js";
import { loadScenario, plan, readPlan, repair, verifyPlan } from "../../src/index.js";
import { completeOptions } from "../../src/model/options.js";
import { Random } from "../../src/model/random.js";
import { contents, newFolder, stopAfter, watched } from "../long-runs/support.js";
import { EPOCH_MS, ommCsv, ring } from "../support/element-sets.js";
import { runHere } from "../support/in-process.js";
import { inputFiles } from "../support/input-files.js";
import { small } from "../support/limited-plan.js";

const FLEET = [0, 1, 2, 3].flatMap((plane) => ring(100 + 10 * plane, 7, 4000, 55, 90 * plane));
const QUICK = { effort: "quick", threads: 1, report: false } as const;
const at = (timeS: number) => new Date(EPOCH_MS + 1000 * timeS).toISOString();

/** The fleet without some satellites, in an order of its own. */
function fleet(without: string[], startS: number, states: number, keys = {}) {
  const entries = new Random(startS).shuffle(FLEET.filter(({ id }) => !without.includes(id)));
  const constellation = { elements: inputFiles({ "fleet.csv": ommCsv(entries) }), grouping: [{ planes: 4 }] };
  return { name: "fleet", constellation, time: { start: at(startS), state_s: 300, states }, ...keys };
}

async function planned(source, options = {}) {
  return plan(await loadScenario(source), { out: newFolder(), ...QUICK, ...options });
}

/** Random links differ from state to state, so they show which state was inherited. */
const earlier = (keys = {}, options = {}) =>
  planned(fleet(["103"], 0, 3, keys), { method: "random", effort: "normal", ...options });

/** By its ends' ids, each link's terminals. */
async function wiringIn(folder: string, state: number): Promise<Map<string, string>> {
  const { satellites, linkRuns } = await readPlan(folder);
  const up = linkRuns().filter(({ firstState, lastState }) => firstState <= state && state <= lastState);
  return new Map(
    up.map(({ a, b, terminals }) => {
      const ends = [a, b].map((end, side) => `${satellites[end].id}:${terminals?.[side]}`).sort();
      return [ends.map((end) => end.slice(0, 3)).join(), ends.join()];
    }),
  );
}

const aimed = {
  terminals: [{ count: 4, pointing: [0, 90, 180, 270].map((azimuth_deg) => ({ azimuth_deg, half_angle_deg: 80 })) }],
};
const acquiring = { links: { setup_s: 30 } };

test.each([
  ["the middle of a state", 599, 1, {}, {}],
  ["the end", 900, 2, {}, {}],
  ["aimed terminals", 600, 2, aimed, aimed],
  ["terminals that take time to acquire", 900, 2, acquiring, acquiring],
  ["a plan that named no terminals", 0, 0, {}, acquiring],
])("a plan goes on from %s", async (_, startS, state, keysBefore, keys) => {
  const before = await earlier(keysBefore);
  const { folder, continuedFrom, ok } = await planned(fleet(["121"], startS, 1, keys), { continueFrom: before.folder });
  const [was, now] = [await wiringIn(before.folder, state), await wiringIn(folder, 0)];
  const kept = [...now].filter(([link, ends]) => (keys === keysBefore ? was.get(link) === ends : was.has(link))).length;
  const firstState = { kept, added: now.size - kept, removed: was.size - kept, maxNewLinks: expect.any(Number) };
  expect(continuedFrom).toEqual({
    name: "fleet",
    start: at(0).replace(".000", ""),
    state,
    joined: ["103"],
    left: ["121"],
    firstState,
  });
  expect(now.size - kept).toBeLessThanOrEqual(continuedFrom.firstState.maxNewLinks);
  expect(continuedFrom.firstState.maxNewLinks).toBeLessThan(now.size / 4);
  rmSync(before.folder, { recursive: true });
  expect([ok, (await verifyPlan(folder)).faults]).toEqual([true, []]);
  expect((await readPlan(folder)).metricsIn(0)).toMatchObject({ links_added: 0, links_removed: 0 });
});

test("the command tells of the first state, and of a cap that the rules break", async () => {
  const [{ folder }, out] = [await earlier(), newFolder()];
  const source = inputFiles({ "next.json": JSON.stringify(fleet([], 0, 2)) });
  const command = `plan ${source} --start ${at(900)} --continue-from ${folder} --out ${out} --max-new-links 0 --effort quick --threads 1`;
  const { status, stdout, stderr } = await runHere(command);
  expect(stdout).toMatch(/Continued from state 2 of fleet: \d+ links kept, \d+ new \(the cap is 0\)/);
  expect(stdout).toContain("1 satellite joined (103), and 0 left.");
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot keep the cap of 0 new links")]);
  expect((await verifyPlan(out)).faults[0]).toMatchObject({
    state: 0,
    message: expect.stringContaining("max_new_links is 0"),
  });
  const stored = JSON.parse(readFileSync(join(out, "plan.json"), "utf8"));
  expect(stored).toMatchObject({ format: 1, continued_from: { satellites_joined: ["103"] } });
  expect(JSON.parse((await runHere(`${command} --resume --json`)).stdout).continued_from).toEqual(
    stored.continued_from,
  );
});

test("what cannot be continued is refused by name", async () => {
  const { folder: continueFrom } = await earlier();
  const next = fleet([], 300, 1);
  for (const [source, options, message] of [
    [fleet([], 901, 1), {}, "after the earlier plan's span of 2026-03-14T06:00:00Z to 2026-03-14T06:15:00Z"],
    [{ ...next, time: { start: at(-1) } }, {}, "`start` 2026-03-14T06:00:00Z"],
    [small(), {}, "has no satellite in common"],
    [next, { out: continueFrom, force: true }, "is the earlier plan's folder"],
    [next, { method: "nsga2" }, "cannot go with `method` nsga2"],
    [next, { static: true }, "cannot go with `static`"],
    [next, { cycle: true }, "cannot go with `cycle`"],
  ] as const) {
    await expect(planned(source, { continueFrom, ...options })).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
  }
});

test("a Walker design that starts later is laid out afresh, and a repair keeps the record", async () => {
  const { folder: continueFrom } = await planned(small(), { method: "grid", effort: "normal" });
  const time = { start: "2026-01-01T00:25:00Z", state_s: 300, states: 2 };
  const { warnings, folder, continuedFrom } = await planned(small({ time }), { continueFrom });
  expect(warnings).toEqual([expect.stringMatching(/24 of the 24 satellites.*laid out afresh/)]);
  const repaired = await repair(folder, { fail: [0], fromState: 1, out: newFolder(), ...QUICK });
  expect(repaired.continuedFrom).toEqual(continuedFrom);
});

test("weights are inherited, segments and workers take the links, and a stopped run resumes only from the same", async () => {
  const { folder } = await earlier({}, { routing: "weighted", effort: "quick" });
  const options = completeOptions({ effort: "quick", routing: "weighted", segmentStates: 2 });
  const inputs = await loadInputs(fleet([], 300, 3));
  const order = await continuedOrder({ dir: newFolder(), loaded: inputs, options }, folder);
  const { wiring } = order.loaded.inheritance;
  const sum = (list: Iterable<number>) => [...list].reduce((total, one) => total + one, 0);
  expect(sum(wiring.extraM)).toBe(sum((await readPlan(folder)).extraMetresIn(1)));
  expect(sum(wiring.extraM)).toBeGreaterThan(0);

  const [engine, sent] = [watched(() => {}), []];
  const run = (job, listener) => sent.push(job) && engine.run(job, listener);
  await planFolder(order, { threads: 1, engine: { ...engine, run } });
  expect((await readTask(jobData(sent[0]), inputsText(sent[0].files), null)).range).toEqual({
    first: 0,
    end: 1,
    before: { ...wiring, given: "by-earlier-plan" },
  });
  expect((await readStored(order.dir)).inheritedChanges.kept).toBeGreaterThan(40);

  const dir = await stopAfter(1, order.loaded, options);
  const other = await continuedOrder({ dir, loaded: inputs, options }, (await earlier({}, { seed: 2 })).folder);
  await expect(planFolder(other, { threads: 1, resume: true })).rejects.toThrow("links_digest");
  await planFolder({ ...order, dir }, { threads: 1, resume: true });
  expect(contents(dir)).toEqual(contents(order.dir));
});
