// A sweep's results, one case to a row: for a person, as CSV and as JSON.

import type { LoadedScenario } from "../../formats/scenario/load.js";
import { UNLIMITED } from "../../formats/sites/scores-table.js";
import { csvOf } from "../compare/plan-table.js";
import { counted, lasting, tabular, utc } from "../quantities.js";
import { factorsOf, figureOf, resultsOf } from "./factors.js";
import type { SweepRow } from "./rows.js";

export interface Sweep {
  name: string;
  /** What every case shares. */
  facts: string[];
  rows: SweepRow[];
  warnings: string[];
}

export function sweepKey({ rows }: Sweep): string {
  const except = rows.some(({ figures }) => "ground_throughput" in figures) ? ", except for throughput" : "";
  return `Figures are means over the states. Lower is better${except}.`;
}

function cautionsOf(rows: SweepRow[]): string[] {
  const differ = (of: (row: SweepRow) => unknown) => new Set(rows.map(of)).size > 1;
  const served = rows
    .filter(({ columns }) => columns.status === "ok")
    .map(({ figures }) => figures.ground_unserved_share);
  return [
    differ(({ columns }) => columns.satellites) &&
      "The cases differ in their number of satellites. Every pair of satellites has demand, so more of them carry more load.",
    new Set(served).size > 1 &&
      "The cases serve different shares of the ground demand, and their ground figures cover only what is served.",
  ].filter((text) => text !== false);
}

export function sweepOf({ scenario, problem }: LoadedScenario, rows: SweepRow[], warnings: string[]): Sweep {
  const { states, stateS } = problem.span;
  const counts = rows.map(({ columns }) => columns.satellites);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const facts = [
    (fewest < most ? `${fewest.toLocaleString("en-US")} to ` : "") + counted(most, "satellite"),
    `${counted(states, "state")} of ${lasting(stateS)}`,
    `from ${utc(problem.constellation.startMs)}`,
  ];
  return { name: scenario.name, facts, rows, warnings: [...warnings, ...cautionsOf(rows)] };
}

/** Every row has every key. The reason comes last, as it is long. */
export function sweepRecords({ rows }: Sweep): Record<string, string | number | null>[] {
  const blanks = Object.fromEntries(rows.flatMap(({ figures }) => Object.keys(figures).map((key) => [key, null])));
  return rows.map(({ columns: { reason, ...columns }, figures }) => ({ ...columns, ...blanks, ...figures, reason }));
}

export const sweepCsv = (sweep: Sweep): string => csvOf(sweepRecords(sweep));

/** With its header. It has only what differs between the cases, and the main figures. */
export function readableSweep({ rows }: Sweep): string[][] {
  const [factors, results] = [factorsOf(rows), resultsOf(rows)];
  const cell = (value: number | null) => (value === null ? "-" : value === Infinity ? UNLIMITED : tabular(value));
  return [
    [...factors.map(({ title }) => title), ...results.map(({ heading }) => heading), "Status"],
    ...rows.map((row) => [
      ...factors.map(({ of }) => String(of(row))),
      ...results.map(({ key }) => cell(figureOf(row, key))),
      row.columns.status,
    ]),
  ];
}

const MAX_NAMED = 3;

export function namesOf(rows: SweepRow[]): string {
  const more = rows.length > MAX_NAMED ? ` and ${rows.length - MAX_NAMED} more` : "";
  return (
    rows
      .slice(0, MAX_NAMED)
      .map(({ columns }) => columns.case)
      .join(", ") + more
  );
}

/** The rows that share each key, in the order that the keys first come. */
export function groupedBy<Key>(rows: SweepRow[], keyOf: (row: SweepRow) => Key): [Key, SweepRow[]][] {
  const groups = new Map<Key, SweepRow[]>();
  for (const row of rows) groups.get(keyOf(row))?.push(row) ?? groups.set(keyOf(row), [row]);
  return [...groups];
}

/** Each reason once, after the cases that have it. */
export function reasonsOf({ rows }: Sweep): [cases: string, reason: string][] {
  return groupedBy(rows, ({ columns }) => columns.reason).flatMap(([reason, group]) =>
    reason === null ? [] : [[namesOf(group), reason]],
  );
}
