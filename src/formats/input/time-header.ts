// What a header says of its times, and what a bare number must be where it says nothing.
import type { Role } from "./column.js";
import { STK_DATE_FORMATS, TIME_SCALES, type TimeScale } from "./time-scale.js";

export const DAY_MS = 86_400_000;

/** A way of counting time from a fixed origin. */
export interface TimeCount {
  name: string;
  /** On the clock of its scale, counted as Unix time is. */
  originMs: number;
  unitMs: number;
  scale?: TimeScale;
}

const UNIX: TimeCount = { name: "Unix time", originMs: 0, unitMs: 1000 };
const GPS: TimeCount = { name: "GPS seconds", originMs: Date.UTC(1980, 0, 6), unitMs: 1000, scale: "GPS" };
const J2000: TimeCount = { name: "J2000 seconds", originMs: Date.UTC(2000, 0, 1, 12), unitMs: 1000, scale: "TT" };
const JD: TimeCount = { name: "Julian dates", originMs: -2440587.5 * DAY_MS, unitMs: DAY_MS };
const MJD: TimeCount = { name: "modified Julian dates", originMs: Date.UTC(1858, 10, 17), unitMs: DAY_MS };
const MJD2000: TimeCount = { name: "days since 2000", originMs: Date.UTC(2000, 0, 1), unitMs: DAY_MS };
const EXCEL: TimeCount = { name: "a spreadsheet's day numbers", originMs: Date.UTC(1899, 11, 30), unitMs: DAY_MS };

export interface TimeUnit {
  scale?: TimeScale;
  count?: TimeCount;
  unitMs?: number;
  /** Whether the header says that the times count from the start. */
  elapsed?: boolean;
  /** A timestamp is Unix time by custom. */
  timestamp?: boolean;
}

const SCALES = [...TIME_SCALES.map((scale) => [scale, scale] as const), ...Object.entries(STK_DATE_FORMATS)];
const MEANINGS: [words: string, TimeUnit][] = [
  ["time epoch date datetime t iso iso8601 gregorian in of", {}],
  ["timestamp", { timestamp: true }],
  ["elapsed offset sim simulation sincestart", { elapsed: true }],
  ["epsec", { elapsed: true, unitMs: 1000 }],
  ["gmt", { scale: "UTC" }],
  ...SCALES.map(([word, scale]): [string, TimeUnit] => [word.toLowerCase().replace("-", ""), { scale }]),
  ["unix posix", { count: UNIX }],
  ["j2000 sincej2000", { count: J2000 }],
  ["et", { count: J2000, scale: "TDB" }],
  ["jd jdate julian julianday", { count: JD }],
  ["mjd modjdate modifiedjulian modifiedjulianday", { count: MJD }],
  ["mjd2000", { count: MJD2000 }],
  ["excel serial", { count: EXCEL }],
  ["ns nanoseconds", { unitMs: 1e-6 }],
  ["us µs microseconds", { unitMs: 1e-3 }],
  ["ms millis milliseconds", { unitMs: 1 }],
  ["s sec secs seconds", { unitMs: 1000 }],
  ["min mins minutes", { unitMs: 60_000 }],
  ["h hr hours", { unitMs: 3_600_000 }],
  ["d day days", { unitMs: DAY_MS }],
];
/** Longest first, so that `mjd2000` is not read as `mjd`. */
const WORDS = MEANINGS.flatMap(([words, unit]) => words.split(" ").map((word) => ({ word, unit }))).sort(
  (a, b) => b.word.length - a.word.length,
);

function unitOf(key: string, wordsLeft = 4): TimeUnit | undefined {
  if (key === "") return {};
  for (const { word, unit } of wordsLeft > 0 ? WORDS : []) {
    const rest = key.startsWith(word) && unitOf(key.slice(word.length), wordsLeft - 1);
    if (rest && Object.keys(unit).every((field) => !(field in rest))) return { ...unit, ...rest };
  }
  return undefined;
}

/** Any header made of the words above, such as `Time (UTCG)`, `epoch_mjd`, `unix_ms` or `gps_seconds`. */
export const TIME: Role<TimeUnit> = {
  names: "time epoch utc mjd jd julian unix posix date seconds epsec elapsed t et".split(" "),
  units: [...TIME_SCALES, "s", "unix", "jd", "mjd"],
  unitOf: (key, name) => {
    const isNamed =
      name.length > 2 || name === "jd" ? key.includes(name) : new RegExp(`^${name}(s|sec|ms|min)?$`).test(key);
    return isNamed ? unitOf(key) : undefined;
  },
};

/** Three years. Later times are not counted from the start of a simulation. */
const MAX_ELAPSED_S = 1e8;
/** From here on, GPS and J2000 seconds would be after 2028, and Unix time is after 2018. */
const MIN_CERTAIN_UNIX_S = 1.55e9;
/** No orbit can be followed from samples over 0.09 days apart, and none needs them under 0.09 s apart. */
const MAX_STEP_DAYS = 0.09;
/** The values of each from the year 2000 until the next takes over. */
const DAY_COUNTS: [TimeCount, min: number, max: number][] = [
  [EXCEL, 36_526, 51_544],
  [MJD, 51_544, 125_000],
  [JD, 2_436_000, 2_525_000],
];

/**
 * What a column counts, from its header, its first value and the usual step between its values (0 for no series).
 * Null is time from the start, and undefined a number that may be several kinds of time.
 */
export function timeCountOf(unit: TimeUnit, first: number, step: number): TimeCount | null | undefined {
  if (unit.elapsed) return null;
  if (unit.count && unit.count !== UNIX) return { ...unit.count, unitMs: unit.unitMs ?? unit.count.unitMs };
  if (!unit.count && (unit.unitMs ?? DAY_MS) === DAY_MS && step < MAX_STEP_DAYS && first >= 1000) {
    const days = DAY_COUNTS.find(([, min, max]) => first >= min && first < max);
    if (days || first < MAX_ELAPSED_S) return days?.[0];
  }
  const unitMs = unit.unitMs ?? [1000, 1, 1e-3, 1e-6].find((ms) => first * ms < 1e13) ?? 1000;
  const seconds = (first * unitMs) / 1000;
  if (unit.count) return { ...UNIX, unitMs };
  if (seconds < MAX_ELAPSED_S && (unit.unitMs || unitMs === 1000)) return null;
  if (unit.scale === "GPS") return { ...GPS, unitMs };
  return seconds >= (unit.timestamp ? 1e9 : MIN_CERTAIN_UNIX_S) ? { ...UNIX, unitMs } : undefined;
}
