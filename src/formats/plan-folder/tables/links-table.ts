import type { LinkRun } from "../../../links/link-runs.js";
import type { Row } from "../../../planning/plan.js";
import { parseTable, type TableRow } from "../../input/table.js";
import { readText } from "../../input/text.js";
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

/**
 * Blanks the rows of other states, so that a long plan's need not be parsed and the rest keep their line numbers.
 * Any row that is not just as it was written stays.
 */
function withoutOtherStates(text: string, state: number): string {
  if (!text.startsWith(LINK_COLUMNS.join(","))) return text;
  return text.replace(/^\d+,\d+,(\d+),(\d+)(,\d*,\d*)?$/gm, (row, first, last) => {
    const isElsewhere = Number(first) <= Number(last) && (Number(last) < state || Number(first) > state);
    return isElsewhere ? "" : row;
  });
}

/** With a `state`, rows of other states may be left out. */
export async function readLinks(path: string, state?: number): Promise<Row<LinkRun>[]> {
  const text = await readText(path);
  return parseTable(state === undefined ? text : withoutOtherStates(text, state), path, LINK_COLUMNS).map(linkRunOf);
}
