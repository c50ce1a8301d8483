import { z } from "zod";
import { FIRST_YEAR, isPlausibleTime, LAST_YEAR } from "../../elements/format.js";
import { parseTime } from "../../input/date.js";
import { isAmbiguous, parseNumber } from "../../input/number.js";
import { suggest } from "../../input/suggest.js";
import { quote } from "../../input/text.js";

/** A unit that people use by mistake, and how many of the right unit one of it is. */
export type WrongUnit = [name: string, factor: number];

export const METRES: WrongUnit = ["metres", 0.001];

/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (value === undefined) return "missing";
  if (value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a group of keys";
  return typeof value === "string" ? quote(value) : String(value);
}

/** Zod's option for the message of a value of the wrong kind. */
export const mustBe = (expected: string) => ({
  error: ({ input }: { input?: unknown }) => `is ${shown(input)}, but must be ${expected}.`,
});

/** Takes a quoted number, or one with a decimal comma, as the number. */
function unquoted(value: unknown): unknown {
  return typeof value === "string" && !isAmbiguous(value.trim(), ".") ? (parseNumber(value) ?? value) : value;
}

export function quantity(least: number, most: number, unit: string, ...wrongUnits: WrongUnit[]) {
  const expected = `a number from ${least} to ${most} (${unit})`;
  const fits = (value: number) => value >= least && value <= most;
  const error = ({ input }: { input?: unknown }) => {
    const value = Number(input);
    const wrong = wrongUnits.find(([, factor]) => fits(value * factor));
    const hint = wrong ? ` If that is in ${wrong[0]}, write ${Number((value * wrong[1]).toPrecision(9))}.` : "";
    return `is ${value}, but must be ${expected}.${hint}`;
  };
  return z.preprocess(unquoted, z.number(mustBe(expected)).refine(fits, { error, abort: true }));
}

export function count(least: number, most: number) {
  const message = mustBe(`a whole number from ${least} to ${most}`);
  const fits = (value: number) => Number.isInteger(value) && value >= least && value <= most;
  return z.preprocess(unquoted, z.number(message).refine(fits, { ...message, abort: true }));
}

export function choice<const Word extends string>(...words: [Word, ...Word[]]) {
  const lowered = (value: unknown) => (typeof value === "string" ? value.trim().toLowerCase() : value);
  return z.preprocess(lowered, z.enum(words, mustBe(words.join(" or "))));
}

export function words(expected: string) {
  const spelt = (value: unknown) => (typeof value === "number" ? String(value) : value);
  return z.preprocess(spelt, z.string(mustBe(expected)).trim().min(1, mustBe(expected)));
}

export function range(end: ReturnType<typeof quantity>) {
  return z
    .tuple([end, end], mustBe("two numbers, as [least, most]"))
    .refine(([least, most]) => least <= most, "must have its lesser number first.");
}

/** To the millisecond, in UTC, and without a fraction where it has none. */
export const isoTime = (unixMs: number): string => new Date(Math.round(unixMs)).toISOString().replace(".000Z", "Z");

/** Any spelling of a time, which comes out as ISO 8601 in UTC. */
export const instant = z.string(mustBe("a time like 2026-01-31T12:00:00Z")).transform((text, context) => {
  const time = parseTime(text);
  if ("unixMs" in time && isPlausibleTime(time.unixMs)) return isoTime(time.unixMs);
  const fault = "fault" in time ? time.fault : `is outside the years ${FIRST_YEAR} to ${LAST_YEAR}.`;
  context.addIssue({ code: "custom", message: `${quote(text)} ${fault}` });
  return z.NEVER;
});

/** A group of keys that refuses any other, and suggests the one that was meant. */
export function keys<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") {
        return `is ${shown(issue.input)}, but must be a group of keys from: ${known.join(", ")}.`;
      }
      const [written] = issue.keys;
      const meant = suggest(written, known);
      if (meant) return `is not a known key. Did you mean ${meant}?`;
      // Between braces, `53,2` is the value 53 and then the key 2.
      if (/^\d+$/.test(written))
        return "is not a known key. If it is the end of a number, write a point for the comma.";
      return `is not a known key. The keys here are: ${known.join(", ")}.`;
    },
  });
}
