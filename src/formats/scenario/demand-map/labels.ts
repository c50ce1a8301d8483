// Rows of numbers that would pass for levels, but are coordinates or labels.
import { InputError } from "../../../model/errors.js";
import type { DelimitedLine } from "../../input/delimited.js";
import { parseNumber } from "../../input/number.js";
import { widthOf } from "../../sites/columns.js";

/** An edge that counts up this far is a numbering. */
const MIN_NUMBERED = 12;
const REMEDY =
  "Remove the labels, so that the rows start at 90° N and 180° W, or give an ESRI ASCII grid or a table of lat,lon,level.";

/** The step between three or more evenly spaced values, and 0 for any others. */
export function evenStep(values: number[]): number {
  const step = (values[values.length - 1] - values[0]) / (values.length - 1);
  const isEven = values.every((value, at) => Math.abs(value - values[0] - at * step) <= Math.abs(step) / 100);
  return values.length >= 3 && isEven ? step : 0;
}

/** Whether an edge, with or without its corner, counts up or steps through degrees, as the line beside it does not. */
function isLabels(edge: number[], beside: number[], maxDeg: number): boolean {
  return [0, 1].some((corner) => {
    const values = edge.slice(corner);
    const step = Math.abs(evenStep(values));
    const isNumbering = step === 1 && (values.length >= MIN_NUMBERED || (corner === 1 && Number.isNaN(edge[0])));
    const isDegrees = step * values.length >= maxDeg / 3 && values.every((value) => Math.abs(value) <= maxDeg);
    return isNumbering
      ? maxDeg === 360 || !evenStep(beside.slice(corner))
      : isDegrees && values.length > 3 && !evenStep(beside.slice(corner));
  });
}

function isPoints(rows: number[][]): boolean {
  const places = rows.map((row) => row.slice(0, 2));
  const fits = (north: number) =>
    places.every((place) => Math.abs(place[north]) <= 90 && Math.abs(place[1 - north]) <= 360);
  const isDegrees = places.flat().some((value) => Math.abs(value) > 10 && (value < 0 || !Number.isInteger(value)));
  return rows[0].length <= 3 && rows.length >= 2 && (fits(0) || fits(1)) && isDegrees;
}

/** `above` is the line of words over the first row of numbers, if there is one. */
export function refuseLabels(
  lines: DelimitedLine[],
  above: DelimitedLine | undefined,
  source: string,
  warn: (text: string) => void,
): void {
  const refuse = (line: number, text: string) => new InputError(`${source}, line ${line}: ${text}`);
  const rows = lines.map(({ cells }) => cells.slice(0, widthOf(cells)).map((cell) => parseNumber(cell) ?? Number.NaN));
  const [first, second] = [0, 1].map((column) => rows.map((row) => row[column]));
  if (isLabels(rows[0], rows[1] ?? [], 360))
    throw refuse(lines[0].line, `this row labels or numbers the columns. ${REMEDY}`);
  if (isPoints(rows)) {
    throw refuse(
      lines[0].line,
      "these rows look like points, not a grid of levels. Add a header such as lat,lon,level.",
    );
  }
  if (isLabels(first, second, 90))
    throw refuse(lines[0].line, `the first column labels or numbers the rows. ${REMEDY}`);
  if (!above || rows[0].length < 3 || widthOf(above.cells) !== rows[0].length) return;
  const numbers = above.cells.map((cell) => Number(/^\D*(\d+)$/.exec(cell)?.[1]));
  if (evenStep(numbers) !== 1) throw refuse(above.line, `this row labels the columns. ${REMEDY}`);
  warn(`${source}, line ${above.line}: the columns' names are not used. The first column starts at 180° W.`);
}
