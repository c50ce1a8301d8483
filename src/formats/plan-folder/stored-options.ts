import { z } from "zod";
import { InputError } from "../../model/errors.js";
import { CHOICES, DEFAULT_OPTIONS, EFFORTS, METHODS, type PlanOptions, PREFERENCES } from "../../model/options.js";
import { restoreObjectives, storedObjectivesSchema, storeObjectives } from "./stored-objectives.js";

export const MAX_SEED = 2 ** 32 - 1;
export const MIN_SEGMENT_STATES = 2;
export const POPULATION_RANGE = [2, 100_000] as const;

/** The options as plan.json has them: the method and the seed at the top, the rest under `options`. */
export const storedOptionsSchema = z.object({
  method: z.enum([...METHODS, "given"]),
  seed: z.int().min(0).max(MAX_SEED),
  options: z.strictObject({
    effort: z.enum(EFFORTS),
    time_limit_s: z.number().positive().nullable(),
    static: z.boolean(),
    cycle: z.boolean(),
    max_new_links: z.int().min(0).nullable(),
    objectives: storedObjectivesSchema.nullable().default(null),
    prefer: z.enum(PREFERENCES),
    choose: z.enum(CHOICES),
    population: z.int().min(POPULATION_RANGE[0]).max(POPULATION_RANGE[1]),
    generations: z.int().min(1).nullable(),
    segment_states: z.int().min(MIN_SEGMENT_STATES).nullable().default(null),
  }),
});
export type StoredOptions = z.infer<typeof storedOptionsSchema>;

export function storeOptions(options: PlanOptions): StoredOptions {
  const { method, seed, timeLimitS, maxNewLinks, segmentStates, ...rest } = options;
  return {
    method,
    seed,
    options: {
      ...rest,
      objectives: rest.objectives && storeObjectives(rest.objectives),
      time_limit_s: timeLimitS,
      max_new_links: maxNewLinks,
      segment_states: segmentStates,
    },
  };
}

export function restoreOptions({ method, seed, options }: StoredOptions): PlanOptions {
  const { time_limit_s: timeLimitS, max_new_links: maxNewLinks, segment_states: segmentStates, ...rest } = options;
  return {
    method,
    seed,
    timeLimitS,
    maxNewLinks,
    segmentStates,
    ...rest,
    objectives: rest.objectives && restoreObjectives(rest.objectives),
  };
}

/** Fills in the defaults, and refuses before any work is done what could not be read back. */
export function completeOptions(given: Partial<PlanOptions>): PlanOptions {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  const stored = storeOptions({ ...DEFAULT_OPTIONS, ...Object.fromEntries(stated) });
  const result = storedOptionsSchema.safeParse(stored, { reportInput: true });
  // The stored form has lost any `measure`.
  if (result.success) return { ...restoreOptions(result.data), objectives: given.objectives ?? null };
  const [{ path, input, message }] = result.error.issues;
  throw new InputError(`Option ${String(path.at(-1))} cannot be ${JSON.stringify(input)}. ${message}.`);
}
