// A sweep's results, one case to a row: for a person, as CSV and as JSON.

import type { LoadedScenario } from "../../formats/scenario/load.js";
import { counted, lasting, utc } from "../../metrics/format.js";
import type { Metrics } from "../../metrics/measure.js";
import type { StoredMetrics } from "../../metrics/stored-values.js";
import { capacityUnitOf, type KeyedTables, planTables } from "../../metrics/tables.js";
import { filledOut, metricCells } from "../plan-row.js";
import { factorsOf } from "./factors.js";
import type { SweepRow } from "./rows.js";

export interface Sweep {
  name: string;
  /** What every case shares. */
  facts: string[];
  capacityUnit: string;
  rows: SweepRow[];
  warnings: string[];
}

function differenceCautions(rows: SweepRow[]): string[] {
  const valid = rows.filter(({ columns }) => columns.status === "ok");
  return [
    new Set(rows.map(({ columns }) => columns.satellites)).size > 1 &&
      "The cases differ in their number of satellites. Every pair of satellites has demand, so more of them carry more load.",
    new Set(valid.map(({ metrics }) => metrics.ground_unserved_share)).size > 1 &&
      "The cases serve different shares of the demand between sites, and their measures cover only what is served.",
  ].filter((text) => text !== false);
}

export function sweepOf({ scenario, problem }: LoadedScenario, rows: SweepRow[], warnings: string[]): Sweep {
  const { states, stateS } = problem.span;
  const counts = rows.map(({ columns }) => columns.satellites);
  const fewest = Math.min(...counts);
  const most = Math.max(...counts);
  const facts = [
    (fewest < most ? `${fewest.toLocaleString("en-US")} to ` : "") + counted(most, "satellite"),
    `${counted(states, "state")} of ${lasting(stateS)}`,
    `from ${utc(problem.constellation.startMs)}`,
    ...(rows[0].columns.routing ? ["tuned link weights"] : []),
  ];
  return {
    name: scenario.name,
    facts,
    capacityUnit: capacityUnitOf(problem),
    rows,
    warnings: [...warnings, ...differenceCautions(rows)],
  };
}

/** Every row has every key. The reason comes last, as it is long. */
export function sweepRecords({ rows }: Sweep): StoredMetrics[] {
  const records = filledOut(
    rows.map(({ columns: { reason, link_gbps, gateways, ...columns }, metrics, steering }) => ({
      ...columns,
      ...metricCells(metrics),
      ...(link_gbps && { link_gbps }),
      ...(gateways && { gateways }),
      ...steering,
    })),
  );
  return records.map((record, at) => ({ ...record, reason: rows[at].columns.reason }));
}

/** Only what differs between the cases, and the main measures. */
export function sweepTables({ rows, capacityUnit }: Sweep): KeyedTables {
  const factors = factorsOf(rows);
  const cases = rows.map((row) => ({
    cells: [...factors.map(({ of }) => String(of(row))), row.columns.status],
    metrics: row.metrics,
  }));
  return planTables([...factors.map(({ title }) => title), "Status"], cases, capacityUnit);
}

/** A figure's data: each case that is drawn, by what sets it apart, and then these cells. */
export function caseRows(rows: SweepRow[], cellsOf: (metrics: Metrics) => Metrics): StoredMetrics[] {
  const factors = factorsOf(rows);
  return rows
    .filter(({ columns }) => columns.status === "ok")
    .map((row) => ({
      ...Object.fromEntries(factors.map(({ title, of }) => [title, of(row)])),
      ...cellsOf(row.metrics),
    }));
}

const MAX_NAMED = 3;

function namesOf(rows: SweepRow[]): string {
  const names = rows.slice(0, MAX_NAMED).map(({ columns }) => columns.case);
  return names.join(", ") + (rows.length > MAX_NAMED ? ` and ${rows.length - MAX_NAMED} more` : "");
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
