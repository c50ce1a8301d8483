import { FIRST_YEAR, isPlausibleTime, LAST_YEAR, parseTime } from "./date.js";

export const TIME_SCALES = ["UTC", "TAI", "TT", "GPS", "TDB"] as const;
export type TimeScale = (typeof TIME_SCALES)[number];

/** STK's names for a calendar date on each scale. */
export const STK_DATE_FORMATS: Record<string, TimeScale> = {
  UTCG: "UTC",
  "ISO-YMD": "UTC",
  TAIG: "TAI",
  TDTG: "TT",
  GPSG: "GPS",
  TDBG: "TDB",
};

/** The months that began with TAI one more second ahead of UTC, by the IERS's Bulletin C. It was 10 s before them. */
const LEAPS_MS = `1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01 1981-07 1982-07 1983-07
  1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07 1999-01 2006-01 2009-01 2012-07 2015-07
  2017-01`
  .split(/\s+/)
  .map((month) => Date.parse(`${month}-01T00:00:00Z`));

const aheadMs = (unixMs: number): number => 1000 * (11 + LEAPS_MS.findLastIndex((leapMs) => leapMs <= unixMs));

export const utcToTaiMs = (unixMs: number): number => unixMs + aheadMs(unixMs);
export const taiToUtcMs = (taiMs: number): number => taiMs - aheadMs(taiMs - aheadMs(taiMs));

/** TDB runs up to 1.7 ms from TT with the Earth's anomaly. */
function tdbAheadMs(clockMs: number): number {
  const anomalyDeg = 357.53 + (0.98560028 * (clockMs - Date.UTC(2000, 0, 1, 12))) / 86_400_000;
  return 1.657 * Math.sin((anomalyDeg * Math.PI) / 180);
}

const TO_TAI_MS: Record<TimeScale, (clockMs: number) => number> = {
  UTC: utcToTaiMs,
  TAI: (clockMs) => clockMs,
  TT: (clockMs) => clockMs - 32_184,
  GPS: (clockMs) => clockMs + 19_000,
  TDB: (clockMs) => clockMs - 32_184 - tdbAheadMs(clockMs),
};

/** What a clock on this scale shows, counted as Unix time is, on TAI's clock; or what is wrong with it. */
export function clockToTaiMs(clockMs: number, scale: TimeScale): number | string {
  return isPlausibleTime(clockMs) ? TO_TAI_MS[scale](clockMs) : `is outside the years ${FIRST_YEAR} to ${LAST_YEAR}.`;
}

/** A written time on TAI's clock, or what is wrong with it. */
export function parseTaiMs(text: string, scale: TimeScale): number | string {
  const isLeap = scale === "UTC" && text.includes("23:59:60");
  const time = parseTime(isLeap ? text.replace("23:59:60", "23:59:59") : text);
  if ("fault" in time) return time.fault;
  const taiMs = clockToTaiMs(time.unixMs, scale);
  return isLeap && typeof taiMs === "number" ? taiMs + 1000 : taiMs;
}

/** Far more than any plan, and little enough to keep every time a date. */
const MAX_OFFSET_S = 5e9;

/** Seconds after an epoch as milliseconds, or what is wrong with them. */
export function offsetMs(seconds: number | null): number | string {
  return seconds !== null && Math.abs(seconds) <= MAX_OFFSET_S ? 1000 * seconds : "is not a number of seconds.";
}
