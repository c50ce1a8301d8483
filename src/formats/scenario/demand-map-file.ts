import type { DemandMap } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { DELIMITERS, decimalMarkOf, splitDelimited } from "../input/delimited.js";
import { parseNumber } from "../input/number.js";
import { isRaster, parseRaster } from "../input/raster.js";
import { Layout, TableRow } from "../input/row.js";
import { quote, readText } from "../input/text.js";
import { widthOf } from "../sites/columns.js";
import { refuseLabels } from "./demand-map/labels.js";
import { pointsMap } from "./demand-map/points.js";
import { demandMapOf } from "./demand-map/resample.js";

const MAX_GRID_BYTES = 32 * 2 ** 20;
/** Leaves room for products of two levels, summed over every pair, in single precision. */
const MAX_LEVEL = 1e15;
/** A spreadsheet's error cells start with `#` too. */
const COMMENT = /^\s*#(?!N\/A|[A-Z/0]+[!?]|#+[,;\t])/;
/** A row of these is damaged data, not a title to skip. */
const FAILED_NUMBER = /^(nan|n\/?a|null|-?inf(inity)?|-|#.*)$/i;

type Warn = (text: string) => void;

export async function readDemandMap(path: string, warn?: Warn): Promise<DemandMap> {
  return parseDemandMap(await readText(path, MAX_GRID_BYTES), path, warn);
}

/** An ESRI ASCII grid, a list of points, or bare rows of levels for the whole Earth. */
export function parseDemandMap(text: string, source: string, warn: Warn = () => {}): DemandMap {
  const grid = isRaster(text)
    ? rasterMap(text, source, warn)
    : (pointsMap(text, source, warn) ?? bareMap(text, source, warn));
  if (grid.some((row) => row.some((level) => level > 0))) return grid;
  throw new InputError(`${source}: every level is 0, which leaves no demand to plan for. Raise some, or use uniform.`);
}

function rasterMap(text: string, source: string, warn: Warn): DemandMap {
  const raster = parseRaster(text, source);
  for (const warning of raster.warnings) warn(warning);
  return demandMapOf(raster);
}

/** Lines above the levels that hold no number are a title, and `#` starts a comment line. */
function bareMap(written: string, source: string, warn: Warn): DemandMap {
  const text = written.split("\n").map((line) => (COMMENT.test(line) ? "" : line));
  const lastLine = text.findLast((line) => /\d/.test(line))?.trim() ?? "";
  const delimiter = DELIMITERS.find((candidate) => lastLine.includes(candidate));
  const delimited = delimiter ? text : text.map((line) => line.trim().replace(/\s+/g, "\t"));
  const all = splitDelimited(delimited.join("\n"), source, delimiter ?? "\t");
  const first = all.findIndex(({ cells }) => mostlyNumbers(cells));
  if (first < 0) {
    const seen = written.trim() ? `starts ${quote(written)}` : "is empty";
    throw new InputError(`${source}: a demand grid is rows of numbers, but the file ${seen}.`);
  }

  const lines = all.slice(first);
  refuseLabels(lines, delimiter ? all[first - 1] : undefined, source, warn);
  const columns = Array.from({ length: widthOf(lines[0].cells) }, (_, index) => `column ${index + 1}`);
  const layout = new Layout(source, columns, decimalMarkOf(lines, delimiter ?? "\t"));
  return lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    if (widthOf(cells) === columns.length) return columns.map((column) => levelAt(row, column));
    throw row.error(`this row has ${widthOf(cells)} levels, but line ${lines[0].line} has ${columns.length}.`);
  });
}

function mostlyNumbers(cells: string[]): boolean {
  const filled = cells.filter(Boolean);
  return filled.filter((cell) => parseNumber(cell) !== null || FAILED_NUMBER.test(cell)).length >= filled.length / 2;
}

function levelAt(row: TableRow, column: string): number {
  const level = row.number(column);
  if (level >= 0 && level <= MAX_LEVEL) return level;
  throw row.error(`${column} is ${level}, but a level must be 0 to ${MAX_LEVEL.toExponential()}. Remove any labels.`);
}
