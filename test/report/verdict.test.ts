import { expect, test } from "vitest";
import { verdictOf } from "../../src/report/plan/verdict.js";

const outcome = (maxLoad, maxPathKm, more = {}) => ({
  maxLoad,
  maxPathKm,
  meanPathKm: 1,
  linksAdded: 0,
  splitStates: 0,
  ...more,
});
const verdict = (plan, grid = outcome(200, 30_000), states = 96) =>
  verdictOf({ links: 3200, plan, grid, bounds: null }, { span: { states, stateS: 60 }, rules: {} });

test.each([
  [10, 27_000, "95% less traffic than in a regular grid, and the slowest route takes 10% less time."],
  [100, 36_000, "50% less traffic than in a regular grid, but the slowest route takes 20% more time."],
  [500, 30_000, "2.5 times as much traffic as in a regular grid, and the slowest route takes as much time."],
  [0.1, 75_000, "99.9% less traffic than in a regular grid, but the slowest route takes 2.5 times as much time."],
  [200, 30_000, "matches a regular grid. The busiest link carries a load of 200, and the slowest route takes 100 ms."],
])("a load of %d and a path of %d km read plainly", (load, km, words) => {
  expect(verdict(outcome(load, km)).headline).toContain(words);
});

test("the cost in new links is stated", () => {
  expect(verdict(outcome(10, 1, { linksAdded: 80 })).detail).toContain("80 new links every minute, 2.5% of the 3,200");
});

test("a split network is not called connected", () => {
  const { detail, cautions } = verdict(outcome(10, 1, { splitStates: 3 }));
  expect(detail).not.toContain("reach every other");
  expect(cautions).toEqual([expect.stringContaining("no route in 3 of 96 states")]);
});

test("no demand and one state give no NaN", () => {
  expect(JSON.stringify(verdict(outcome(0, 0), outcome(0, 0), 1))).not.toMatch(/NaN|Infinity|∞/);
});
