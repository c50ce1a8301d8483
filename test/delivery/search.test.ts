import fc from "fast-check";
import { expect, test } from "vitest";
import { Instance } from "../../src/links/instance.js";
import { linkChanges } from "../../src/links/link-list.js";
import { DEFAULT_OPTIONS, type SearchOptions } from "../../src/model/options.js";
import type { Problem } from "../../src/model/problem.js";
import { Random } from "../../src/model/random.js";
import type { LinkRules } from "../../src/model/rules.js";
import { networkFaults } from "../../src/planning/rules/network-faults.js";
import { linkRateOf } from "../../src/routing/capacity.js";
import { accessOf, totalAskedGbps } from "../../src/routing/gateways/access.js";
import { deliveredGbps } from "../../src/routing/gateways/limits.js";
import { IN_THIS_THREAD } from "../../src/routing/router.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { usualNewLinks } from "../../src/search/core/change-budget.js";
import { planGuided } from "../../src/search/guided/guided.js";
import type { Choice } from "../../src/search/member.js";
import { plusGrid } from "../../src/search/methods/plus-grid.js";
import { wireAtRandom } from "../../src/search/methods/random.js";
import { Topology } from "../../src/search/topology/topology.js";
import { anyInstance, brokenRules, pairsOf, seeds, walkerInstance } from "../support/problems.js";
import { deliveryOf } from "./cases.js";

const capacity = { linkGbps: 5, gbpsPerLoad: 1, caps: [] };

function withUsers({ rules, demand, ...problem }: Problem, seed = 1): Instance {
  return new Instance({
    ...problem,
    rules: { capacity, ...rules },
    demand: { ...demand, kind: "gateways", ...deliveryOf(seed) },
  });
}

const shell = (states: number, rules: Partial<LinkRules> = {}): Instance =>
  withUsers(walkerInstance({ planes: 12, perPlane: 12, altitudeKm: 1200 }, { stateS: 60, states, ...rules }).problem);

async function plan(instance: Instance, given: Partial<SearchOptions> = {}, more = {}): Promise<Choice[]> {
  const options = { ...DEFAULT_OPTIONS, effort: "quick" as const, ...given };
  const search = {
    instance,
    options,
    runner: IN_THIS_THREAD,
    onProgress: async () => {},
    secondsLeft: () => null,
    ...more,
  };
  const choices = [];
  for await (const choice of planGuided(search)) choices.push(choice);
  return choices;
}

function delivered({ problem }: Instance, state: number, links: Int32Array): number {
  const snapshot = snapshotOf(problem, state);
  return deliveredGbps(snapshot, accessOf(snapshot, problem.demand, state), links);
}

const linksOf = (choices: Choice[]) => choices.map(({ chosen }) => chosen.links);
const total = (instance: Instance, byState: Int32Array[]) =>
  byState.reduce((sum, links, state) => sum + delivered(instance, state, links), 0);
const gridOf = (instance: Instance, state: number) =>
  plusGrid(instance.problem.constellation, instance.candidates(state)).links();
const added = (byState: Int32Array[]) => byState.slice(1).map((links, at) => linkChanges(byState[at], links).added);

test("it delivers more than the grid and random links, within the usual new links and the grid's longest path", async () => {
  const instance = shell(8);
  const links = linksOf(await plan(instance, { effort: "normal" }));
  const random = links.map((_, state) =>
    wireAtRandom(new Topology(instance.candidates(state)), new Random(state)).links(),
  );
  const grid = links.map((_, state) => gridOf(instance, state));
  expect(total(instance, links)).toBeGreaterThan(1.05 * Math.max(total(instance, grid), total(instance, random)));
  expect(Math.max(...added(links))).toBeLessThanOrEqual(usualNewLinks(instance.candidates(0)));
  links.forEach((own, state) => {
    const pathKm = (some: Int32Array) => scorePlain(snapshotOf(instance.problem, state), some).stats.maxPathKm;
    expect(pathKm(own)).toBeLessThanOrEqual(pathKm(grid[state]));
  });
}, 60_000);

