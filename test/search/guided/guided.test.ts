import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Instance } from "../../../src/links/instance.js";
import { linkChanges } from "../../../src/links/link-list.js";
import { DEFAULT_OPTIONS } from "../../../src/model/options.js";
import { Random } from "../../../src/model/random.js";
import { cycleWarning } from "../../../src/planning/rules/check-options.js";
import { IN_THIS_THREAD } from "../../../src/routing/router.js";
import { scorePlain } from "../../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../../src/routing/snapshot.js";
import { planGuided } from "../../../src/search/guided/guided.js";
import { searchIndependent } from "../../../src/search/methods/independent.js";
import { load } from "../../support/limited-plan.js";
import { anyInstance, brokenRules, range, seeds, walkerInstance } from "../../support/problems.js";

async function plan(
  instance,
  given = {},
  { runner = IN_THIS_THREAD, secondsLeft = () => null, onProgress = async () => {} } = {},
) {
  const options = { ...DEFAULT_OPTIONS, effort: "quick", ...given };
  const choices = [];
  for await (const choice of planGuided({ instance, options, runner, onProgress, secondsLeft })) choices.push(choice);
  return choices;
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const meanOf = (choices, figure) => mean(choices.map(({ chosen }) => chosen.stats[figure]));
const added = (choices) =>
  choices.slice(1).map(({ chosen }, at) => linkChanges(choices[at].chosen.links, chosen.links).added);
const shell = (states, extras = {}) =>
  walkerInstance({ planes: 8, perPlane: 10, altitudeKm: 1400 }, { stateS: 60, states, ...extras });

/** Threads whose jobs end in another order than they began in. */
function erratic(threads: number) {
  const random = new Random(1);
  const late = (run) => async (job) => {
    const result = await run(job);
    await setTimeout(random.below(4));
    return result;
  };
  const { score, tryMoves, trySparse } = IN_THIS_THREAD;
  return { threads, score: late(score), tryMoves: late(tryMoves), trySparse: late(trySparse) };
}

test("any plan keeps the rules, and has exact figures and a true front", async () => {
  await fc.assert(
    fc.asyncProperty(anyInstance, seeds, async ({ problem }, seed) => {
      const instance = new Instance({ ...problem, span: { ...problem.span, states: 3 } });
      for (const [state, { front, chosen }] of (await plan(instance, { seed })).entries()) {
        expect(front).toContain(chosen);
        for (const { links, stats } of front) {
          expect(brokenRules(instance.candidates(state), links)).toEqual([]);
          const plain = scorePlain(snapshotOf(problem, state), links).stats;
          expect(stats).toMatchObject({ maxPathKm: plain.maxPathKm, unreachablePairs: plain.unreachablePairs });
          expect(Math.abs(stats.maxLoad - plain.maxLoad)).toBeLessThanOrEqual(1e-4 * plain.maxLoad);
          const others = front.filter((other) => other.stats !== stats);
          const figures = ["maxLoad", "maxPathKm", "meanPathKm"];
          expect(others.filter((other) => figures.every((figure) => other.stats[figure] <= stats[figure]))).toEqual([]);
        }
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ["peak-load", "maxLoad"],
  ["longest-path", "maxPathKm"],
])(
  "of a front in two objectives, the end that is best in %s is chosen when that outweighs the other",
  async (heavy, stat) => {
    const objectives = ["peak-load", "longest-path"].map((name) => ({ name, weight: name === heavy ? 1 : 0.001 }));
    const instance = walkerInstance({ planes: 6, perPlane: 8 }, { states: 6, intraPlane: "free" });
    const wide = (await plan(instance, { objectives, effort: "normal" })).filter(({ front }) => front.length > 2);
    expect(wide.length).toBeGreaterThan(0);
    for (const { front, chosen } of wide)
      expect(chosen.stats[stat]).toBe(Math.min(...front.map(({ stats }) => stats[stat])));
  },
);

test("by default the mean path counts too", async () => {
  const objectives = ["peak-load", "longest-path"].map((name) => ({ name, weight: 1 }));
  const [usual, without] = [await plan(shell(6)), await plan(shell(6), { objectives })];
  expect(meanOf(usual, "meanPathKm")).toBeLessThan(0.95 * meanOf(without, "meanPathKm"));
});

test("a plan is connected, and far below random wiring's load with far fewer changes", async () => {
  const instance = shell(6);
  const choices = await plan(instance);
  const options = { ...DEFAULT_OPTIONS, method: "random" };
  const random = range(6).map((state) => ({
    chosen: searchIndependent(instance, { options, state, seconds: null })[0],
  }));
  expect(meanOf(choices, "unreachablePairs")).toBe(0);
  expect(meanOf(choices, "maxLoad")).toBeLessThan(0.7 * meanOf(random, "maxLoad"));
  expect(mean(added(choices))).toBeLessThan(0.3 * mean(added(random)));
});

test("the plan depends on the seed, and not on how the routing is shared out", async () => {
  // Large enough that jobs are shared and moves are screened on samples.
  const instance = walkerInstance({ planes: 24, perPlane: 20, altitudeKm: 800 }, { stateS: 60, states: 2 });
  const alone = await plan(instance);
  expect(await plan(instance, {}, { runner: erratic(3) })).toEqual(alone);
  expect((await plan(instance, { seed: 2 }))[0].chosen.links).not.toEqual(alone[0].chosen.links);
});

test("with aimed terminals too, the plan does not depend on the order in which jobs end", async () => {
  const shells = [{ planes: 21, per_plane: 20, phasing: 1, inclination_deg: 53, altitude_km: 800 }];
  const { problem } = await load({ constellation: { shells }, time: { states: 1 }, terminals: "laser-4" });
  const options = { effort: "normal" };
  expect(await plan(new Instance(problem), options, { runner: erratic(2) })).toEqual(
    await plan(new Instance(problem), options),
  );
});

test.each([0, 1, 4])("a cap of %d new links holds in every state", async (maxNewLinks) => {
  const changes = added(await plan(shell(8), { maxNewLinks }));
  expect(Math.max(...changes)).toBeLessThanOrEqual(maxNewLinks);
  expect(changes.some((count) => count > 0)).toBe(maxNewLinks > 0);
  expect(Math.max(...added(await plan(shell(8))))).toBeGreaterThan(maxNewLinks);
});

test("a preference moves the trade between load and path", async () => {
  const [light, delay] = [await plan(shell(6), { prefer: "load" }), await plan(shell(6), { prefer: "delay" })];
  expect(meanOf(light, "maxLoad")).toBeLessThan(meanOf(delay, "maxLoad"));
  expect(meanOf(delay, "maxPathKm")).toBeLessThan(meanOf(light, "maxPathKm"));
});

test("the paper's rule picks the front's member with the fewest changes", async () => {
  const choices = await plan(walkerInstance({}, { states: 8 }), { choose: "fewest-changes", effort: "normal" });
  expect(choices.some(({ front }) => front.length > 2)).toBe(true);
  for (const [at, { front, chosen }] of choices.slice(1).entries()) {
    const changesTo = ({ links }) =>
      Object.values(linkChanges(choices[at].chosen.links, links)).reduce((a, b) => a + b);
    expect(changesTo(chosen)).toBe(Math.min(...front.map(changesTo)));
  }
});

test("a static plan holds one topology, usable in every state, and beats a static random one", async () => {
  const instance = shell(20);
  const choices = await plan(instance, { static: true });
  for (const [state, { chosen }] of choices.entries()) {
    expect(chosen.links).toEqual(choices[0].chosen.links);
    expect(brokenRules(instance.candidates(state), chosen.links)).toEqual([]);
  }
  const options = { ...DEFAULT_OPTIONS, method: "random", static: true };
  const random = range(20).map((state) => ({
    chosen: searchIndependent(instance, { options, state, seconds: null })[0],
  }));
  expect(meanOf(choices, "maxLoad")).toBeLessThan(0.85 * meanOf(random, "maxLoad"));
});

test("a cycle closes within the cap, where an open plan does not", async () => {
  const instance = walkerInstance({ planes: 6, perPlane: 8 }, { stateS: 240, states: 30 });
  const closing = (choices) => linkChanges(choices.at(-1).chosen.links, choices[0].chosen.links).added;
  const cycle = await plan(instance, { cycle: true, maxNewLinks: 14 });
  expect(Math.max(closing(cycle), ...added(cycle))).toBeLessThanOrEqual(14);
  expect(closing(await plan(instance, { maxNewLinks: 14 }))).toBeGreaterThan(28);
});

test.each<[string, object, number]>([
  ["whose span is no period", { states: 6 }, 2],
  ["that must stay redundant", { states: 5, redundant: true }, 2],
  [
    "whose last state lacks a satellite",
    { states: 6, outages: [{ kind: "satellite", satellite: 2, firstState: 5, lastState: 5 }] },
    5,
  ],
])("a cycle %s closes within a tight cap, whatever the seed", async (_, extras, maxNewLinks) => {
  const instance = walkerInstance({ planes: 5, perPlane: 8, inclinationDeg: 75 }, { stateS: 150, ...extras });
  for (const seed of range(4)) {
    const choices = await plan(instance, { cycle: true, maxNewLinks, seed });
    expect(Math.max(...added([...choices, choices[0]]))).toBeLessThanOrEqual(maxNewLinks);
  }
});

test("a cycle gets a warning unless its span is a whole system period", () => {
  const warning = (states) => cycleWarning(walkerInstance({}, { states }).problem, { ...DEFAULT_OPTIONS, cycle: true });
  expect([warning(288), warning(576)]).toEqual([null, null]);
  expect(warning(24)).toContain("set time.states to system-period");
});

test("shells link to each other only where that is allowed", async () => {
  const shells = [
    { planes: 4, perPlane: 6, altitudeKm: 3000 },
    { planes: 3, perPlane: 6, altitudeKm: 3500, inclinationDeg: 80 },
  ];
  const unreachable = async (betweenShells) =>
    meanOf(await plan(walkerInstance(shells, { states: 3, betweenShells })), "unreachablePairs");
  expect([await unreachable(true), await unreachable(false)]).toEqual([0, 24 * 18]);
});

test.each([false, true])("with no time left it still gives a connected plan (static: %s)", async (isStatic) => {
  const shares: number[] = [];
  const onProgress = async (share) => void shares.push(share);
  const choices = await plan(shell(3), { static: isStatic }, { secondsLeft: () => -1, onProgress });
  expect(choices.map(({ chosen }) => chosen.stats.unreachablePairs)).toEqual([0, 0, 0]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBeCloseTo(1);
});
