// Every kind of file that lists places, as rows with named columns.
import { InputError } from "../../model/errors.js";
import { findTables } from "../input/find-tables.js";
import { leadingJsonKeys } from "../input/json.js";
import { parseNumber } from "../input/number.js";
import { isRaster } from "../input/raster.js";
import { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { opensXmlElement } from "../input/xml.js";
import { bareRows, widthOf } from "./columns.js";
import { jsonRows, kmlRows, type SiteRows } from "./features.js";
import { hasCoordinate, hasPosition } from "./position-columns.js";

const FORMS =
  "a header with name, latitude and longitude, GeoJSON or KML points, Hypatia's rows of " +
  "id,name,latitude,longitude,elevation_m, or SNS3's of latitude longitude altitude_m";
const HYPATIA = ["id", "name", "latitude", "longitude", "elevation_m"];
/** Hypatia's extended form adds x, y and z, which follow from the rest. */
const HYPATIA_WIDTHS = [5, 8];

/** Null for text that is no list of places with named columns or keys. */
export function namedRows(text: string, source: string): SiteRows | null {
  if (leadingJsonKeys(text).length > 0) return jsonRows(text, source);
  if (opensXmlElement(text, "kml")) return kmlRows(text, source);
  const tables = findTables(text, source, hasPosition);
  return tables.length > 0 ? { rows: tables.flatMap(({ rows }) => rows), warnings: [] } : null;
}

export function siteRows(text: string, source: string): SiteRows {
  if (isRaster(text)) throw new InputError(`${source} is an ESRI ASCII grid, but sites need ${FORMS}.`);
  const named = namedRows(text, source);
  if (named) return named;
  const { lines, mark } = bareRows(text, source);
  if (lines.length === 0 || /^\s*</.test(text)) {
    throw new InputError(
      `${source}: sites need ${FORMS}, but the file ${text.trim() ? `starts ${quote(text)}` : "is empty"}.`,
    );
  }
  if (hasCoordinate(lines[0].cells) && !/\d/.test(lines[0].cells.join())) {
    return { rows: findTables(text, source, hasCoordinate).flatMap(({ rows }) => rows), warnings: [] };
  }
  const columns = columnsOf(lines.map(({ cells }) => cells));
  const layout = new Layout(source, columns, mark);
  const isHypatia = columns === HYPATIA;
  const rows = lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    const fits = isHypatia
      ? HYPATIA_WIDTHS.includes(widthOf(cells)) && parseNumber(row.text("id")) !== null
      : widthOf(cells) === columns.length && /\d/.test(row.text("latitude"));
    if (fits) return row;
    throw row.error(`this row is ${quote(cells.join(","))}, but sites need ${FORMS}.`);
  });
  const taken = `${source} has no header, so its columns are read as ${columns.join(", ")}. If they are not, add one.`;
  return { rows, warnings: isHypatia ? [] : [taken] };
}

function columnsOf(rows: string[][]): string[] {
  if (widthOf(rows[0]) !== 3) return HYPATIA;
  const firsts = rows.map(([cell]) => parseNumber(cell));
  const countsUp = [0, 1].some((start) => rows.every(([cell], at) => cell === String(start + at)));
  return countsUp || firsts.includes(null)
    ? ["name", "latitude", "longitude"]
    : ["latitude", "longitude", "altitude_m"];
}
