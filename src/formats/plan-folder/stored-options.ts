// The options as plan.json has them: the method and the seed at the top, the rest under `options`.

import { z } from "zod";
import type {
  ObjectiveChoice,
  OptionDeclaration,
  OptionName,
  OptionValues,
  SearchOptions,
} from "../../model/options.js";
import { byOption, METHODS, OPTION_NAMES, OPTIONS } from "../../model/options.js";
import { isOwn } from "../../search/objectives/choices.js";
import { storedObjectivesSchema } from "./stored-objectives.js";

const keyOf = (name: OptionName): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

function valuesSchema(values: OptionValues): z.ZodType {
  switch (values.type) {
    case "choice":
      return z.enum(values.choices);
    case "whole":
      return z
        .int()
        .min(values.min)
        .max(values.max ?? Number.MAX_SAFE_INTEGER);
    case "seconds":
      return z.number().positive();
    case "flag":
      return z.boolean();
    case "objectives":
      return storedObjectivesSchema.transform((list) => list.map(({ name, weight }) => ({ name, weight })));
  }
}

/** A key may be missing where its default is null, or where it is stored only away from its default. */
function schemaOf(declaration: OptionDeclaration): z.ZodType {
  const schema = valuesSchema(declaration.values);
  if (declaration.default === null) return schema.nullable().default(null);
  return declaration.stored ? schema : schema.default(declaration.default);
}

const INNER_NAMES = OPTION_NAMES.filter((name) => OPTIONS[name].stored !== "top");

export const storedOptionsSchema = z.object({
  method: z.enum([...METHODS, "given"]),
  seed: schemaOf(OPTIONS.seed) as z.ZodType<number>,
  options: z.strictObject(Object.fromEntries(INNER_NAMES.map((name) => [keyOf(name), schemaOf(OPTIONS[name])]))),
});
export type StoredOptions = z.infer<typeof storedOptionsSchema>;

function storeObjective(choice: ObjectiveChoice) {
  return { name: choice.name, weight: choice.weight, ...(isOwn(choice) && { own: true as const }) };
}

export function storeOptions(options: SearchOptions): StoredOptions {
  const values = { ...options, objectives: options.objectives?.map(storeObjective) ?? null };
  const names = INNER_NAMES.filter((name) => OPTIONS[name].stored || options[name] !== OPTIONS[name].default);
  const inner = Object.fromEntries(names.map((name) => [keyOf(name), values[name]]));
  return { method: options.method, seed: options.seed, options: inner };
}

export function restoreOptions({ method, seed, options }: StoredOptions): SearchOptions {
  const values: Record<string, unknown> = { ...options, method, seed };
  return byOption<SearchOptions>((_, name) => values[keyOf(name)]);
}
