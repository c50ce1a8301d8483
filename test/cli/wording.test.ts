import { expect, test } from "vitest";
import { progressText } from "../../src/cli/print/progress.js";
import { duration, ranges } from "../../src/cli/print/wording.js";

test("durations carry into the next unit", () => {
  expect([0.44, 9.96, 59.6, 3599.7].map(duration)).toEqual(["0.4 s", "10 s", "1 min 0 s", "1 h 0 min"]);
});

test("states are listed as ranges", () => {
  expect(ranges([0, 1, 2, 5, 7, 8])).toBe("0-2, 5, 7-8");
});

test("the time left follows from the pace so far", () => {
  expect(progressText(0.25, 30)).toBe("25%, about 1 min 30 s left");
  expect(progressText(0, 30)).toBe("0%");
});
