import type { LinkRun } from "../../links/link-runs.js";
import { InputError } from "../../model/errors.js";
import type { Row } from "../../planning/plan.js";
import { role } from "../input/column.js";
import { findTables, type Table } from "../input/find-tables.js";
import { findPairColumns } from "../input/pair-columns.js";
import { quote } from "../input/text.js";
import { unusedColumnWarnings } from "../input/unused.js";
import { terminalsOf } from "../plan-folder/tables/links-table.js";
import { LINK_FORMS, parseEdgeList } from "./edge-list.js";
import { ALWAYS, statesReader } from "./states.js";

export interface LinkFile {
  /** As they are written. A link without states lasts until `Infinity`. */
  runs: Row<LinkRun>[];
  /** Whether the file says in which states its links are up. */
  hasStates: boolean;
  warnings: string[];
}

/** A table with a column for each end, such as our links.csv, or an edge list. `stateS` turns times into states. */
export function parseLinkList(text: string, source: string, stateS: number): LinkFile {
  const tables = findTables(text, source, (cells) => findPairColumns(cells) !== undefined && !/^[<{[]/.test(cells[0]));
  const { runs, warnings } =
    tables.length > 0
      ? {
          runs: tables.flatMap((table) => runsIn(table, stateS)),
          warnings: unusedColumnWarnings(tables.flatMap(({ rows }) => rows)),
        }
      : parseEdgeList(text, source);
  if (runs.length > 0) return { runs, hasStates: runs.some(({ lastState }) => lastState !== Infinity), warnings };
  const seen = text.trim() ? `starts ${quote(text)}` : "is empty";
  throw new InputError(`${source}: there are no links; the file ${seen}. Each line needs ${LINK_FORMS}.`);
}

function runsIn({ layout, rows }: Table, stateS: number): Row<LinkRun>[] {
  const [a, b] = (findPairColumns(layout.columns) ?? []).map((name) => layout.require(role([name])).name);
  const statesOf = statesReader(layout, stateS);
  return rows.map((row) => ({
    line: row.line,
    a: row.integer(a),
    b: row.integer(b),
    ...(statesOf ? statesOf(row) : ALWAYS),
    ...terminalsOf(row),
  }));
}
