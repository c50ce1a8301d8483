import type { Site } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { MAX_SITES } from "../../model/sites.js";
import { withDistinctNames } from "../../traffic/sites/names.js";
import { DELIMITERS, decimalMarkOf, splitDelimited } from "../input/delimited.js";
import { parseNumber } from "../input/number.js";
import { Layout, TableRow } from "../input/row.js";
import { findHeader, parseTable } from "../input/table.js";
import { quote } from "../input/text.js";
import { amount, belowTitle, columnAmong, numberWithin, withoutComments } from "./columns.js";

const NAMES = {
  name: ["name", "site", "city", "station", "id"],
  latitude: ["latitude_deg", "latitude", "lat_deg", "lat"],
  longitude: ["longitude_deg", "longitude", "lon_deg", "lon", "lng", "long"],
  altitude: ["altitude_m", "elevation_m"],
  weight: ["weight", "population", "gdp"],
};
const HYPATIA_COLUMNS = ["id", "name", "latitude", "longitude", "elevation_m"];
/** Hypatia's extended form adds x, y and z, which follow from the rest. */
const HYPATIA_WIDTHS = [5, 8];
const FORMS = "a header with name, latitude and longitude, or Hypatia's rows of id,name,latitude,longitude,elevation_m";

export interface SiteList {
  sites: Site[];
  /** False where the list gives no weights, and each is 1. */
  weighted: boolean;
}

export function parseSites(written: string, source: string): SiteList {
  const text = withoutComments(written);
  const found = findHeader(text, NAMES.latitude);
  const header = found ? splitDelimited(text, source, found.delimiter, found.line)[0].cells : HYPATIA_COLUMNS;
  const [name, latitude, longitude] = (["name", "latitude", "longitude"] as const).map((role) => {
    const column = columnAmong(header, NAMES[role]);
    if (column) return column;
    throw new InputError(`${source}, line ${found?.line}: the header lacks ${role}. Name a column ${role}.`);
  });
  const [altitude, weight] = [NAMES.altitude, NAMES.weight].map((names) => columnAmong(header, names));
  const used = [name, latitude, longitude, altitude, weight].filter((column) => column !== undefined);
  const rows = found ? parseTable(text, source, used) : hypatiaRows(text, source);
  if (rows.length < 2 || rows.length > MAX_SITES) {
    throw new InputError(`${source}: give 2 to ${MAX_SITES} sites; the file has ${rows.length}.`);
  }
  const sites = rows.map((row): Site => {
    if (!row.text(name)) throw row.error(`${name} is empty. Give every site a name.`);
    if (row === rows.at(-1) && /^(grand )?totals?$/i.test(row.text(name))) {
      throw row.error("this row looks like a spreadsheet's total, not a site. Remove it, or rename the site.");
    }
    return {
      name: row.text(name),
      latitudeDeg: numberWithin(row, latitude, -90, 90, " Are latitude and longitude swapped?"),
      longitudeDeg: numberWithin(row, longitude, -180, 360),
      altitudeM: altitude ? numberWithin(row, altitude, -500, 9000, " A weight needs a header that names it.") : 0,
      weight: weight ? amount(row, weight) : 1,
    };
  });
  return { sites: withDistinctNames(sites), weighted: weight !== undefined };
}

function hypatiaRows(text: string, source: string): TableRow[] {
  const lastLine = text.split("\n").findLast((line) => /\d/.test(line)) ?? "";
  const delimiter = DELIMITERS.find((candidate) => lastLine.split(candidate).length >= HYPATIA_COLUMNS.length);
  if (!delimiter) {
    throw new InputError(
      `${source}: sites need ${FORMS}, but the file ${text.trim() ? `starts ${quote(text)}` : "is empty"}.`,
    );
  }
  const lines = belowTitle(splitDelimited(text, source, delimiter));
  const layout = new Layout(source, HYPATIA_COLUMNS, decimalMarkOf(lines, delimiter));
  return lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    if (HYPATIA_WIDTHS.includes(cells.findLastIndex(Boolean) + 1) && parseNumber(cells[0]) !== null) return row;
    throw row.error(`this row is ${quote(cells.join(delimiter))}, but sites need ${FORMS}.`);
  });
}
