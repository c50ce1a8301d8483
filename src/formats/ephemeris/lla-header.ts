import { InputError } from "../../model/errors.js";
import { DEGREES_PER_RADIAN } from "../../orbits/vector.js";
import { DELIMITERS } from "../input/delimited.js";
import { columnKey } from "../input/row.js";
import { MAX_LINES_ABOVE_HEADER } from "../input/table.js";
import { quote } from "../input/text.js";
import { STK_DATE_FORMATS, TIME_SCALES, type TimeScale } from "./time-scale.js";

/** Each matches a column's key, and captures its unit. */
const ROLES = {
  time: /^(?:datetime|timestamp|time|epoch|date)(.*)$/,
  latitude: /^(?:geodetic|detic)?lat(?:itude)?(|deg|degrees|rad)$/,
  longitude: /^(?:geodetic|detic)?lo?n(?:gitude|g)?(|deg|degrees|rad)$/,
  altitude: /^(?:geodetic|detic)?(?:altitude|alt|height)(?!rate)(.*)$/,
};
const NAME_COLUMNS = [
  "satellite",
  "sat",
  "name",
  "satellite_name",
  "object_name",
  "satellite_id",
  "sat_id",
  "id",
  "index",
];
const DEGREES_PER_UNIT = { "": 1, deg: 1, degrees: 1, rad: DEGREES_PER_RADIAN };
const KM_PER_UNIT = { "": 1, km: 1, m: 0.001 };
/** `either` is a date in UTC or a number of seconds, as the cells show. */
export type Times = TimeScale | "seconds" | "either";
const TIMES: Record<string, Times> = {
  "": "either",
  ...Object.fromEntries(TIME_SCALES.map((scale) => [scale, scale])),
  ...STK_DATE_FORMATS,
  EpSec: "seconds",
  sec: "seconds",
  s: "seconds",
};
/** STK's text reports part their columns with runs of spaces, and have single ones within a date. */
const SEPARATORS = [...DELIMITERS, / {2,}/g, / +/g];

export type Column<Unit> = { column: string; unit: Unit };
export interface LlaColumns {
  time: Column<Times>;
  latitude: Column<number>;
  longitude: Column<number>;
  altitude: Column<number>;
  name?: string;
}

const withRole = (cells: string[], role: RegExp) => cells.find((cell) => role.test(columnKey(cell)));

export function isLlaHeader(cells: string[]): boolean {
  return [ROLES.latitude, ROLES.longitude, ROLES.time].every((role) => withRole(cells, role) !== undefined);
}

export function findLlaHeader(text: string): { line: number; separator: string | RegExp } | null {
  for (const [index, line] of text.split("\n", MAX_LINES_ABOVE_HEADER).entries()) {
    const separator = SEPARATORS.find((candidate) => isLlaHeader(line.slice(0, 10_000).split(candidate)));
    if (separator) return { line: index + 1, separator };
  }
  return null;
}

export function llaColumns(cells: string[], where: string): LlaColumns {
  const measured = <Unit>(role: keyof typeof ROLES, units: Record<string, Unit>): Column<Unit> => {
    const columns = cells.filter((cell) => ROLES[role].test(columnKey(cell)));
    if (columns.length === 0) throw new InputError(`${where}: the header lacks ${role}. Add that column.`);
    const readable = columns.flatMap((column) => {
      const written = ROLES[role].exec(columnKey(column))?.[1];
      return Object.entries(units).flatMap(([word, unit]) => (columnKey(word) === written ? { column, unit } : []));
    });
    if (readable.length === 1) return readable[0];
    const remedy =
      readable.length > 0 ? "Keep one such column" : `Give it in ${Object.keys(units).slice(1).join(", ")}`;
    throw new InputError(`${where}: ${columns.map(quote).join(" and ")} cannot be read as the ${role}. ${remedy}.`);
  };
  return {
    time: measured("time", TIMES),
    latitude: measured("latitude", DEGREES_PER_UNIT),
    longitude: measured("longitude", DEGREES_PER_UNIT),
    altitude: measured("altitude", KM_PER_UNIT),
    name: NAME_COLUMNS.find((name) => cells.some((cell) => columnKey(cell) === columnKey(name))),
  };
}
