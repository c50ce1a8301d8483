/** A time as Unix milliseconds, with any finer fraction kept, or what is wrong with its text. */
export type ParsedTime = { unixMs: number } | { fault: string };

/** Times before the first satellite, or far ahead, are slips of the pen. */
export const FIRST_YEAR = 1957;
export const LAST_YEAR = 2199;

export function isPlausibleTime(unixMs: number): boolean {
  return unixMs >= Date.UTC(FIRST_YEAR, 0) && unixMs < Date.UTC(LAST_YEAR + 1, 0);
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const ZONE = / ?(?:Z|UTC|GMT|(?:UTC|GMT)?([+-])(\d\d)(?::?([0-5]\d))?)$/i;
const CLOCK = /(?:T|,? )(\d\d?):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?([AP])M)?$/i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)[T_ ]?(\d\d)(\d\d)(\d\d)(?!\d)/;
const COMPACT_DAY_OF_YEAR = /^(\d{4})(\d{3})T?(\d\d)(\d\d)(\d\d)(?=[.Z])/;
const UNREADABLE = { fault: "is not a date and time. Write it like 2026-01-31T12:00:00Z." };

/** Reads ISO 8601 and the spellings of spreadsheets. With no zone it is UTC, whatever the machine's zone. */
export function parseTime(written: string): ParsedTime {
  if (written.length > 100) return UNREADABLE;
  const text = written
    .trim()
    .replace(/\s+/g, " ")
    .replace(COMPACT, "$1-$2-$3T$4:$5:$6")
    .replace(COMPACT_DAY_OF_YEAR, "$1-$2T$3:$4:$5");
  const zone = text.includes(":") ? ZONE.exec(text) : null;
  const local = text.slice(0, zone?.index);
  const clock = CLOCK.exec(local);
  const day = parseDay(local.slice(0, clock?.index));
  if ("fault" in day) return day;

  const [, hour = "0", minute = "0", second = "0", half] = clock ?? [];
  if (Number(hour) > (half ? 12 : 23) || Number(zone?.[2] ?? 0) > 14) return UNREADABLE;
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === "P" ? 12 : 0) : Number(hour);
  const aheadMin = zone?.[1] ? Number(`${zone[1]}1`) * (60 * Number(zone[2]) + Number(zone[3] ?? 0)) : 0;
  const minutes = 60 * hours + Number(minute) - aheadMin;
  return { unixMs: day.unixMs + 60_000 * minutes + 1000 * Number(second.replace(",", ".")) };
}

function parseDay(text: string): ParsedTime {
  const parts = text.toLowerCase().split(/[-/., ]+/);
  const [a, b, c] = parts.map((part) => (/^\d+$/.test(part) ? Number(part) : Number.NaN));
  const named = (part: string) => MONTHS.findIndex((month) => part.length >= 3 && month.startsWith(part)) + 1;
  if (/^\d{4}-\d{3}$/.test(text)) {
    const unixMs = Date.UTC(a, 0, b);
    return new Date(unixMs).getUTCFullYear() === a ? { unixMs } : UNREADABLE;
  }
  if (parts.length !== 3) return UNREADABLE;
  if (parts[0].length === 4 && a > 0) return calendarDay(a, named(parts[1]) || b, c);
  if (parts[2].length !== 4) return UNREADABLE;
  if (named(parts[0])) return calendarDay(c, named(parts[0]), b);
  if (named(parts[1])) return calendarDay(c, named(parts[1]), a);
  // Dots are only used with the day first.
  if (a > 12 || a === b || text.includes(".")) return calendarDay(c, b, a);
  if (b > 12) return calendarDay(c, a, b);
  return a > 0 && b > 0 ? { fault: "may have the day or the month first. Write it like 2026-01-31." } : UNREADABLE;
}

function calendarDay(year: number, month: number, day: number): ParsedTime {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? { unixMs: date.getTime() } : UNREADABLE;
}
