import { DEGREES_PER_RADIAN } from "../../orbits/vector.js";
import { type Column, type Role, role } from "./column.js";
import { parseNumber } from "./number.js";
import type { Layout, TableRow } from "./row.js";
import { quote } from "./text.js";

/** The names of the positive and the negative side. */
export type Hemispheres = readonly [positive: string, negative: string];

export interface Coordinate extends Role {
  hemispheres: Hemispheres;
}

export const DEGREES_PER_UNIT = {
  "": 1,
  deg: 1,
  rad: DEGREES_PER_RADIAN,
  dms: 1,
  dd: 1,
  degree: 1,
  degrees: 1,
  decimal: 1,
  decimal_degrees: 1,
  radians: DEGREES_PER_RADIAN,
};

/** A header may state the side that counts as positive, as in `Longitude (°W)` or `lat (degrees_north)`. */
export function coordinate(names: readonly string[], hemispheres: Hemispheres): Coordinate {
  const sided = hemispheres.flatMap((side, at) =>
    ["", "deg", "degrees"].flatMap((unit) => [side, side[0]].map((word) => [unit + word, at ? -1 : 1])),
  );
  return { ...role(names, { ...DEGREES_PER_UNIT, ...Object.fromEntries(sided) }), hemispheres };
}

export const LATITUDE = coordinate(["latitude", "lat"], ["north", "south"]);
export const LONGITUDE = coordinate(["longitude", "lon", "lng", "long"], ["east", "west"]);

const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  `^([+-]?) ?${PART}(?:(?: ?(?:[°º˚:d]|deg(?:rees?)?) ?|[ -]|$)(?:${PART}(?:(?: ?['′’:m] ?|[ -]|$)` +
    `(?:${PART} ?(?:["″”s]|['′’]{2})?)?)?)?)?$`,
);

/** 1 or −1 for a side's name or its letter, and 0 for any other word. */
function signOf(word: string, hemispheres?: Hemispheres): number {
  const at = hemispheres?.findIndex((side) => [side, side[0]].includes(word.toLowerCase())) ?? -1;
  return [0, 1, -1][at + 1];
}

/** Degrees from `-0.12`, `0.12°W`, `W 0 07 12`, `0°07'12"W`, `-0:07:12` or `0d07m12s`; or what is wrong with the text. */
export function parseAngleDeg(written: string, hemispheres?: Hemispheres): number | string {
  const unreadable = `is not an angle. Write it like -12.05 or 12°03'${hemispheres?.[1][0].toUpperCase() ?? ""}.`;
  // A dash parts minutes from degrees. At the end it is some ledger's minus sign.
  if (written.length > 60 || /[-\u2212]\s*[nsew]?\s*$/i.test(written)) return unreadable;
  const text = written.trim().replace("\u2212", "-").replace(/\s+/g, " ");
  // After minutes marked with m, an s marks the seconds.
  const sided = /m ?[\d.,]+s$/.test(text)
    ? null
    : /^(north|south|east|west|[nsew])|(north|south|east|west|(?<!degre|degree)[nsew])$/i.exec(text);
  const side = sided?.[0] ?? "";
  const bare = (sided?.[1] ? text.slice(side.length) : text.slice(0, sided?.index)).trim();
  const [, sign, ...parts] = SEXAGESIMAL.exec(bare) ?? [];
  const values = parts.flatMap((part) => parseNumber(part ?? "") ?? []);
  const isValid = (value: number, at: number) =>
    (at === 0 || value < 60) && (at === values.length - 1 || Number.isInteger(value));
  if (values.length === 0 || !values.every(isValid)) return unreadable;
  if (side && !signOf(side, hemispheres)) {
    return hemispheres ? `must be ${hemispheres.join(" or ")}. Are latitude and longitude swapped?` : unreadable;
  }
  if (side && sign === "-") return "has both a minus sign and a side. Keep one of them.";
  const degrees = values.reduce((sum, value, at) => sum + value / 60 ** at, 0);
  return sign === "-" || signOf(side, hemispheres) < 0 ? -degrees : degrees;
}

/** A plain number is in the header's unit. Any other spelling is in degrees. */
export function readAngleDeg(row: TableRow, { name, unit }: Column, hemispheres?: Hemispheres): number {
  const text = row.text(name);
  if (text === "" || parseNumber(text) !== null) return row.number(name) * unit;
  const degrees = parseAngleDeg(text, hemispheres);
  if (typeof degrees === "string") throw row.error(`${name} ${quote(text)} ${degrees}`);
  return unit < 0 && typeof parseAngleDeg(text) === "number" ? -degrees : degrees;
}

/** Reads a latitude or a longitude in degrees, with its side in the cell, in the header or in a column of its own. */
export function coordinateReader(layout: Layout, wanted: Coordinate): (row: TableRow) => number {
  const { names, hemispheres } = wanted;
  const column = layout.require(wanted);
  const letters = hemispheres.map((side) => side[0]).join("");
  const endings = ["hemisphere", "hem", "direction", "dir", "ref", letters];
  const sides = layout.find(role([...names.flatMap((name) => endings.map((ending) => name + ending)), letters]));
  return (row) => {
    const degrees = readAngleDeg(row, column, hemispheres);
    const side = sides ? row.text(sides.name) : "";
    if (!side) return degrees;
    const sign = signOf(side, hemispheres);
    if (sign < 0 || (sign > 0 && degrees >= 0)) return sign * Math.abs(degrees);
    throw row.error(`${sides?.name} is ${quote(side)}, which is not the side of ${degrees}°. Correct one of them.`);
  };
}
