import type { z } from "zod";
import { evaluateToFolder } from "../execution/evaluate-to-folder.js";
import { keys } from "../formats/scenario/schema/keys.js";
import type { Finding } from "../planning/evaluate/findings.js";
import type { Scenario } from "./load-scenario.js";
import type { PlanResult } from "./plan.js";
import { abortSignal, callback, checked, flag, text, whole } from "./support/arguments.js";
import { scenarios } from "./support/handles.js";
import { MAX_THREADS, type PlanOptions } from "./support/plan-options.js";
import { inStages } from "./support/stages.js";

export interface EvaluateOptions
  extends Pick<PlanOptions, "out" | "force" | "threads" | "report" | "signal" | "onProgress" | "onWarning"> {
  /** The path of the link list: the isls.txt of Hypatia or SNS3, or a plan's links.csv. */
  links: string;
  /** Leave a link out of the states in which it is not usable, in place of counting that as a fault. */
  dropUnusable?: boolean;
}

export interface EvaluateResult extends Pick<PlanResult, "folder" | "report" | "summary" | "warnings"> {
  /** Whether the links keep every rule. The folder is written either way. */
  ok: boolean;
  faults: Finding[];
  /** What `dropUnusable` left out. */
  dropped: Finding[];
}

const optionsSchema = keys({
  links: text("the path of a link list"),
  out: text("the path of the plan folder to write"),
  dropUnusable: flag.optional(),
  force: flag.optional(),
  threads: whole(1, MAX_THREADS).optional(),
  report: flag.optional(),
  signal: abortSignal.optional(),
  onProgress: callback<EvaluateOptions["onProgress"]>().optional(),
  onWarning: callback<EvaluateOptions["onWarning"]>().optional(),
} satisfies Record<keyof EvaluateOptions, z.ZodType>);

/**
 * Checks and scores someone else's links, and writes them as a plan folder, as `orbweave evaluate` does.
 * @throws InputError where an option, the link list or the folder is wrong.
 */
export async function evaluate(scenario: Scenario, options: EvaluateOptions): Promise<EvaluateResult> {
  const loaded = scenarios.open(scenario, "evaluate: scenario");
  const given = checked(optionsSchema, options, "evaluate: options");
  const { made, ...written } = await inStages(loaded, given, (run) => evaluateToFolder(loaded, given, run));
  const { summary, faults, dropped } = made;
  return { ok: faults.length === 0, ...written, summary, faults, dropped };
}
