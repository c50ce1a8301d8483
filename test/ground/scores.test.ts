import { expect, test } from "vitest";
import { summarised } from "../../src/analysis/score/scores.js";
import { looseNotes } from "../../src/cli/print/score-output.js";

const statesOf = (...all: object[]) => all.map((scores, state) => ({ state, plan: scores, grid: scores }));

test("states are summed up by their mean or their worst, and one without a limit hides no other", () => {
  const columns = [{ name: "a" }, { name: "b", overStates: "worst" }, { name: "c" }, { name: "d" }];
  const states = statesOf(...[2, 4, Infinity, null].map((a, b) => ({ a, b, c: Infinity, d: null })));
  expect(summarised(columns, states).summary.plan).toEqual({ a: 3, b: 3, c: Infinity, d: null });
});

test("a multipath range that is wider than was asked is reported", () => {
  const states = statesOf(...[104, 106].map((most) => ({ multipath_at_least: 100, multipath_at_most: most })));
  expect(looseNotes({ states }, 0.05)).toEqual([expect.stringContaining("in 1 state: 1.")]);
});
