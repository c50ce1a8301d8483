import { expect, test } from "vitest";
import { suggest } from "../../../src/formats/input/suggest.js";

const LONG_NAME = "Krung Thep Mahanakhon Amon Rattanakosin Mahinthara";
const KNOWN = ["terminals", "altitude_km", "kitten", LONG_NAME];

test.each([
  ["Terminls", "terminals"],
  ["sitten", "kitten"],
  ["sittin", "kitten"],
  ["sattin", null],
  ["alt", "altitude_km"],
  ["altitude_miles", "altitude_km"],
  ["Krung Tep Mahanakon Amon Ratanakosin Mahintara", LONG_NAME],
  ["", null],
])("%j suggests %j", (written, meant) => {
  expect(suggest(written, KNOWN)).toBe(meant);
});

test("nothing is suggested from an empty list", () => {
  expect(suggest("terminals", [])).toBeNull();
});
