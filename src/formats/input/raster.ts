// ESRI ASCII grids in degrees of longitude and latitude, as GDAL, QGIS and ArcGIS write them.
import { InputError } from "../../model/errors.js";
import { parseNumber } from "./number.js";
import { type Extent, type RasterLine, readRasterHeader } from "./raster-header.js";
import { quote } from "./text.js";

export { isRaster } from "./raster-header.js";

/** Leaves room for products of two values, summed over every pair. */
const MAX_VALUE = 1e15;
/** A header may round a no-data value, such as the lowest single-precision number, that the body writes in full. */
const NO_DATA_ROUNDING = 1e-5;

export interface Raster extends Extent {
  /** Rows from the north, each from the west. None is negative, and a cell with no data is 0. */
  values: Float64Array;
}

export function parseRaster(text: string, source: string): Raster & { warnings: string[] } {
  const lines = text
    .split("\n")
    .map((written, index) => ({
      line: index + 1,
      cells: written
        .split("#", 1)[0]
        .split(/[\s;]+/)
        .filter(Boolean),
    }))
    .filter(({ cells }) => cells.length > 0);
  const { extent, noData, body, warnings } = readRasterHeader(lines, source);
  checkShape(body, extent, source);
  const values = new Float64Array(extent.rows * extent.columns);
  const tolerance = Math.abs(noData) > MAX_VALUE ? NO_DATA_ROUNDING * Math.abs(noData) : 0;
  let at = 0;
  for (const { line, cells } of body) {
    for (const [column, cell] of cells.entries()) {
      const value = parseNumber(cell);
      if (value === null ? /^-?nan$/i.test(cell) : Math.abs(value - noData) <= tolerance) at++;
      else if (value !== null && value >= 0 && value <= MAX_VALUE) values[at++] = value;
      else {
        throw new InputError(
          `${source}, line ${line}: value ${column + 1} is ${quote(cell)}, but must be 0 to ${MAX_VALUE.toExponential()}. ` +
            "If it stands for no data, give it as NODATA_value in the header.",
        );
      }
    }
  }
  return { ...extent, values, warnings };
}

/** The format lets a row run over several lines, so lines are held to the header only where each is plainly a row. */
function checkShape(body: RasterLine[], { rows, columns }: Extent, source: string): void {
  const header = `the header says ${rows} rows (nrows) of ${columns} values (ncols)`;
  const remedy = "Correct the header or, if the file was cut short, download it again.";
  const count = body.reduce((sum, { cells }) => sum + cells.length, 0);
  const width = body[0]?.cells.length;
  const odd = body.find(({ cells }) => cells.length !== columns);
  const isSwapped = body.length === columns && body.every(({ cells }) => cells.length === rows);
  if (odd && (body.length === rows || isSwapped || (width === columns && count !== rows * columns))) {
    throw new InputError(
      `${source}, line ${odd.line}: this row has ${odd.cells.length} values, but ${header}. ${remedy}`,
    );
  }
  if (count === rows * columns) return;
  throw new InputError(`${source}: ${header}, but ${count} values follow in ${body.length} lines. ${remedy}`);
}

/** Each cell above 0, at its centre. Longitudes are from −180° to 180°. */
export function* rasterCells(raster: Raster): Generator<{ latitudeDeg: number; longitudeDeg: number; value: number }> {
  const { columns, northDeg, westDeg, cellHeightDeg, cellWidthDeg } = raster;
  for (const [at, value] of raster.values.entries()) {
    if (value === 0) continue;
    const latitudeDeg = Math.max(-90, Math.min(90, northDeg - (Math.floor(at / columns) + 0.5) * cellHeightDeg));
    const eastDeg = westDeg + ((at % columns) + 0.5) * cellWidthDeg;
    yield { latitudeDeg, longitudeDeg: eastDeg - 360 * Math.round(eastDeg / 360), value };
  }
}
