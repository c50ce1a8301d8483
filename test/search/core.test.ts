import fc from "fast-check";
import { expect, test } from "vitest";
import { Components } from "../../src/links/components.js";
import { linkChanges, linkKeys, sortedLinks } from "../../src/links/link-list.js";
import type { Random } from "../../src/model/random.js";
import { ChangeBudget } from "../../src/search/core/change-budget.js";
import { makeMoves } from "../../src/search/core/evaluator.js";
import { NONE, relink, withSecondLink } from "../../src/search/core/move.js";
import { Neighbourhood } from "../../src/search/core/neighbourhood.js";
import { packMoves } from "../../src/search/stages/routed/effects.js";
import { topologyFrom } from "../../src/search/topology/topology.js";
import { anyInstance, brokenRules, seeds, walkerInstance } from "../support/problems.js";
import { choicesOfSearch, problemIn, randomLinks, searchOf } from "../support/search.js";

/** An evaluator that wants every move that it can draw, so that only the neighbourhood holds it back. */
function greedy({ topology }: Neighbourhood, random: Random, draws: number) {
  const displace = (own, other) => random.pick(topology.blockers(own, other));
  function* moves() {
    for (let draw = 0; draw < draws; draw++) {
      const a = random.below(topology.satellites);
      const c = random.pick(topology.candidates.partners(a));
      const move = c === undefined || topology.has(a, c) ? null : relink(topology, a, c, displace);
      if (!move) continue;
      const canSwap = move.freedByFirst !== NONE && move.freedBySecond !== NONE && random.chance(0.5);
      yield (canSwap && withSecondLink(topology, move, move.freedByFirst, move.freedBySecond)) || move;
    }
  }
  return { moves, price: () => -1, onMade() {} };
}

test("whatever an evaluator wants, the moves keep the rules, the locks, the budget and the network's parts", () => {
  let made = 0;
  fc.assert(
    fc.property(anyInstance, seeds, fc.nat(8), (instance, seed, maxNewLinks) => {
      const previous = randomLinks(instance, 0, seed);
      const { candidates, changes, random } = problemIn(instance, 1, previous, {}, seed);
      const topology = topologyFrom(candidates, previous);
      const partsOf = () => new Components(topology.satellites, topology.links()).count;
      const parts = partsOf();
      const locked = new Set(linkKeys(topology.chosenLinks()).filter(() => random.chance(0.2)));
      const neighbourhood = new Neighbourhood(topology, changes, { maxNewLinks, locked, staysConnected: true });
      const atStart = neighbourhood.newLinks;
      made += makeMoves(neighbourhood, greedy(neighbourhood, random, 200)).length;

      const links = sortedLinks(topology.links());
      expect(brokenRules(candidates, links)).toEqual([]);
      expect(neighbourhood.newLinks).toBe(linkChanges(previous, links).added);
      expect(neighbourhood.newLinks).toBeLessThanOrEqual(Math.max(maxNewLinks, atStart));
      expect([...linkKeys(links)]).toEqual(expect.arrayContaining([...locked]));
      expect(partsOf()).toBeLessThanOrEqual(parts);
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(made).toBeGreaterThan(100);
});

test("a move that does not gain is not made", () => {
  const instance = walkerInstance();
  const { candidates, changes, random } = problemIn(instance, 0, null);
  const topology = topologyFrom(candidates, randomLinks(instance, 0));
  const neighbourhood = new Neighbourhood(topology, changes, { maxNewLinks: Infinity, locked: new Set() });
  expect(makeMoves(neighbourhood, { ...greedy(neighbourhood, random, 50), price: () => 0 })).toEqual([]);
  expect(makeMoves(neighbourhood, greedy(neighbourhood, random, 50)).length).toBeGreaterThan(0);
});

const SHELL = { planes: 12, perPlane: 12, altitudeKm: 1200 };

test("the usual limit on new links rises for lost links and for the second stage, and a cap never does", () => {
  const instance = walkerInstance(SHELL, { stateS: 60 });
  const { candidates, horizon } = problemIn(instance, 1, null);
  const budgetOf = (terms) =>
    new ChangeBudget(candidates, horizon, { previous: randomLinks(instance, 0), maxNewLinks: null, ...terms });
  expect(budgetOf({}).limit).toBe(24);
  expect(budgetOf({ lost: 50 }).limit).toBe(40);
  expect(budgetOf({ lost: 50, maxNewLinks: 5 }).limit).toBe(5);
  for (const [terms, limit] of [
    [{}, 36],
    [{ maxNewLinks: 5 }, 5],
  ]) {
    const budget = budgetOf(terms);
    budget.startFrom(30);
    expect(budget.limit).toBe(limit);
  }
  const released = [0, 0.25, 0.5, 1].map((progress) => budgetOf({}).released(progress, 4));
  expect(released).toEqual([4, 12, 18, 24]);
});

test.each([2, 10, 30, 60, 300])(
  "with states of %i s, the horizon reaches half an hour and weighs it alike",
  (stateS) => {
    const { moments } = problemIn(walkerInstance(SHELL, { stateS }), 0, null).horizon;
    expect(moments.at(-1).aheadS).toBe(1800);
    expect(moments.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(1, 12);
    const meanAheadS = moments.reduce((sum, { weight, aheadS }) => sum + weight * (aheadS + stateS / 2), 0);
    expect(Math.abs(meanAheadS - 570)).toBeLessThan(30);
  },
);

test("a link's worth follows from the seconds that it lasts, whatever the length of a state", () => {
  const exact = walkerInstance(SHELL, { stateS: 5 });
  const { candidates, horizon } = problemIn(exact, 7, null);
  const lastingS = [];
  for (const b of candidates.partners(0)) {
    const states = exact.geometry.lifetime(0, b, 7, 361);
    // Short states are looked at 30 s at a time, and counting them one by one is the plain twin of that.
    expect(Math.abs(-600 * Math.log(horizon.replacementCost(0, b)) - 5 * (states - 1))).toBeLessThanOrEqual(30.001);
    lastingS.push(5 * states);
  }
  expect(lastingS.some((seconds) => seconds > 400 && seconds < 1700)).toBe(true);
});

const linksOf = async (instance, given) =>
  (await choicesOfSearch(searchOf(instance, given))).map(({ chosen }) => chosen.links);
const named = (...names) => names.map((name) => ({ name, weight: 1 }));

test.each([
  [["hops", "mean-delay"], {}],
  [["mean-delay", "peak-load", "longest-link"], {}],
  [["stretch", "longest-path"], { static: true }],
])("the order of the objectives %j plays no part, with %j", async (names, more) => {
  const instance = walkerInstance(SHELL, { stateS: 60, states: 2 });
  const forward = await linksOf(instance, { objectives: named(...names), ...more });
  expect(await linksOf(instance, { objectives: named(...names.toReversed()), ...more })).toEqual(forward);
  expect(await linksOf(instance, more)).not.toEqual(forward);
});

test("a move of more links than the kernel holds is refused, and never spills into the next", () => {
  const three = [0, 1, 2, 3, 4, 5];
  expect(() => packMoves([{ drops: [], adds: three }], () => 0)).toThrow("at most 2 links");
  expect(() => packMoves([{ drops: three, adds: [] }], () => 0)).toThrow("at most 2 links");
  expect([...packMoves([{ drops: [0, 1], adds: [2, 3, 4, 5] }], () => 7)]).toEqual([7, -1, 2, 3, 4, 5]);
});
