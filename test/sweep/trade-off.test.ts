import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { casesOf } from "../../src/api/support/sweep-cases.js";
import { preferring } from "../../src/formats/sweep/trade-off.js";
import { loadScenario, plan, readPlan, sweep } from "../../src/index.js";
import { scaleOf } from "../../src/report/sweep/scale.js";
import { PREFERENCE_WEIGHTS } from "../../src/tuning/objectives.js";
import { Sandbox } from "../support/cli.js";
import { parseOnly, runHere } from "../support/in-process.js";
import { load, small } from "../support/limited-plan.js";

test("equal steps of preference multiply the other objectives' weight equally, and the names are plain", async () => {
  const { problem } = await load(small());
  const objectives = [
    { name: "hops", weight: 2 },
    { name: "peak-load", weight: 3 },
  ];
  const at = (preference: number) => preferring(preference, problem, { prefer: "balanced", objectives });
  expect([0, 0.5, 1].map(at)).toEqual(["load", "balanced", "delay"].map((prefer) => ({ prefer, objectives })));
  const { load: low, balanced, delay } = PREFERENCE_WEIGHTS;
  for (const [preference, expected] of [
    [0.125, low ** 0.75 * balanced ** 0.25],
    [0.25, Math.sqrt(low * balanced)],
    [0.625, balanced ** 0.75 * delay ** 0.25],
    [0.875, balanced ** 0.25 * delay ** 0.75],
  ]) {
    const {
      prefer,
      objectives: [hops, peak],
    } = at(preference);
    expect(peak).toEqual({ name: "peak-load", weight: 3 });
    expect((PREFERENCE_WEIGHTS[prefer] * hops.weight) / expected).toBeCloseTo(2, 2);
  }
});

test("each design gets its baselines once, without the settings of the others", async () => {
  const lists = { terminals: [3], methods: ["grid", "guided", "anneal"], preferences: [0, 1] };
  const { cases } = casesOf(await load(small()), lists, { effort: "quick", maxNewLinks: 3, segmentStates: 3 });
  expect(cases.map(({ name, options: o }) => [name, o.method, o.prefer, o.maxNewLinks, o.static, o.effort])).toEqual([
    ["terminals-3_guided_prefer-0", "guided", "load", 3, false, "quick"],
    ["terminals-3_guided_prefer-1", "guided", "delay", 3, false, "quick"],
    ["terminals-3_static", "guided", "balanced", null, true, "quick"],
    ["terminals-3_grid", "grid", "balanced", null, false, "normal"],
    ["terminals-3_anneal", "anneal", "balanced", null, false, "quick"],
    ["terminals-3_random", "random", "balanced", null, false, "normal"],
  ]);
});

test("lists that steer nothing, or are not of preferences or caps, are refused", async () => {
  const [scenario, out] = [await loadScenario(small()), new Sandbox().path("sweep")];
  for (const [options, message] of [
    [{ preferences: [0], method: "grid" }, "steers the guided method"],
    [{ newLinkCaps: [2], static: true }, "plans that change no links"],
    [{ preferences: ["delay", 1] }, "has 1 twice"],
    [{ preferences: [2] }, "is 2, but must be load, balanced, delay, or a number from 0 to 1"],
    [{ preferences: [0], prefer: "load" }, "no effect beside preferences"],
    [{ newLinkCaps: [1], maxNewLinks: 4 }, "no effect beside newLinkCaps"],
  ] as const) {
    await expect(sweep(scenario, { out, ...options })).rejects.toThrow(message);
  }
  for (const [flags, message] of [
    ["--preferences 0:2:1", "from 0 for load to 1 for delay"],
    ["--new-link-caps 2.5", "whole numbers, or usual"],
    ["--prefer load,delay", "write --preferences"],
    ["--prefer speed", "Allowed choices"],
    ["--max-new-links 2,4", "write --new-link-caps"],
  ]) {
    expect(() => parseOnly(`sweep x --out y ${flags}`.split(" "))).toThrow(message);
  }
});

test("the curve and its baselines are in the table and the figures, and `plan` repeats a point", async () => {
  const box = new Sandbox();
  const scenario = small({ time: { state_s: 300, states: 2 } });
  box.write("scenario.json", JSON.stringify(scenario));
  const flags = "--preferences 0.2,delay --new-link-caps 1 --effort quick --threads 1";
  const { stdout } = await runHere(`sweep ${box.path("scenario.json")} --out ${box.path("sweep")} ${flags}`);
  expect(stdout).toMatch(
    /^Method +Preference +Status.*\nguided +0.2 +ok.*\nguided +1 +ok.*\nstatic +- +ok.*\ngrid .*\nrandom /,
  );
  const rows = box.rows("sweep/sweep.csv");
  expect(rows.map((row) => [row.case, row.preference, row.max_new_links, row.baseline].join())).toEqual([
    "cap-1_prefer-0.2,0.2,1,",
    "cap-1_prefer-1,1,1,",
    "static,0.5,,static",
    "grid,,,grid",
    "random,,,random",
  ]);
  const { document } = parseHTML(box.read("sweep/sweep-load-delay.svg"));
  const texts = [...document.querySelectorAll("text")].map((text) => text.textContent);
  const random = `random (${rows[4].links_added} new)`;
  expect(texts).toEqual(expect.arrayContaining(["static (0 new)", random, "Peak load", "Mean delay, ms"]));
  expect(box.read("sweep/sweep.html")).not.toContain("NaN");

  const { prefer, objectives, maxNewLinks } = (await readPlan(box.path("sweep", rows[0].case))).options;
  const run = { out: box.path("again"), effort: "quick", threads: 1, report: false } as const;
  await plan(await loadScenario(scenario), { prefer, objectives, maxNewLinks, ...run });
  expect(box.read("again/links.csv")).toBe(box.read(`sweep/${rows[0].case}/links.csv`));
});

test("an axis is logarithmic only for values far apart, and never loses a zero", () => {
  expect(scaleOf([11, 201], false)).toMatchObject({ type: "log", ticks: [20, 50, 100, 200] });
  expect(scaleOf([0, 1500], true)).toMatchObject({ type: "symlog", ticks: [0, 1, 10, 100, 1000] });
  for (const values of [[40, 50], [0, 50], []]) expect(scaleOf(values, false).type).toBeUndefined();
});
