import type { LinkRules, Span } from "../../../model/rules.js";
import type { Row, StateRecord } from "../../../planning/plan.js";
import type { Outcome, PlannedState } from "../../../planning/planned-state.js";
import { readTable, type TableRow } from "../../input/table.js";
import { csvLine, fixedCell, secondsCell } from "../../output/csv.js";

export const loadCell = (load: number): string => String(Number(load.toPrecision(7)));
export const kmCell = (km: number): string => fixedCell(km, 3);

const OUTCOME = ["links_added", "links_removed", "max_load", "max_path_km", "mean_path_km", "unreachable_pairs"];
const REQUIRED = ["state", "start_s", "end_s", "links", ...OUTCOME];
const BOUNDS = ["bound_max_load", "bound_max_path_km"];
const GRID = [...OUTCOME, "max_link_km"].map((column) => `grid_${column}`);

const CHANGE = ["change_max_load", "terminal_lost_s"];
const CAPACITY = ["max_utilisation", "least_residual_gbps"];

type Extras = Pick<LinkRules, "setupS" | "capacity">;

export function statesHeader({ setupS, capacity }: Extras): string {
  return csvLine([
    ...[...REQUIRED, "max_link_km", ...BOUNDS, ...GRID],
    ...(setupS === undefined ? [] : CHANGE),
    ...(capacity ? [...CAPACITY, ...CAPACITY.map((column) => `grid_${column}`)] : []),
  ]);
}

function capacityCells({ stats }: Outcome): string[] {
  return [stats.maxUtilisation, stats.leastResidualGbps].map((value) => (value === undefined ? "" : loadCell(value)));
}

function outcomeCells({ linksAdded, linksRemoved, stats }: Outcome): (string | number)[] {
  return [
    linksAdded,
    linksRemoved,
    loadCell(stats.maxLoad),
    kmCell(stats.maxPathKm),
    kmCell(stats.meanPathKm),
    stats.unreachablePairs,
    kmCell(stats.maxLinkKm),
  ];
}

export function stateLine(planned: PlannedState, { stateS }: Span, { setupS, capacity }: Extras = {}): string {
  const { state, links, bounds, grid, change } = planned;
  const changeCells = change ? [loadCell(change.maxLoad), secondsCell(change.terminalLostS)] : ["", ""];
  return csvLine([
    state,
    secondsCell(state * stateS),
    secondsCell((state + 1) * stateS),
    links.length / 2,
    ...outcomeCells(planned),
    loadCell(bounds.maxLoad),
    kmCell(bounds.maxPathKm),
    ...outcomeCells(grid),
    ...(setupS === undefined ? [] : changeCells),
    ...(capacity ? [planned, grid].flatMap(capacityCells) : []),
  ]);
}

const filled = (row: TableRow, column: string): boolean => row.text(column) !== "";

function outcomeOf<Km extends number | null>(row: TableRow, prefix: string, maxLinkKm: Km) {
  return {
    linksAdded: row.integer(`${prefix}links_added`),
    linksRemoved: row.integer(`${prefix}links_removed`),
    stats: {
      maxLoad: row.number(`${prefix}max_load`),
      maxPathKm: row.number(`${prefix}max_path_km`),
      meanPathKm: row.number(`${prefix}mean_path_km`),
      unreachablePairs: row.integer(`${prefix}unreachable_pairs`),
      maxLinkKm,
      ...(filled(row, `${prefix}max_utilisation`) && { maxUtilisation: row.number(`${prefix}max_utilisation`) }),
      ...(filled(row, `${prefix}least_residual_gbps`) && {
        leastResidualGbps: row.number(`${prefix}least_residual_gbps`),
      }),
    },
  };
}

export async function readStates(path: string): Promise<Row<StateRecord>[]> {
  return (await readTable(path, REQUIRED)).map((row) => {
    const has = (...columns: string[]) => columns.every((column) => filled(row, column));
    return {
      line: row.line,
      state: row.integer("state"),
      startS: row.number("start_s"),
      endS: row.number("end_s"),
      linkCount: row.integer("links"),
      ...outcomeOf(row, "", has("max_link_km") ? row.number("max_link_km") : null),
      bounds: has(...BOUNDS)
        ? { maxLoad: row.number("bound_max_load"), maxPathKm: row.number("bound_max_path_km") }
        : null,
      grid: has(...GRID) ? outcomeOf(row, "grid_", row.number("grid_max_link_km")) : null,
      ...(has(...CHANGE) && {
        change: { maxLoad: row.number("change_max_load"), terminalLostS: row.number("terminal_lost_s") },
      }),
    };
  });
}
