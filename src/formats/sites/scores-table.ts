// Two rows for each state, the plan's and the grid's: what `score --csv` prints, and what ground.csv holds.

import { GROUND_COLUMNS } from "../../analysis/score/ground-scores.js";
import type { Rescored, Scores } from "../../analysis/score/scores.js";
import { WIRINGS } from "../../analysis/score/wirings.js";
import type { GroundRow, Row } from "../../planning/plan.js";
import { readTable, type TableRow } from "../input/table.js";
import { quote } from "../input/text.js";
import { csvLine } from "../output/csv.js";

/** JSON has no infinity, and null already means that there is no value. */
export const UNLIMITED = "unlimited";

export function storedScores(scores: Scores): Record<string, number | string | null> {
  return Object.fromEntries(Object.entries(scores).map(([name, value]) => [name, storedScore(value)]));
}

/** Counts stay whole, and the rest keep the seven digits of the other tables. */
export function storedScore(value: number | null): number | string | null {
  if (value === Infinity) return UNLIMITED;
  return value === null || Number.isInteger(value) ? value : Number(value.toPrecision(7));
}

export function* scoresCsv({ columns, states }: Rescored): Generator<string> {
  yield csvLine(["state", "wiring", ...columns.map(({ name }) => name)]);
  for (const each of states) {
    for (const wiring of WIRINGS)
      yield csvLine([each.state, wiring, ...columns.map(({ name }) => storedScore(each[wiring][name]) ?? "")]);
  }
}

function scoreIn(row: TableRow, name: string): number | null {
  const text = row.text(name).toLowerCase();
  if (text === "") return null;
  return name === "throughput" && text === UNLIMITED ? Infinity : row.number(name);
}

export async function readGroundRows(path: string): Promise<Row<GroundRow>[]> {
  const names = GROUND_COLUMNS.map(({ name }) => name);
  return (await readTable(path, ["state", "wiring", ...names])).map((row) => {
    const wiring = WIRINGS.find((name) => name === row.text("wiring").toLowerCase());
    if (!wiring) throw row.error(`wiring is ${quote(row.text("wiring"))}, but must be ${WIRINGS.join(" or ")}.`);
    const scores = Object.fromEntries(names.map((name) => [name, scoreIn(row, name)]));
    return { line: row.line, state: row.integer("state"), wiring, scores };
  });
}
