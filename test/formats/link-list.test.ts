import { expect, test } from "vitest";
import { parseLinkList } from "../../src/formats/link-list/parse.js";
import { fitLinks } from "../../src/formats/link-list/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";

const { problem } = await loadScenario("paper", { states: 3 });
const read = (text: string) => fitLinks(parseLinkList(text, "list"), problem, "list");
const runsOf = (text: string) =>
  read(text).runs.map(({ a, b, firstState, lastState }) => [a, b, firstState, lastState]);
const HEADER = "a,b,first_state,last_state\n";

test.each([
  ["Hypatia's", "0 1\n1 19\n"],
  ["SNS3's", "2\n0 1\n1 19"],
  ["a hand-made one", "My links\n\n 19\t1  # the long one\n\n0,1\n"],
  ["a spreadsheet's", 'source;target\n"0";"1"\n1;19;;\n'],
  ["a table of ends", "km,B,A\n2000,1,0\n2100,19,1\n"],
  ["ours", `${HEADER}0,1,0,2\n1,19,0,2\n`],
])("%s list gives the same links", (_, text) => {
  expect(runsOf(text)).toEqual([
    [0, 1, 0, 2],
    [1, 19, 0, 2],
  ]);
  expect(read(text).warnings).toEqual([]);
});

test("repeats are joined and later states are cut, each with a warning", () => {
  const text = `${HEADER}0,1,0,1\n1,0,1,9\n2,3,5,9\n`;
  expect(runsOf(text)).toEqual([[0, 1, 0, 2]]);
  expect(read(text).warnings).toEqual([
    expect.stringMatching(/line 3: .* listed already/),
    expect.stringMatching(/to state 9/),
  ]);
});

test.each([
  ["", /there are no links; the file is empty/],
  ["<html>Not found</html>", /no links; the file starts "<html>/],
  ["3\n0 1\n1 2\n", /line 1: this counts 3 links, but 2 follow/],
  ["0 1x\n1 2\n", /line 1: "0 1x" is not a link/],
  ["0 1\n1 2 3\n", /line 2: "1 2 3" is not a link/],
  ["0 1\n4 4\n", /line 2: satellite 4 is linked to itself/],
  ["1 2\n19 20\n", /line 2: there is no satellite 20.*count from 1/],
  ["state,a,b\n0,0,1\n", /line 2: state cannot say when/],
  [`${HEADER}0,1,2,1\n`, /first_state 2 is after last_state 1/],
  [`${HEADER}0,1,-1,2\n`, /there is no state -1; states run from 0\./],
  [`${HEADER}0,1,0,1\n`, /Add --states 2/],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));
