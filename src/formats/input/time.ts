import { median } from "../../orbits/grouping/clusters.js";
import { type Column, role } from "./column.js";
import { parseTime } from "./date.js";
import { parseNumber } from "./number.js";
import type { TableRow } from "./row.js";
import { quote } from "./text.js";
import { DAY_MS, type TimeCount, type TimeUnit, timeCountOf } from "./time-header.js";
import { clockToTaiMs, offsetMs, parseTaiMs, taiToUtcMs } from "./time-scale.js";

export { TIME } from "./time-header.js";

export interface Times {
  /** Whether the times count from the plan's start, and not from a date. */
  undated: boolean;
  /** For each row: TAI, counted as Unix time is, or the time since the start. */
  timesMs: number[];
  /** The finest digit that any of them is written with. */
  resolutionMs: number;
  /** What the numbers were taken for, where the header does not say. */
  warnings: string[];
}

const DATE = role(["date", "day"]);
const CLOCK_ALONE = /^\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[AP]M|Z)?$/i;

/**
 * A column of dates or of numbers, in at least one row. The header says what a number counts, or else its size does.
 * In a `series` of samples, the step between them also tells seconds from days.
 */
export function readTimes(rows: readonly TableRow[], column: Column<TimeUnit>, series = true): Times {
  const first = rows[0].text(column.name);
  const isNumber = parseNumber(first) !== null && "fault" in parseTime(first);
  return isNumber || (column.unit.unitMs && !first.includes(":"))
    ? readNumbers(rows, column, series)
    : readDates(rows, column);
}

function checked(row: TableRow, name: string, timeMs: number | string): number {
  if (typeof timeMs === "number") return timeMs;
  throw row.error(`${name} ${quote(row.text(name))} ${timeMs}`);
}

function decimalsOf(text: string): number {
  const [, fraction = "", power = "0"] = /(?:[.,](\d+))?(?:e([+-]?\d+))?Z?$/i.exec(text.slice(-60)) ?? [];
  return fraction.length - Number(power);
}

function readDates(rows: readonly TableRow[], { name, unit }: Column<TimeUnit>): Times {
  const isClock = CLOCK_ALONE.test(rows[0].text(name));
  const date = isClock ? rows[0].layout.find(DATE) : undefined;
  if (isClock && !date) {
    checked(rows[0], name, "has no date. If a spreadsheet cut it off, use the file as it was before.");
  }
  let resolutionMs = DAY_MS;
  const timesMs = rows.map((row) => {
    const text = date ? `${row.text(date.name)} ${row.text(name)}` : row.text(name);
    const seconds = /(?::\d\d:|\d{4})\d\d([.,]\d+)?/.exec(text.slice(0, 100))?.[0];
    resolutionMs = Math.min(
      resolutionMs,
      seconds ? 1000 / 10 ** decimalsOf(seconds) : text.includes(":") ? 60_000 : DAY_MS,
    );
    return checked(row, name, parseTaiMs(text, unit.scale ?? "UTC"));
  });
  return { undated: false, timesMs, resolutionMs, warnings: [] };
}

/** Between rows that follow each other in time. */
function usualStep(values: number[]): number {
  const steps = values.slice(1).map((value, at) => Math.abs(value - values[at]));
  return median(steps.filter(Boolean)) ?? 0;
}

function readNumbers(rows: readonly TableRow[], { name, unit }: Column<TimeUnit>, series: boolean): Times {
  const values = rows.map((row) => row.number(name));
  const decimals = rows.reduce((max, row) => Math.max(max, decimalsOf(row.text(name))), 0);
  const earliest = values.reduce((min, value) => Math.min(min, value));
  const count = timeCountOf(unit, earliest, series ? usualStep(values) : 0);
  if (count === undefined) {
    const names = "time_unix, time_gps, time_j2000, jd, mjd, mjd2000, time_excel or elapsed_s";
    throw rows[0].error(`${name} ${quote(rows[0].text(name))} may be several kinds of time. Name the column ${names}.`);
  }
  const unitMs = count?.unitMs ?? unit.unitMs ?? 1000;
  const resolutionMs = unitMs / 10 ** decimals;
  if (!count) {
    const timesMs = rows.map((row, at) => checked(row, name, offsetMs((values[at] * unitMs) / 1000)));
    return { undated: true, timesMs, resolutionMs, warnings: [] };
  }
  const scale = unit.scale ?? count.scale ?? "UTC";
  const timesMs = clocksMs(values, count, resolutionMs).map((ms, at) =>
    checked(rows[at], name, clockToTaiMs(ms, scale)),
  );
  const taken =
    `${rows[0].layout.source}: ${name} is read as ${count.name}, so ${rows[0].text(name)} is ` +
    `${new Date(taiToUtcMs(timesMs[0])).toISOString()}. If it is not, name the kind in the header, as in time_gps or mjd.`;
  return { undated: false, timesMs, resolutionMs, warnings: unit.count ? [] : [taken] };
}

/** Whole seconds have no exact decimal in days, so they are restored where every value rounds to one. */
function clocksMs(values: number[], { originMs, unitMs }: TimeCount, resolutionMs: number): number[] {
  const exact = values.map((value) => originMs + value * unitMs);
  const whole = exact.map((ms) => 1000 * Math.round(ms / 1000));
  // A Julian date holds 0.04 ms at best.
  return exact.every((ms, at) => Math.abs(ms - whole[at]) <= resolutionMs / 2 + 0.1) ? whole : exact;
}
