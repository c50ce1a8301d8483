import { InputError } from "../../model/errors.js";
import type { MeanElements } from "../../orbits/constellation.js";
import { DAY_S } from "../../orbits/period.js";
import { quote } from "../input/text.js";
import { parseCatalogueNumber } from "./catalogue-number.js";
import { elementsFault } from "./format.js";

/** One line of a TLE, trimmed, and where it is for messages. */
export interface TleLine {
  text: string;
  where: string;
}

const DECIMAL = /^ *\d+\.\d+ *$/;
/** A fraction without its point, then a power of ten: `-11606-4` is −0.11606e-4. */
const PACKED = /^([ +-])([ \d]{4}\d)([ +-]\d)$|^ *$/;

/** Reads the fields itself, because satellite.js turns a damaged line into NaN positions without a word. */
export function parseTleLines(first: TleLine, second: TleLine): { id: string; elements: MeanElements } {
  const id = catalogueNumber(first);
  if (catalogueNumber(second) !== id) {
    throw new InputError(`${second.where}: this line is of satellite ${catalogueNumber(second)}, not of ${id} above.`);
  }
  if (first.text[62] === "4") {
    throw new InputError(`${first.where}: these are SGP4-XP elements (ephemeris type 4). Use SGP4 elements.`);
  }
  const decimal = (from: number, to: number, name: string) => Number(field(second, from, to, name, DECIMAL)[0]);
  const { epochMs } = epochOf(first);
  const [, sign = "", digits = "0", power = "0"] = field(first, 54, 61, "drag term", PACKED);
  const elements: MeanElements = {
    epochMs,
    inclinationDeg: decimal(9, 16, "inclination"),
    ascendingNodeDeg: decimal(18, 25, "ascending node"),
    eccentricity: Number(`0.${field(second, 27, 33, "eccentricity", /^ *\d+$/)[0].replaceAll(" ", "0")}`),
    argumentOfPerigeeDeg: decimal(35, 42, "argument of perigee"),
    meanAnomalyDeg: decimal(44, 51, "mean anomaly"),
    meanMotionRevPerDay: decimal(53, 63, "mean motion"),
    bstarPerEarthRadius: Number(`${sign}0.${digits.replaceAll(" ", "0")}e${power.trim()}`),
  };
  const fault = elementsFault(elements);
  if (fault) throw new InputError(`${second.where}: ${fault}`);
  return { id, elements };
}

/** The last digit of the sum of a line's first 68 columns, with a minus sign counting 1. */
export function tleChecksum(text: string): number {
  return [...text.slice(0, 68)].reduce((sum, sign) => sum + (sign === "-" ? 1 : Number(sign) || 0), 0) % 10;
}

function catalogueNumber(line: TleLine): string {
  const id = parseCatalogueNumber(line.text.slice(2, 7));
  if (id === null) throw misplaced(line, 3, 7, "catalogue number");
  return id;
}

function epochOf(line: TleLine): { year: number; day: number; epochMs: number } {
  const [, shortYear, dayText] = field(line, 19, 32, "epoch", /^(\d\d)([ \d]{2}\d\.\d+) *$/);
  const year = Number(shortYear) + (Number(shortYear) < 57 ? 2000 : 1900);
  const day = Number(dayText);
  // Day 0, and day 366 of a common year, are published around New Year and run into the neighbouring year.
  if (!(day < 367)) throw new InputError(`${line.where}: the epoch is day ${dayText} of ${year}, which has none.`);
  return { year, day, epochMs: Date.UTC(year, 0) + (day - 1) * DAY_S * 1000 };
}

/** How an epoch on a day that its year lacks is read. Null for any other epoch. */
export function dayOutsideYear(first: TleLine): string | null {
  const { year, day, epochMs } = epochOf(first);
  const date = new Date(Math.floor(epochMs));
  if (date.getUTCFullYear() === year) return null;
  const taken = `${day < 1 ? "31 December" : "1 January"} ${date.getUTCFullYear()}`;
  return `${year} has no day ${Math.floor(day)}, so the epoch is read as ${taken}`;
}

/** Columns count from 1 and include both ends, as in the format's definition. */
function field(line: TleLine, from: number, to: number, name: string, form: RegExp): RegExpExecArray {
  const isInPlace = line.text.length >= to && line.text[from - 2] === " ";
  const match = isInPlace ? form.exec(line.text.slice(from - 1, to)) : null;
  if (!match) throw misplaced(line, from, to, name);
  return match;
}

function misplaced({ text, where }: TleLine, from: number, to: number, name: string): InputError {
  return new InputError(
    `${where}: columns ${from} to ${to} of a TLE line hold the ${name}, but here hold ` +
      `${quote(text.slice(from - 1, to))}. Restore the line, with its spacing, or remove the satellite.`,
  );
}
