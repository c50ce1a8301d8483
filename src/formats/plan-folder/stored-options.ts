import { z } from "zod";
import type { ObjectiveChoice } from "../../model/options.js";
import { CHOICES, EFFORTS, METHODS, PREFERENCES, RANGES, ROUTINGS, type SearchOptions } from "../../model/options.js";
import { isOwn } from "../../search/objectives/choices.js";
import { storedObjectivesSchema } from "./stored-objectives.js";

const whole = (least: number, most = Number.MAX_SAFE_INTEGER) => z.int().min(least).max(most);

/** The options as plan.json has them: the method and the seed at the top, the rest under `options`. */
export const storedOptionsSchema = z.object({
  method: z.enum([...METHODS, "given"]),
  seed: whole(...RANGES.seed),
  options: z.strictObject({
    /** Left out for shortest paths, which is all that format 1 knows. */
    routing: z.enum(ROUTINGS).optional(),
    effort: z.enum(EFFORTS),
    time_limit_s: z.number().positive().nullable(),
    static: z.boolean(),
    cycle: z.boolean(),
    max_new_links: whole(...RANGES.maxNewLinks).nullable(),
    objectives: storedObjectivesSchema.nullable().default(null),
    prefer: z.enum(PREFERENCES),
    choose: z.enum(CHOICES),
    population: whole(...RANGES.population),
    generations: whole(...RANGES.generations).nullable(),
    segment_states: whole(...RANGES.segmentStates)
      .nullable()
      .default(null),
  }),
});
export type StoredOptions = z.infer<typeof storedOptionsSchema>;

function storeObjective(choice: ObjectiveChoice) {
  return { name: choice.name, weight: choice.weight, ...(isOwn(choice) && { own: true as const }) };
}

export function storeOptions(options: SearchOptions): StoredOptions {
  const { method, seed, routing, timeLimitS, maxNewLinks, segmentStates, ...rest } = options;
  return {
    method,
    seed,
    options: {
      ...(routing !== "shortest" && { routing }),
      ...rest,
      objectives: rest.objectives?.map(storeObjective) ?? null,
      time_limit_s: timeLimitS,
      max_new_links: maxNewLinks,
      segment_states: segmentStates,
    },
  };
}

export function restoreOptions({ method, seed, options }: StoredOptions): SearchOptions {
  const { time_limit_s: timeLimitS, max_new_links: maxNewLinks, segment_states: segmentStates, ...rest } = options;
  const objectives = rest.objectives?.map(({ name, weight }) => ({ name, weight })) ?? null;
  return {
    method,
    seed,
    timeLimitS,
    maxNewLinks,
    segmentStates,
    ...rest,
    routing: rest.routing ?? "shortest",
    objectives,
  };
}
