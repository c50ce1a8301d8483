import { expect, test } from "vitest";
import { summarise } from "../../src/metrics/summarise.js";
import { headlinesOf } from "../../src/report/plan/headlines.js";

const outcome = (max_load, max_path_km, more = {}) => ({
  ...summarise([{ links: 3200, max_load, max_path_km, mean_path_km: 1, links_added: 0, unreachable_pairs: 0 }]),
  ...more,
});
const headlines = (plan, grid = outcome(200, 30_000), states = 96, random = {}) =>
  headlinesOf(
    { plan, grid, random, bound: {} },
    { span: { states, stateS: 60 }, rules: {}, constellation: { satellites: [] }, demand: { kind: "satellites" } },
  );

test.each([
  [
    10,
    27_000,
    0.5,
    "95% less traffic, the slowest route takes 10% less time and the average route takes 50% less time.",
  ],
  [
    100,
    36_000,
    0.9,
    "50% less traffic and the average route takes 10% less time, but the slowest route takes 20% more time.",
  ],
  [
    500,
    30_000,
    1.13,
    "as much time, but the busiest link carries 2.5 times as much traffic and the average route takes 13% more time.",
  ],
  [
    0.1,
    75_000,
    1,
    "99.9% less traffic and the average route takes as much time, but the slowest route takes 2.5 times as much time.",
  ],
  [
    300,
    33_000,
    1.5,
    "grid, the busiest link carries 50% more traffic, the slowest route takes 10% more time and the average",
  ],
  [
    200,
    30_000,
    1,
    "matches a regular grid. The busiest link carries a load of 200, the slowest route takes 100 ms, and",
  ],
])("a load of %d, a path of %d km and %d times the mean delay read plainly", (load, km, times, words) => {
  const plan = outcome(load, km);
  expect(headlines({ ...plan, mean_delay_ms: times * plan.mean_delay_ms }).headline).toContain(words);
});

test("random links get a sentence like the grid's, where they were measured", () => {
  const [plan, other] = [outcome(10, 33_000), outcome(20, 30_000)];
  const { headline, againstRandom } = headlines(plan, other, 96, other);
  expect(againstRandom).toEqual([headline.replace("a regular grid", "random links")]);
  expect(headlines(plan).againstRandom).toEqual([]);
});

test("the cost in new links is stated", () => {
  expect(headlines(outcome(10, 1, { links_added: 80 })).detail).toContain(
    "80 new links every minute, 2.5% of the 3,200",
  );
});

test("a split network is not called connected", () => {
  const { detail, cautions } = headlines(outcome(10, 1, { unreachable_pairs: 19, states_with_unreachable_pairs: 3 }));
  expect(headlines(outcome(10, 1)).detail).toContain("reach every other");
  expect(detail).not.toContain("reach every other");
  expect(cautions).toEqual([expect.stringContaining("no path in 3 of 96 states")]);
});

test("no demand and one state give no NaN", () => {
  expect(JSON.stringify(headlines(outcome(0, 0), outcome(0, 0), 1))).not.toMatch(/NaN|Infinity|∞/);
});
