import { InputError } from "../../model/errors.js";
import { geodeticToEcefKm } from "../../orbits/geodetic.js";
import { type DelimitedLine, decimalMarkOf, splitDelimited } from "../input/delimited.js";
import { parseNumber } from "../input/number.js";
import { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { addSample, type EphemerisFile, type EphemerisFormat, type Segment } from "./format.js";
import { findLlaHeader, isLlaHeader, type LlaColumns, llaColumns } from "./lla-header.js";
import { offsetMs, parseTaiMs } from "./time-scale.js";

const MAX_ALTITUDE_KM = 100_000;
const RULE = /^[-= ]*$/;

/**
 * Time, geodetic latitude, longitude and altitude, as STK's LLA Position report has them in text or CSV. Satellites are
 * told apart by a column of names or, as in STK, by a table each.
 */
export const LLA_TABLE: EphemerisFormat = {
  name: "latitude-longitude-altitude table",
  recognises: (text) => findLlaHeader(text) !== null,
  parse,
};

const hasNumber = ({ cells }: DelimitedLine) => cells.some((cell) => parseNumber(cell) !== null);

/** Each header with its rows, less the titles of the next. */
function tablesOf(lines: DelimitedLine[]): DelimitedLine[][] {
  const tables: DelimitedLine[][] = [];
  for (const line of lines) {
    const table = tables[tables.length - 1];
    if (!table || (!hasNumber(line) && isLlaHeader(line.cells))) {
      while (table?.length > 1 && !hasNumber(table[table.length - 1])) table.pop();
      tables.push([line]);
    } else if (!line.cells.every((cell) => RULE.test(cell))) table.push(line);
  }
  return tables;
}

function readRow(row: TableRow, segment: Segment, { time, latitude, longitude, altitude }: LlaColumns): void {
  const written = row.text(time.column);
  const scale = time.unit === "either" || time.unit === "seconds" ? "UTC" : time.unit;
  const taiMs = segment.undated ? offsetMs(row.number(time.column)) : parseTaiMs(written, scale);
  if (typeof taiMs === "string") throw row.error(`${time.column} ${quote(written)} ${taiMs}`);
  const [latitudeDeg, longitudeDeg, altitudeKm] = [latitude, longitude, altitude].map(
    ({ column, unit }) => row.number(column) * unit,
  );
  const refuse = ({ column }: { column: string }, rule: string) =>
    row.error(`${column} is ${row.text(column)}, ${rule}`);
  if (Math.abs(latitudeDeg) > 90) throw refuse(latitude, "which is past a pole. Are latitude and longitude swapped?");
  if (Math.abs(longitudeDeg) > 360) throw refuse(longitude, "but must be within 360°.");
  if (altitudeKm > MAX_ALTITUDE_KM) throw refuse(altitude, "which is too high. For metres, name the column Alt (m).");
  const fault = addSample(segment, taiMs, geodeticToEcefKm(latitudeDeg, longitudeDeg, altitudeKm));
  if (fault) throw row.error(fault);
}

/** A table that has no names is of the satellite before, unless its times start again. */
function nameTables(segments: Segment[], titles: string[], stem: string): void {
  let satellites = 0;
  const numbers = segments.map(({ taiMs }, at) => {
    const before = segments[at - 1]?.taiMs.at(-1) ?? Infinity;
    return taiMs[0] < before ? ++satellites : satellites;
  });
  for (const [at, segment] of segments.entries()) {
    const numbered = satellites > 1 ? `${stem}-${numbers[at]}` : stem;
    segment.name = titles.length === segments.length ? titles[at] : numbered;
  }
}

function parse(text: string, source: string, stem: string): EphemerisFile {
  const { line: firstLine, separator } = findLlaHeader(text) ?? { line: 1, separator: "," };
  const spaced = typeof separator !== "string";
  const delimiter = spaced ? "\t" : separator;
  const delimited = spaced
    ? text
        .split("\n")
        .map((line) => line.trim().replace(separator, "\t"))
        .join("\n")
    : text;
  const isRow = (line: string) => line.split(delimiter).filter((cell) => parseNumber(cell) !== null).length >= 3;
  const headless = delimited.split("\n", firstLine - 1).findIndex(isRow);
  if (headless >= 0) {
    throw new InputError(
      `${source}, line ${headless + 1}: this row has no header like line ${firstLine} above it. Add one.`,
    );
  }
  const lines = splitDelimited(delimited, source, delimiter, firstLine);
  const mark = decimalMarkOf(lines, delimiter);

  const segments: Segment[] = [];
  for (const [header, ...rows] of tablesOf(lines)) {
    const columns = llaColumns(header.cells, `${source}, line ${header.line}`);
    const layout = new Layout(source, header.cells, mark);
    const byName = new Map<string, Segment>();
    for (const { line, cells } of rows) {
      const row = new TableRow(layout, line, cells);
      row.refuseCellsPast(header.cells.length);
      const name = columns.name ? row.text(columns.name) : "";
      if (columns.name && !name) throw row.error(`${columns.name} is empty. Name the satellite in every row.`);
      let segment = byName.get(name);
      if (!segment) {
        const { column, unit } = columns.time;
        const undated = unit === "seconds" || (unit === "either" && parseNumber(row.text(column)) !== null);
        segment = { name, objectId: "", source, frame: "earth-fixed", undated, taiMs: [], positionsKm: [] };
        byName.set(name, segment);
        segments.push(segment);
      }
      readRow(row, segment, columns);
    }
  }
  const titles = Array.from(text.matchAll(/\bSatellite-([\w.()-]{1,200})[,:]/g), ([, name]) => name);
  nameTables(
    segments.filter(({ name }) => !name),
    titles,
    stem,
  );
  return { segments, warnings: [] };
}
