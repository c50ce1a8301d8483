// A job as it travels: data only. It names no path and no code, and a worker checks all of it.

import { z } from "zod";
import { quote } from "../../formats/input/text.js";
import {
  handoverShape,
  packedJson,
  parsePacked,
  WEIGHTS_MISFIT,
  weighsEachLink,
} from "../../formats/plan-folder/draft/state-record.js";
import { isPlanFile, type PlanFile, VERSION } from "../../formats/plan-folder/files.js";
import { readStoredForm, type StoredForm } from "../../formats/plan-folder/stored-form.js";
import { namesTerminals } from "../../links/terminals/assignment.js";
import { InputError, PlanError } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import { checkOptions } from "../../planning/rules/check-options.js";
import type { StateRange, Wiring } from "../../search/state-range.js";
import { GIVEN } from "../../search/state-range.js";
import type { PlanJob, Task } from "../engines/engine.js";

const name = z.string().regex(/^[0-9a-f]{24}$/);
const dataSchema = z.strictObject({ version: z.string(), runId: name, id: name, range: z.string() });
export type JobData = z.infer<typeof dataSchema>;

const filesSchema = z.array(z.tuple([z.custom<PlanFile>((file) => isPlanFile(file as string)), z.string()]));

export function jobData({ runId, id, range }: PlanJob): JobData {
  return { version: VERSION, runId, id, range: packedJson(range) };
}

export const inputsText = (files: StoredForm): string => JSON.stringify([...files]);

function valid<T>(schema: z.ZodType<T>, read: () => unknown, what: string): T {
  try {
    return schema.parse(read());
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : { path: [], message: "this is not JSON" };
    throw new InputError(`The job is not valid: ${[what, ...issue.path.map(String)].join(".")}: ${issue.message}.`);
  }
}

/** The version comes first, as the rest of another version's job may have any shape. */
export function readJobData(data: unknown): JobData {
  const { version } = valid(z.object({ version: z.string() }), () => data, "data");
  if (version === VERSION) return valid(dataSchema, () => data, "data");
  throw new PlanError(
    `The job is from orbweave ${quote(version)}, and the worker runs "${VERSION}". Install the same version on every machine.`,
  );
}

function rangeSchema({ constellation, span, rules }: Problem): z.ZodType<StateRange> {
  const { checkpoint, ...wiring } = handoverShape(constellation.satellites.length);
  const state = z.int().min(0).max(span.states);
  const fits = ({ links, terminals }: Wiring): boolean =>
    terminals?.length === (namesTerminals(rules) ? links.length : undefined);
  const misfit = "its terminals do not match its links";
  return z
    .strictObject({
      first: state,
      end: state,
      before: z
        .strictObject({ ...wiring, checkpoint, given: z.enum(GIVEN).optional() })
        .refine(fits, misfit)
        .refine(weighsEachLink, WEIGHTS_MISFIT)
        .optional(),
      toward: z
        .strictObject({ ...wiring, state })
        .refine(fits, misfit)
        .refine(weighsEachLink, WEIGHTS_MISFIT)
        .optional(),
    })
    .refine(
      ({ first, end, toward }) => first < end && (!toward || toward.state === end - 1 || toward.state === end),
      "its states are out of order",
    );
}

/** The inputs are checked by the readers of a plan folder, as they have that form. */
export async function readTask(data: JobData, inputs: string, last: string | null): Promise<Task> {
  const { problem, options } = await readStoredForm(new Map(valid(filesSchema, () => JSON.parse(inputs), "inputs")));
  checkOptions(options);
  const range = valid(rangeSchema(problem), () => parsePacked(data.range), "stretch");
  return { problem, options, range, last };
}
