import { z } from "zod";
import { InputError } from "../../errors.js";
import {
  CHOICES,
  DEFAULT_OPTIONS,
  EFFORTS,
  METHODS,
  type ObjectiveChoice,
  type PlanOptions,
  PREFERENCES,
} from "../../search/options.js";

export const MOST_SEED = 2 ** 32 - 1;
export const LEAST_SEGMENT_STATES = 2;
export const POPULATION_RANGE = [2, 100_000] as const;

/** A program's own `measure` passes through to the search. JSON leaves it out of plan.json. */
const objectiveSchema = z.object({
  name: z.string(),
  weight: z.number().positive(),
  measure: z.custom<ObjectiveChoice["measure"]>((value) => typeof value === "function").optional(),
});

/** The options as plan.json has them: the method and the seed at the top, the rest under `options`. */
export const storedOptionsSchema = z.object({
  method: z.enum([...METHODS, "given"]),
  seed: z.int().min(0).max(MOST_SEED),
  options: z.strictObject({
    effort: z.enum(EFFORTS),
    time_limit_s: z.number().positive().nullable(),
    static: z.boolean(),
    cycle: z.boolean(),
    max_new_links: z.int().min(0).nullable(),
    objectives: z.array(objectiveSchema).nullable().default(null),
    prefer: z.enum(PREFERENCES),
    choose: z.enum(CHOICES),
    population: z.int().min(POPULATION_RANGE[0]).max(POPULATION_RANGE[1]),
    generations: z.int().min(1).nullable(),
    segment_states: z.int().min(LEAST_SEGMENT_STATES).nullable().default(null),
  }),
});
export type StoredOptions = z.infer<typeof storedOptionsSchema>;

export function storeOptions(options: PlanOptions): StoredOptions {
  const { method, seed, timeLimitS, maxNewLinks, segmentStates, ...rest } = options;
  return {
    method,
    seed,
    options: { ...rest, time_limit_s: timeLimitS, max_new_links: maxNewLinks, segment_states: segmentStates },
  };
}

export function restoreOptions({ method, seed, options }: StoredOptions): PlanOptions {
  const { time_limit_s: timeLimitS, max_new_links: maxNewLinks, segment_states: segmentStates, ...rest } = options;
  return { method, seed, timeLimitS, maxNewLinks, segmentStates, ...rest };
}

/** Fills in the defaults, and refuses before any work is done what could not be read back. */
export function completeOptions(given: Partial<PlanOptions>): PlanOptions {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const stored = storeOptions({ ...DEFAULT_OPTIONS, ...Object.fromEntries(stated) });
  const result = storedOptionsSchema.safeParse(stored, { reportInput: true });
  if (result.success) return restoreOptions(result.data);
  const [{ path, input, message }] = result.error.issues;
  throw new InputError(`Option ${String(path.at(-1))} cannot be ${JSON.stringify(input)}. ${message}.`);
}
