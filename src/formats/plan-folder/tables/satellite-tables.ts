import { InputError } from "../../../model/errors.js";
import type { Place, Satellite, Shell } from "../../../orbits/constellation.js";
import type { Plan } from "../../../planning/plan.js";
import { readTable, type TableRow } from "../../input/table.js";
import { csvLine, textCell, unguardText } from "../../output/csv.js";

const PLACE = ["shell", "plane", "slot"];
const SATELLITE = ["index", "id", "name", ...PLACE];
const EXCLUDED = ["id", "name", "reason"];

const textOf = (row: TableRow, column: string) => unguardText(row.text(column));

export function satelliteLines(satellites: Satellite[]): string[] {
  const rows = satellites.map(({ id, name, place }, index) => [
    index,
    textCell(id),
    textCell(name),
    ...(place ? [place.shell, place.plane, place.slot] : ["", "", ""]),
  ]);
  return [SATELLITE, ...rows].map(csvLine);
}

export function excludedLines(excluded: Plan["excluded"]): string[] {
  return [EXCLUDED, ...excluded.map(({ id, name, reason }) => [id, name, reason].map(textCell))].map(csvLine);
}

function indexIn(row: TableRow, column: string, count: number): number {
  const value = row.integer(column);
  if (value >= 0 && value < count) return value;
  throw row.error(`${column} is ${value}, but the plan has ${count}, numbered from 0.`);
}

function placeOf(row: TableRow, shells: Shell[], count: number): Place | null {
  if (PLACE.every((column) => row.text(column) === "")) return null;
  const shell = indexIn(row, "shell", shells.length);
  return { shell, plane: indexIn(row, "plane", shells[shell].planes), slot: indexIn(row, "slot", count) };
}

function checkSlots(placed: [Place, TableRow][]): void {
  const nextSlot = new Map<string, number>();
  for (const [{ shell, plane, slot }, row] of placed.sort(([x], [y]) => x.slot - y.slot)) {
    const key = `shell ${shell}, plane ${plane}`;
    if (slot !== (nextSlot.get(key) ?? 0)) {
      throw row.error(`slot is ${slot}, but the slots of ${key} must count from 0 with no gap or repeat.`);
    }
    nextSlot.set(key, slot + 1);
  }
}

/** The `count` satellites in index order, however the rows were sorted. */
export async function readSatellites(path: string, shells: Shell[], count: number): Promise<Satellite[]> {
  const satellites = new Array<Satellite>(count);
  const placed: [Place, TableRow][] = [];
  for (const row of await readTable(path, SATELLITE)) {
    const index = indexIn(row, "index", count);
    if (satellites[index]) throw row.error(`index ${index} appears twice. Keep one row for each satellite.`);
    const place = placeOf(row, shells, count);
    if (place) placed.push([place, row]);
    satellites[index] = { id: textOf(row, "id"), name: textOf(row, "name"), place };
  }
  // Unlike indexOf, findIndex visits holes.
  const missing = satellites.findIndex((satellite) => !satellite);
  if (missing >= 0)
    throw new InputError(`${path}: there is no row for index ${missing}. The plan has ${count} satellites.`);
  checkSlots(placed);
  return satellites;
}

export async function readExcluded(path: string): Promise<Plan["excluded"]> {
  return (await readTable(path, EXCLUDED)).map((row) => ({
    id: textOf(row, "id"),
    name: textOf(row, "name"),
    reason: textOf(row, "reason"),
  }));
}
