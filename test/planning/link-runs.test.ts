import fc from "fast-check";
import { expect, test } from "vitest";
import { sortedLinks } from "../../src/links/link-list.js";
import { compareRuns, RunCollector, runsByState } from "../../src/links/link-runs.js";

const PAIRS = [0, 1, 2, 3].flatMap((a) => [1, 2, 3, 4].filter((b) => b > a).map((b) => [a, b]));

function runsOf(schedule: number[][][]) {
  const collector = new RunCollector(5);
  for (const links of schedule) collector.add(sortedLinks(links.flat()));
  return [...collector.runs()];
}

test("a link that is up, down and up again has two runs", () => {
  expect(runsOf([[[0, 1]], [[0, 1]], [], [[0, 1]]])).toEqual([
    { a: 0, b: 1, firstState: 0, lastState: 1 },
    { a: 0, b: 1, firstState: 3, lastState: 3 },
  ]);
});

test("runs are sorted, as long as they can be, and give the schedule back", () => {
  fc.assert(
    fc.property(fc.array(fc.subarray(PAIRS), { maxLength: 8 }), (schedule) => {
      const runs = runsOf(schedule);
      expect(runs).toEqual(runs.toSorted(compareRuns));
      for (const { a, b, lastState } of runs) expect(schedule[lastState + 1] ?? []).not.toContainEqual([a, b]);
      const replayed = [...runsByState(runs.toReversed(), schedule.length)];
      expect(replayed.map((up) => up.map(({ a, b }) => [a, b]))).toEqual(schedule);
    }),
    { seed: 1 },
  );
});
