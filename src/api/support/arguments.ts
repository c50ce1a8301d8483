// Checks on what callers pass, since JavaScript has no compiler to make them.

import { z } from "zod";
import type { RunOptions } from "../../execution/run.js";
import { keys, mustBe } from "../../formats/scenario/schema/quantities.js";
import { InputError, option } from "../../model/errors.js";
import { GBPS_RANGE } from "../../model/gateways.js";
import { RANGES } from "../../model/options.js";

/** Returns the value if it fits. `subject` names the function and its argument, as "plan: options". */
export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown, subject: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also shows up as a missing one, which would only distract.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
  const name = [subject, ...path.map(String)].join(".");
  const isOption = subject.endsWith("options") && path.length > 0;
  throw new InputError(`${isOption ? option(String(path[0]), name) : name} ${issue.message}`);
}

/** A verb's options, without those that are undefined. There must be a rule for each, and only `required` are needed. */
export function checkedOptions<Options extends object, Rules extends Record<keyof Options, z.ZodType>>(
  verb: string,
  options: Options,
  rules: Rules,
  ...required: (keyof Options & keyof Rules)[]
) {
  const isRequired = (name: string) => required.some((one) => one === name);
  const shape = Object.entries<z.ZodType>(rules).map(([name, rule]) => [
    name,
    isRequired(name) ? rule : rule.optional(),
  ]);
  const given = Object.entries(checked(keys(Object.fromEntries(shape)), options, `${verb}: options`));
  const stated = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  return stated as { [Name in keyof Options]: z.output<Rules[Name]> };
}

const fitting = <Value>(fits: (value: unknown) => boolean, expected: string) => z.custom<Value>(fits, mustBe(expected));

export const flag = z.boolean(mustBe("true or false"));

export const number = z.number(mustBe("a number"));

export const numberThat = (fits: (value: number) => boolean, expected: string) =>
  fitting<number>((value) => Number.isFinite(value) && fits(Number(value)), expected);

export const numberFrom = (least: number, most: number) =>
  numberThat((value) => value >= least && value <= most, `a number from ${least} to ${most}`);

export const seconds = numberThat((value) => value > 0, "a number of seconds above 0");

export const text = (expected: string) =>
  fitting<string>((value) => typeof value === "string" && value !== "" && !value.includes("\0"), expected);

export const planPath = text("the path of a plan folder");
export const sitesSource = text("metros:N, cities:N, cities-gdp:N or a path");
export const deliveryRules = {
  users: text("metros:N, cities:N, cities-gdp:N, or the path of a file of sites or a raster"),
  offeredGbps: numberFrom(...GBPS_RANGE),
  gateways: sitesSource,
};
export const trafficSource = text("gravity or a path");

export const listOf = <Item extends z.ZodType>(item: Item, least = 0) =>
  z.array(item, mustBe("a list")).min(least, `must list ${least} or more.`);

export const oneOf = <const Word extends string>(words: readonly Word[]) =>
  z.enum(words, mustBe(`one of: ${words.join(", ")}`));

export function whole(least: number, most?: number) {
  return numberThat(
    (value) => Number.isSafeInteger(value) && value >= least && value <= (most ?? Infinity),
    most === undefined ? `a whole number, ${least} or more` : `a whole number from ${least} to ${most}`,
  );
}

export const callback = <Call>() => fitting<Call>((value) => typeof value === "function", "a function");

export const runRules = {
  threads: whole(...RANGES.threads),
  signal: fitting<AbortSignal>(
    (value) => value instanceof AbortSignal,
    "an AbortSignal, such as an AbortController's signal",
  ),
  onProgress: callback<RunOptions["onProgress"]>(),
  onWarning: callback<RunOptions["onWarning"]>(),
  onStep: callback<RunOptions["onStep"]>(),
};
