import type { Plan } from "../../planning/plan.js";
import type { PlannedState } from "../../planning/planned-state.js";
import { csvLine } from "../exports/csv.js";
import { readTable } from "../input/table.js";
import { kmCell, loadCell } from "./states-table.js";

const COLUMNS = ["state", "max_load", "max_path_km", "chosen"];

export function frontsHeader(withUtilisation: boolean): string {
  return csvLine(withUtilisation ? [...COLUMNS, "max_utilisation"] : COLUMNS);
}

export function frontLines({ state, front }: PlannedState): string[] {
  return front.map((point) =>
    csvLine([
      state,
      loadCell(point.maxLoad),
      kmCell(point.maxPathKm),
      point.chosen ? 1 : 0,
      ...(point.maxUtilisation === undefined ? [] : [loadCell(point.maxUtilisation)]),
    ]),
  );
}

export async function readFronts(path: string): Promise<Plan["fronts"]> {
  return (await readTable(path, COLUMNS)).map((row) => {
    const chosen = row.integer("chosen");
    if (chosen !== 0 && chosen !== 1) throw row.error(`chosen is ${chosen}, but must be 1 or 0.`);
    return {
      line: row.line,
      state: row.integer("state"),
      maxLoad: row.number("max_load"),
      maxPathKm: row.number("max_path_km"),
      chosen: chosen === 1,
      ...(row.text("max_utilisation") !== "" && { maxUtilisation: row.number("max_utilisation") }),
    };
  });
}
