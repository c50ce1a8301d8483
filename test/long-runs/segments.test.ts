// How segments are put together, with a stand-in for the search that breaks a rule where it is told to.
import { expect, test } from "vitest";
import { planSegments } from "../../src/planning/segments/plan-segments.js";
import type { StateRange } from "../../src/search/state-range.js";
import { range, walkerInstance } from "../support/problems.js";

const { problem } = walkerInstance({}, { states: 9, redundant: true });
const nameOf = ({ first, end, toward }: StateRange): string => `${first}-${end}${toward ? " joins" : ""}`;

/** By state, the range that planned it. */
async function origins(broken: string[]): Promise<string[]> {
  function start(asked: StateRange) {
    const states = range(asked.end - asked.first).map((at) => ({
      state: asked.first + at,
      links: asked.toward?.links ?? Int32Array.of(0, asked.first + 1),
      origin: nameOf(asked),
      whySplit: broken.includes(nameOf(asked)) ? "split" : undefined,
    }));
    return { last: Promise.resolve(states.at(-1)), states: () => states, cancel() {} };
  }
  const options = { cycle: false, maxNewLinks: null };
  const found = [];
  for await (const { state, origin } of planSegments({
    problem,
    options,
    cuts: [0, 3, 6],
    start,
    onOpenJoin() {},
    onUncut() {},
  })) {
    expect(state).toBe(found.push(origin) - 1);
  }
  return [...new Set(found)];
}

test("a segment whose join breaks a rule is planned without it", async () => {
  expect(await origins([])).toEqual(["0-1", "1-4 joins", "4-7 joins", "7-9"]);
  expect(await origins(["1-4 joins"])).toEqual(["0-1", "1-4", "4-7 joins", "7-9"]);
});

test.each([[["4-7 joins", "4-7"]], [["7-9"]]])(
  "where %s break a rule, the span is planned without cuts",
  async (broken) => {
    expect(await origins(broken)).toEqual(["0-9"]);
  },
);
