import fc from "fast-check";
import { expect, test } from "vitest";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { DEFAULT_OPTIONS, type SearchOptions } from "../../src/model/options.js";
import { cutsOf, usualSegmentStates } from "../../src/planning/segments/cuts.js";
import { faultsOf, load, small } from "../support/limited-plan.js";
import { contents, planInto, stopAfter } from "./support.js";

const time = { state_s: 120, states: 14 };
const CUT = { effort: "quick", segmentStates: 7 } as const;

async function cut(keys: object, options: Partial<SearchOptions> = {}) {
  const warnings: string[] = [];
  const inputs = await load(small({ time, ...keys }));
  const { dir } = await planInto(inputs, { ...CUT, ...options }, { onWarning: (text) => warnings.push(text) });
  const plan = await readPlan(dir);
  return { dir, inputs, plan, isJoined: !warnings.some((text) => text.includes("could not be joined")) };
}

test("segments cover the span, as few and as even as their length allows", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 2, max: 600 }), (states, most) => {
      const lengths = cutsOf(states, most).map((first, at, cuts) => (cuts[at + 1] ?? states) - first);
      expect(lengths.reduce((sum, length) => sum + length)).toBe(states);
      expect(Math.max(...lengths)).toBeLessThanOrEqual(Math.min(most, Math.min(...lengths) + 1));
      expect((lengths.length - 1) * most).toBeLessThan(states);
    }),
    { seed: 1 },
  );
});

test("only a long span of a large constellation is cut unasked", async () => {
  const usual = async (name: string, states?: number, options = {}) =>
    usualSegmentStates((await loadScenario(name, { states })).problem, { ...DEFAULT_OPTIONS, ...options });
  expect([await usual("paper"), await usual("oneweb"), await usual("oneweb", 1440)]).toEqual([null, null, 90]);
  expect(await usual("oneweb", 1440, { static: true })).toBeNull();
  await expect(cut({}, { static: true })).rejects.toThrow("`segmentStates` cannot cut");
});

const pointing = [0, 90, 180, 270].map((azimuth_deg) => ({ azimuth_deg, elevation_deg: -30, half_angle_deg: 60 }));
const events = {
  links: { pinned: [{ link: [0, 6], from_s: 480, until_s: 720 }] },
  outages: [
    { satellite: 9, from_s: 600, until_s: 960 },
    { satellite: 14, terminal: 3, from_s: 720 },
  ],
};

test.each<[string, object, Partial<SearchOptions>]>([
  ["a cap", {}, { maxNewLinks: 6 }],
  ["a cycle", {}, { cycle: true, maxNewLinks: 8 }],
  ["acquisition time and redundancy", { links: { intra_plane: "free", setup_s: 30, redundant: true } }, {}],
  ["aimed terminals", { terminals: [{ pointing }], links: { setup_s: 30 } }, {}],
  ["pins and outages", events, {}],
  ["nsga2", {}, { method: "nsga2", population: 8, generations: 5 }],
])("with %s, the segments are joined and every rule holds", async (_, keys, options) => {
  const { plan, isJoined } = await cut(keys, options);
  expect(faultsOf(plan)).toEqual([]);
  expect(isJoined).toBe(true);
});

test("a join that cannot close is planned on from the earlier side, and resumes like any other", async () => {
  const options = { ...CUT, maxNewLinks: 1, segmentStates: 5 };
  const { dir, inputs, plan, isJoined } = await cut({}, options);
  expect(isJoined).toBe(false);
  expect(faultsOf(plan)).toEqual([]);
  const stopped = await stopAfter(15, inputs, options);
  await planInto(inputs, options, { dir: stopped, resume: true });
  expect(contents(stopped)).toEqual(contents(dir));
});

test("a run that is stopped inside a join ends as an unbroken one", async () => {
  const { dir, inputs } = await cut({ terminals: [{ pointing }] });
  const stopped = await stopAfter(5, inputs, CUT);
  await stopAfter(2, inputs, CUT, { dir: stopped, resume: true });
  await planInto(inputs, CUT, { dir: stopped, resume: true });
  expect(contents(stopped)).toEqual(contents(dir));
});
