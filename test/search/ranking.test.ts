import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import { objectivesOf } from "../../src/search/member.js";
import {
  bestFront,
  dominates,
  setCrowding,
  sortIntoFronts,
  survivors,
  winner,
} from "../../src/search/nsga2/ranking.js";
import { range } from "../support/problems.js";

const member = (objectives: number[], violation = 0) => ({ objectives, violation, rank: 0, crowding: 0 });

test.each([7, Infinity])("crowding is infinite at the ends and 4/3 between, with a third objective of %d", (third) => {
  const front = [1, 2, 3, 4].map((first) => member([first, 5 - first, third]));
  setCrowding(front);
  const middle = expect.closeTo(4 / 3, 12);
  expect(front.map(({ crowding }) => crowding)).toEqual([Infinity, middle, middle, Infinity]);
});

test.each([2, 3])("with %i objectives, each front is what nobody left dominates", (axes) => {
  const anyMember = fc.tuple(fc.array(fc.nat(5), { minLength: axes, maxLength: axes }), fc.constantFrom(0, 0, 0, 1, 2));
  const noWorse = (a, b) => a.objectives.every((value, axis) => value <= b.objectives[axis]);
  const beats = (a, b) => (a.violation === b.violation ? noWorse(a, b) && !noWorse(b, a) : a.violation < b.violation);
  fc.assert(
    fc.property(fc.array(anyMember, { maxLength: 40, size: "max" }), (drawn) => {
      let left = drawn.map(([objectives, violation], id) => ({ id, ...member(objectives, violation) }));
      for (const front of sortIntoFronts(left)) {
        expect(front.toSorted((a, b) => a.id - b.id)).toEqual(left.filter((b) => !left.some((a) => beats(a, b))));
        left = left.filter((one) => !front.includes(one));
      }
      expect(left).toEqual([]);
    }),
    { seed: 1 },
  );
});

test("a split network never ranks better than a connected one", () => {
  const split = objectivesOf({ maxLoad: 1, maxPathKm: 1, meanPathKm: 1, maxLinkKm: 1, unreachablePairs: 1 });
  const whole = objectivesOf({ maxLoad: 9, maxPathKm: 9, meanPathKm: 9, maxLinkKm: 9, unreachablePairs: 0 });
  expect([dominates(whole, split), dominates(split, whole)]).toEqual([true, false]);
  expect(bestFront([split, whole])).toEqual([whole]);
});

test("survivors are whole fronts, and then the least crowded of the next", () => {
  const second = [1, 2, 3, 8, 10].map((first) => member([first, 11 - first]));
  const kept = survivors([member([20, 20]), ...second, member([0, 0])], 4);
  expect(kept.map(({ objectives, rank }) => `${objectives[0]} in ${rank}`).sort()).toEqual([
    "0 in 0",
    "1 in 1",
    "10 in 1",
    "8 in 1",
  ]);
});

test("a tournament goes by rank, and then by room", () => {
  const [roomy, crowded, behind] = [
    { rank: 0, crowding: 2 },
    { rank: 0, crowding: 1 },
    { rank: 1, crowding: Infinity },
  ];
  for (const seed of range(10)) {
    expect(winner(crowded, roomy, new Random(seed))).toBe(roomy);
    expect(winner(behind, crowded, new Random(seed))).toBe(crowded);
  }
});

test("of two infeasible individuals the smaller violation wins, and a tie uses the seed", () => {
  const winners = (a, b) => {
    survivors([a, b], 2);
    return range(20).map((seed) => (winner(a, b, new Random(seed)) === a ? "a" : "b"));
  };
  expect(new Set(winners(member([1, 1], 5), member([9, 9], 2)))).toEqual(new Set(["b"]));
  const tied = () => winners(member([1, 1], 2), member([1, 1], 2));
  expect(new Set(tied())).toEqual(new Set(["a", "b"]));
  expect(tied()).toEqual(tied());
});