test("any plan keeps the rules, and its front holds what is not delivered", async () => {
  await fc.assert(
    fc.asyncProperty(anyInstance, seeds, async ({ problem }, seed) => {
      const instance = withUsers({ ...problem, span: { ...problem.span, states: 3 } }, seed);
      for (const [state, { chosen, front }] of (await plan(instance, { seed })).entries()) {
        expect(brokenRules(instance.candidates(state), chosen.links)).toEqual([]);
        const askedGbps = totalAskedGbps(accessOf(snapshotOf(problem, state), instance.problem.demand, state));
        for (const { links, objectives } of front) {
          expect(objectives?.unmet_gbps).toBeCloseTo(askedGbps - delivered(instance, state, links), 6);
        }
      }
    }),
    { seed: 1, numRuns: 12 },
  );
}, 60_000);

const always = { firstState: 0, lastState: Infinity };
const pointing = [0, 90, 180, 270].map((azimuthDeg) => ({ azimuthDeg, elevationDeg: 0, halfAngleDeg: 70 }));
const unlimited = { minRangeKm: null, maxRangeKm: null, maxTrackingDegS: null, sunExclusionDeg: null, rateGbps: null };
const group = { ...unlimited, satellites: [...Array(144).keys()], count: 4, pointing, crossPlaneLatitudeDeg: null };

test.each<[string, Partial<LinkRules>]>([
  ["three free terminals", { terminals: 3, intraPlane: "free" }],
  ["redundant", { terminals: 3, intraPlane: "free", redundant: true }],
  ["setup_s", { terminals: 3, intraPlane: "free", setupS: 20 }],
  ["pointing", { groups: [group] }],
  ["a pin", { pins: [{ a: 0, b: 12, ...always }] }],
  ["outages", { outages: [{ kind: "satellite", satellite: 7, firstState: 2, lastState: 3 }] }],
])(
  "the network holds, and so does a cap on new links, with %s",
  async (_, rules) => {
    const instance = shell(5, rules);
    const links = linksOf(await plan(instance, { maxNewLinks: 14 }));
    links.forEach((own, state) => {
      expect(networkFaults(instance, { state }, own, links[state - 1])).toEqual([]);
      expect(brokenRules(instance.candidates(state), own)).toEqual([]);
    });
    expect(Math.max(...added(links))).toBeLessThanOrEqual(14);
  },
  60_000,
);

test("a static plan delivers more than the grid", async () => {
  const instance = shell(4);
  const links = linksOf(await plan(instance, { static: true }));
  expect(added(links)).toEqual([0, 0, 0]);
  const grid = links.map((_, state) => gridOf(instance, state));
  expect(total(instance, links)).toBeGreaterThan(1.05 * total(instance, grid));
}, 60_000);

test("a search that goes on from a state plans what an unbroken one does", async () => {
  const links = linksOf(await plan(shell(4)));
  const range = { first: 0, end: 4 };
  const later = await plan(shell(4), {}, { range: { ...range, first: 2, before: { links: links[1] } } });
  expect(linksOf(later)).toEqual(links.slice(2));
}, 60_000);

test("where long links are slower, it takes faster ones and delivers more for it", async () => {
  const slow = shell(3, { capacity: { ...capacity, fullRateKm: 2500 } });
  const [aware, blind] = [linksOf(await plan(slow)), linksOf(await plan(shell(3)))];
  const rateOf = linkRateOf(snapshotOf(slow.problem, 0));
  const allGbps = (links: Int32Array) => pairsOf(links).reduce((sum, [a, b]) => sum + rateOf(a, b), 0);
  expect(allGbps(aware[0])).toBeGreaterThan(allGbps(blind[0]));
  expect(total(slow, aware)).toBeGreaterThan(total(slow, blind));
}, 60_000);
