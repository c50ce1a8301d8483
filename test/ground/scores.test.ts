import { expect, test } from "vitest";
import { scoreCautions } from "../../src/cli/print/score-output.js";

test("a multipath range that is wider than was asked is reported", () => {
  const states = [104, 106].map((most, state) => {
    const metrics = { multipath_at_least: 100, multipath_at_most: most };
    return { state, plan: metrics, grid: metrics };
  });
  const detail = { scored: { uncovered: [], unjoined: { plan: [], grid: [] } } };
  expect(scoreCautions({ states, detail }, 5)).toEqual([expect.stringContaining("in 1 state: 1.")]);
});
