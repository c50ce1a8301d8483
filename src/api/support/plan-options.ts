import { z } from "zod";
import { MAX_SEED, MIN_SEGMENT_STATES, POPULATION_RANGE } from "../../formats/plan-folder/stored-options.js";
import { keys } from "../../formats/scenario/schema/keys.js";
import { type AskedOptions, CHOICES, DEFAULT_OPTIONS, EFFORTS, METHODS, PREFERENCES } from "../../model/options.js";
import { abortSignal, callback, flag, oneOf, seconds, text, whole } from "./arguments.js";
import { type Objective, objectivesSchema } from "./objectives.js";

/** @internal */
export const MAX_THREADS = 256;

/** Where to write a plan and how to search for it. The defaults are those of `orbweave plan`. */
export interface PlanOptions extends Omit<AskedOptions, "objectives"> {
  /** The plan folder to write. It must be new or empty, unless `force` is set. */
  out: string;
  /** For `guided`: two or three things to make small, each a name or an object. Null is the default pair. */
  objectives?: readonly (string | Objective)[] | null;
  /** Replace the plan in that folder, once the new one is complete. */
  force?: boolean;
  /** Go on from the states that a stopped run of the same plan left in that folder. */
  resume?: boolean;
  /** The URL of a Redis whose workers do the planning. The plan is the same. */
  redis?: string;
  /** All cores unless given. It changes the time taken, not the plan. */
  threads?: number;
  /** False leaves out report.html. */
  report?: boolean;
  /** Aborting stops the threads, and rejects with the signal's reason. Finished states stay for `resume`. */
  signal?: AbortSignal;
  /** Each stage runs from 0 to 1. The plan is complete on disk before the stage "report" begins. */
  onProgress?: (fractionDone: number, stage: "plan" | "report") => void;
  /** Hears each of the result's `warnings` as it arises. */
  onWarning?: (text: string) => void;
}

const optional = {
  force: flag,
  resume: flag,
  redis: z.string({ error: "must be a URL, as text." }),
  threads: whole(1, MAX_THREADS),
  report: flag,
  signal: abortSignal,
  onProgress: callback<PlanOptions["onProgress"]>(),
  onWarning: callback<PlanOptions["onWarning"]>(),
  method: oneOf(METHODS),
  seed: whole(0, MAX_SEED),
  effort: oneOf(EFFORTS),
  timeLimitS: seconds.nullable(),
  static: flag,
  cycle: flag,
  maxNewLinks: whole(0).nullable(),
  objectives: objectivesSchema.nullable(),
  prefer: oneOf(PREFERENCES),
  choose: oneOf(CHOICES),
  population: whole(...POPULATION_RANGE),
  generations: whole(1).nullable(),
  segmentStates: whole(MIN_SEGMENT_STATES).nullable(),
} satisfies Record<Exclude<keyof PlanOptions, "out">, z.ZodType>;

/** @internal */
export const planOptionsSchema = keys({
  out: text("the path of the plan folder to write"),
  ...keys(optional).partial().shape,
}).refine(({ timeLimitS, effort = DEFAULT_OPTIONS.effort }) => !timeLimitS || effort === DEFAULT_OPTIONS.effort, {
  path: ["effort"],
  message: "has no effect beside timeLimitS. Leave out one of them.",
});
