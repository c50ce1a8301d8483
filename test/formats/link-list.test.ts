import { expect, test } from "vitest";
import { parseLinkList } from "../../src/formats/link-list/parse.js";
import { fitLinks } from "../../src/formats/link-list/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";

const { problem } = await loadScenario("paper", { states: 3 });
const read = (text: string) => fitLinks(parseLinkList(text, "list", 60), problem, "list");
const runsOf = (text: string) =>
  read(text).runs.map(({ a, b, firstState, lastState }) => [a, b, firstState, lastState]);
const HEADER = "a,b,first_state,last_state\n";

test.each([
  ["Hypatia's", "0 1\n1 19\n"],
  ["SNS3's", "2\n0 1\n1 19"],
  ["a hand-made one", "My links\n\n 19\t1  # the long one\n\n0,1\n"],
  ["a spreadsheet's", 'source;target\n"0";"1"\n1;19;;\n'],
  ["a table of ends", "B,A\n1,0\n19,1\n"],
  ["NetworkX's", "0 1 {}\n1 19 {}\n"],
  ["a report's", "node1  node2  start_state  end_state\n0  1  0  2\n1  19  0  2\n"],
  ["a timed", "sat_a,sat_b,start_s,end_s\n0,1,0,180\n1,19,0,180\n"],
  ["ours", `${HEADER}0,1,0,2\n1,19,0,2\n`],
])("%s list gives the same links", (_, text) => {
  expect(runsOf(text)).toEqual([
    [0, 1, 0, 2],
    [1, 19, 0, 2],
  ]);
  expect(read(text).warnings).toEqual([]);
});

test.each(["state,a,b\n0,0,1\n2,1,19\n", "time_s,src,dst\n0,0,1\n120,1,19\n"])("%j lists each state", (text) => {
  expect(runsOf(text)).toEqual([
    [0, 1, 0, 0],
    [1, 19, 2, 2],
  ]);
});

test.each([
  ["km,a,b\n2000,0,1\n", 'the column "km" is not used'],
  ["0,1,1234.5\n", "column 3 is not used"],
  ["0;1;1234,5\n", "column 3 is not used"],
  ["0 1 {'weight': 7, 'kind': 'x'}\n", 'the keys "weight", "kind" are not used'],
])("what %j holds besides is named", (text, warning) => {
  expect(runsOf(text)).toEqual([[0, 1, 0, 2]]);
  expect(read(text).warnings).toEqual([expect.stringContaining(warning)]);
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
  ["a,b,start,end\n0,1,0,2\n", /line 1: start does not make plain when/],
  ["a,b,start_state\n0,1,0\n", /line 1: the header lacks last_state/],
  ["a,b,time_s\n0,1,45\n", /line 2: time_s is 45, but links change only between states/],
  ["0 0 1\n1 0 1\n", /not plain what these 3 columns hold/],
  ["0 1 0\n0 1 1\n", /not plain what these 3 columns hold/],
  ["0 1 0 2\n1 2 0 2\n", /not plain what these 4 columns hold/],
  ["when p q\n0 1 2\n", /not plain what these 3 columns hold/],
  ["0 1 {'start': 3}\n", /the key start may say when/],
  [`${HEADER}0,1,2,1\n`, /first_state 2 is after last_state 1/],
  [`${HEADER}0,1,-1,2\n`, /there is no state -1; states run from 0\./],
  [`${HEADER}0,1,0,1\n`, /Add `states` 2/],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));
