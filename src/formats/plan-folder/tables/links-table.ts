import type { LinkRun } from "../../../links/link-runs.js";
import type { Row } from "../../../planning/plan.js";
import { readTable, type TableRow } from "../../input/table.js";
import { csvLine } from "../../output/csv.js";

export const LINK_COLUMNS = ["a", "b", "first_state", "last_state"];
const TERMINALS = ["terminal_a", "terminal_b"];

export function* linkLines(runs: Iterable<LinkRun>, withTerminals = false): Generator<string> {
  yield csvLine(withTerminals ? [...LINK_COLUMNS, ...TERMINALS] : LINK_COLUMNS);
  for (const { a, b, firstState, lastState, terminals = ["", ""] } of runs) {
    yield csvLine([a, b, firstState, lastState, ...(withTerminals ? terminals : [])]);
  }
}

export function terminalsOf(row: TableRow): Pick<LinkRun, "terminals"> {
  if (TERMINALS.every((column) => row.text(column) === "")) return {};
  return { terminals: [row.integer("terminal_a"), row.integer("terminal_b")] };
}

export function linkRunOf(row: TableRow): Row<LinkRun> {
  return {
    line: row.line,
    a: row.integer("a"),
    b: row.integer("b"),
    firstState: row.integer("first_state"),
    lastState: row.integer("last_state"),
    ...terminalsOf(row),
  };
}

export async function readLinks(path: string): Promise<Row<LinkRun>[]> {
  return (await readTable(path, LINK_COLUMNS)).map(linkRunOf);
}
