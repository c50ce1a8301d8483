import { expect, test } from "vitest";
import { parseTime } from "../../../src/formats/input/date.js";

test.each([
  "2026-03-14T18:30:00Z",
  "2026-03-14T18:30:00.000000",
  "2026-03-14 18:30 UTC",
  "2026-03-15T00:00:00+05:30",
  "2026-03-14T10:30:00-0800",
  "2026-073T18:30:00",
  "2026/3/14 18:30",
  "14.03.2026 18:30:00,0",
  "14/03/2026 18:30",
  "3/14/2026 6:30:00 PM",
  "14 Mar 2026 18:30:00.000",
  "March 14, 2026 6:30 pm",
])("%s is read", (text) => {
  expect(parseTime(text)).toEqual({ unixMs: Date.UTC(2026, 2, 14, 18, 30) });
});

test("a date alone is midnight, and microseconds are kept", () => {
  expect(parseTime("2026-03-14")).toEqual({ unixMs: Date.UTC(2026, 2, 14) });
  expect(parseTime("2026-03-14T00:00:00.000250")).toEqual({ unixMs: Date.UTC(2026, 2, 14) + 0.25 });
});

test.each(["2026-02-30", "2025-366", "2026-03-14T25:00", "2026-03-14 18:30 EST", "soon", ""])(
  "%j is no time",
  (text) => {
    expect(parseTime(text)).toEqual({ fault: expect.stringMatching(/not a date/) });
  },
);

test("a date that reads two ways is not guessed", () => {
  expect(parseTime("01/02/2026")).toEqual({ fault: expect.stringMatching(/day or the month first/) });
});
