import type { DemandMap } from "../../../model/demand.js";
import type { Raster } from "../../input/raster.js";
import type { Layout } from "../../input/row.js";
import { unusedColumnWarnings } from "../../input/unused.js";
import { amount, amountRole } from "../../sites/columns.js";
import { type Position, positionReader } from "../../sites/position-columns.js";
import { namedRows } from "../../sites/site-rows.js";
import { WEIGHT_NAMES } from "../../sites/sites-file.js";
import { evenStep } from "./labels.js";
import { demandMapOf } from "./resample.js";

const LEVEL = amountRole(["level", ...WEIGHT_NAMES, "value", "traffic", "density", "z"]);
/** As in the built-in map. A satellite takes the level of the cell under it, so finer cells would mostly be missed. */
const CELL_DEG = 15;

type Point = Position & { level: number };

/** Null for text that is no list of points. */
export function pointsMap(text: string, source: string, warn: (text: string) => void): DemandMap | null {
  const found = namedRows(text, source);
  if (!found) return null;
  const layouts = new Set(found.rows.map(({ layout }) => layout));
  const hasLevels = [...layouts].some((layout) => layout.find(LEVEL));
  const readerOf = (layout: Layout) => ({
    positionOf: positionReader(layout),
    column: hasLevels && layout.require(LEVEL),
  });
  const readers = new Map([...layouts].map((layout) => [layout, readerOf(layout)]));
  const points = found.rows.map((row): Point => {
    const { positionOf, column } = readers.get(row.layout) ?? readerOf(row.layout);
    return { ...positionOf(row), level: column ? amount(row, column.name) : 1 };
  });
  for (const warning of [...found.warnings, ...unusedColumnWarnings(found.rows)]) warn(warning);
  const raster = latticeOf(points);
  if (raster) return demandMapOf(raster);
  warn(
    `${source} lists ${points.length} points, ${hasLevels ? "whose levels are added up" : "which are counted"} in cells of ` +
      `${CELL_DEG}°. For traffic between the points themselves, give the file as demand.sites.`,
  );
  const map = Array.from({ length: 180 / CELL_DEG }, () => new Array<number>(360 / CELL_DEG).fill(0));
  for (const { latitudeDeg, longitudeDeg, level } of points) {
    const row = map[Math.min(map.length - 1, Math.floor((90 - latitudeDeg) / CELL_DEG))];
    row[Math.floor((longitudeDeg + 180) / CELL_DEG) % row.length] += level;
  }
  return map;
}

/** The raster whose cells have the points at their centres, if they fill one. */
function latticeOf(points: Point[]): Raster | null {
  const norths = [...new Set(points.map(({ latitudeDeg }) => latitudeDeg))].sort((a, b) => b - a);
  const easts = [...new Set(points.map(({ longitudeDeg }) => longitudeDeg))].sort((a, b) => a - b);
  const cellHeightDeg = -evenStep(norths);
  const cellWidthDeg = evenStep(easts);
  if (!cellHeightDeg || !cellWidthDeg || points.length !== norths.length * easts.length) return null;
  const values = new Float64Array(points.length);
  for (const { latitudeDeg, longitudeDeg, level } of points) {
    const row = Math.round((norths[0] - latitudeDeg) / cellHeightDeg);
    values[row * easts.length + Math.round((longitudeDeg - easts[0]) / cellWidthDeg)] += level;
  }
  const northDeg = norths[0] + cellHeightDeg / 2;
  const westDeg = easts[0] - cellWidthDeg / 2;
  return { rows: norths.length, columns: easts.length, northDeg, westDeg, cellHeightDeg, cellWidthDeg, values };
}
