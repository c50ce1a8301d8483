// Checks on what callers pass, since JavaScript has no compiler to make them.
import { z } from "zod";
import { mustBe } from "../../formats/scenario/schema/quantities.js";
import { InputError } from "../../model/errors.js";

/** Returns the value if it fits. `subject` names the function and its argument, as "plan: options". */
export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also shows up as a missing one, which would only distract.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  throw new InputError(`${[subject, ...path.map(String)].join(".")} ${issue.message}`);
}

const fitting = <Value>(fits: (value: unknown) => boolean, expected: string) => z.custom<Value>(fits, mustBe(expected));

export const flag = z.boolean(mustBe("true or false"));

export const number = z.number(mustBe("a number"));

export const text = (expected: string) =>
  fitting<string>((value) => typeof value === "string" && value !== "" && !value.includes("\0"), expected);

export const oneOf = <const Word extends string>(words: readonly Word[]) =>
  z.enum(words, mustBe(`one of: ${words.join(", ")}`));

export function whole(least: number, most?: number) {
  return fitting<number>(
    (value) => Number.isSafeInteger(value) && Number(value) >= least && Number(value) <= (most ?? Infinity),
    most === undefined ? `a whole number, ${least} or more` : `a whole number from ${least} to ${most}`,
  );
}

export const seconds = fitting<number>(
  (value) => Number.isFinite(value) && Number(value) > 0,
  "a number of seconds above 0",
);

export const callback = <Call>() => fitting<Call>((value) => typeof value === "function", "a function");

export const abortSignal = fitting<AbortSignal>(
  (value) => value instanceof AbortSignal,
  "an AbortSignal, such as an AbortController's signal",
);
