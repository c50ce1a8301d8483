import { InputError } from "../../model/errors.js";
import { parseNumber } from "./number.js";
import { quote } from "./text.js";
import { unusedWarnings } from "./unused.js";

/** The whole Earth at 0.25°, with a row and a column to spare. */
export const MAX_RASTER_CELLS = 1441 * 721;
const USUAL_NO_DATA = -9999;
const KEYS = "ncols nrows xllcorner yllcorner xllcenter yllcenter cellsize dx dy nodata_value".split(" ");

export interface Extent {
  columns: number;
  rows: number;
  /** The outer edges of the first column and of the first row. */
  westDeg: number;
  northDeg: number;
  cellWidthDeg: number;
  cellHeightDeg: number;
}

export interface RasterLine {
  line: number;
  cells: string[];
}

export const isRaster = (text: string): boolean =>
  /^[ \t]{0,80}n(cols|rows)[ \t]+\S+[ \t]*$/im.test(text.slice(0, 2000));

export function readRasterHeader(lines: RasterLine[], source: string) {
  const end = lines.findIndex(({ cells }) => /^([-+.\d]|nan$)/i.test(cells[0]));
  const header = end < 0 ? lines : lines.slice(0, end);
  const keyOf = ({ cells }: RasterLine) =>
    cells[0]
      .toLowerCase()
      .replace("centre", "center")
      .replace(/^nodata$/, "nodata_value");
  const has = (key: string) => header.some((line) => keyOf(line) === key);
  function number(key: string, expected = "a number", fits = (_: number) => true): number {
    const [found, again] = header.filter((line) => keyOf(line) === key);
    if (!found) throw new InputError(`${source}: the header of this ESRI ASCII grid lacks ${key}. Add it.`);
    if (again) throw new InputError(`${source}, line ${again.line}: the header has ${key} twice. Remove one.`);
    const text = found.cells.slice(1).join(" ");
    const value = key === "nodata_value" && /^-?nan$/i.test(text) ? Number.NaN : parseNumber(text);
    if (value !== null && fits(value)) return value;
    throw new InputError(`${source}, line ${found.line}: ${key} is ${quote(text)}, but must be ${expected}.`);
  }

  const [columns, rows] = ["ncols", "nrows"].map((key) =>
    number(key, "a whole number above 0", (count) => Number.isInteger(count) && count > 0),
  );
  const [cellWidthDeg, cellHeightDeg] = ["dx", "dy"].map((key) =>
    number(has(key) ? key : "cellsize", "above 0", (size) => size > 0),
  );
  const edge = (axis: string, size: number) =>
    has(`${axis}llcenter`) ? number(`${axis}llcenter`) - size / 2 : number(`${axis}llcorner`);
  const westDeg = edge("x", cellWidthDeg);
  const northDeg = edge("y", cellHeightDeg) + rows * cellHeightDeg;
  const extent = { columns, rows, westDeg, northDeg, cellWidthDeg, cellHeightDeg };
  checkExtent(extent, source);
  const unused = header.filter((line) => !KEYS.includes(keyOf(line))).map(({ cells }) => cells[0]);
  return {
    extent,
    noData: has("nodata_value") ? number("nodata_value") : USUAL_NO_DATA,
    body: lines.slice(header.length),
    warnings: unusedWarnings(source, "key", unused),
  };
}

/** Cells may be centred on a pole, or on both sides of the same meridian. */
function checkExtent({ columns, rows, westDeg, northDeg, cellWidthDeg, cellHeightDeg }: Extent, source: string): void {
  const eastDeg = westDeg + columns * cellWidthDeg;
  const southDeg = northDeg - rows * cellHeightDeg;
  const fits =
    Math.max(northDeg, -southDeg) <= 90.001 + Math.min(cellHeightDeg, 180) / 2 &&
    Math.max(eastDeg, -westDeg) <= 360.001 + cellWidthDeg &&
    eastDeg - westDeg <= 360.001 + Math.min(cellWidthDeg, 180);
  if (!fits) {
    throw new InputError(
      `${source}: by its header the grid runs from x ${westDeg} to ${eastDeg} and from y ${southDeg} to ${northDeg}, which ` +
        "are not degrees on the Earth. Correct the header, or reproject the grid with gdalwarp -t_srs EPSG:4326.",
    );
  }
  if (rows * columns <= MAX_RASTER_CELLS) return;
  throw new InputError(
    `${source}: ${columns} by ${rows} cells are more than the whole Earth has at 0.25°. Make them coarser, as with gdalwarp -tr 0.25 0.25 -r sum.`,
  );
}
