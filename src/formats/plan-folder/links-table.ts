import type { LinkRun } from "../../planning/link-runs.js";
import type { Row } from "../../planning/plan.js";
import { csvLine } from "../exports/csv.js";
import { readTable } from "../input/table.js";

const COLUMNS = ["a", "b", "first_state", "last_state"];

export function* linkLines(runs: Iterable<LinkRun>): Generator<string> {
  yield csvLine(COLUMNS);
  for (const { a, b, firstState, lastState } of runs) yield csvLine([a, b, firstState, lastState]);
}

export async function readLinks(path: string): Promise<Row<LinkRun>[]> {
  return (await readTable(path, COLUMNS)).map((row) => ({
    line: row.line,
    a: row.integer("a"),
    b: row.integer("b"),
    firstState: row.integer("first_state"),
    lastState: row.integer("last_state"),
  }));
}
