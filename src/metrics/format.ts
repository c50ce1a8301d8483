// Numbers as a reader sees them on a page or a figure. The locale is fixed, so that equal plans give equal files.

const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const THREE_DIGITS = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });
const PADDED = new Intl.NumberFormat("en-US", { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

export const LIST = new Intl.ListFormat("en-GB");

/** Four significant digits, or all the whole ones where there are more. */
export const significant = (value: number): string =>
  Math.abs(value) >= 1000 ? WHOLE.format(value) : value.toLocaleString("en-US", { maximumSignificantDigits: 4 });

/** Three significant digits, or all the whole ones where there are more. */
export const formatted = (value: number): string => (Math.abs(value) >= 100 ? WHOLE : THREE_DIGITS).format(value);

/** As `formatted`, with the zeros at the end that a column needs. */
export const tabular = (value: number): string => (value > 0 && value < 100 ? PADDED.format(value) : formatted(value));

export const counted = (count: number, noun: string): string =>
  `${formatted(count)} ${noun}${formatted(count) === "1" ? "" : "s"}`;

/** A part never rounds to none or to all. */
export function percent(share: number): string {
  if (share > 0.99 && share < 1) return `${Math.floor(1000 * share) / 10}%`;
  return `${share < 0.1 ? Number((100 * share).toPrecision(2)) : Math.round(100 * share)}%`;
}

export interface TimeUnit {
  name: string;
  seconds: number;
}

/** The unit in which a span reads best. */
export function timeUnit(spanS: number): TimeUnit {
  if (spanS > 5 * 86_400) return { name: "days", seconds: 86_400 };
  if (spanS > 4 * 3600) return { name: "hours", seconds: 3600 };
  return spanS >= 120 ? { name: "minutes", seconds: 60 } : { name: "seconds", seconds: 1 };
}

export function lasting(timeS: number): string {
  const { name, seconds } = timeUnit(timeS);
  return counted(timeS / seconds, name.slice(0, -1));
}

export const utc = (unixMs: number): string => `${new Date(unixMs).toISOString().slice(0, 19).replace("T", " ")} UTC`;
