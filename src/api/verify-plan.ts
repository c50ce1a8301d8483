import { verifyByState } from "../analysis/verify/verify.js";
import { type RunOptions, reporterOf } from "../execution/run.js";
import type { Verdict } from "../model/fault.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import { checkedOptions, runRules } from "./support/arguments.js";

export interface VerifyOptions extends Pick<RunOptions, "signal" | "onProgress"> {}

/**
 * Rechecks every rule and figure of a plan, as `orbweave verify` does. A fault is a result, not an error.
 * @throws InputError where the folder cannot be read.
 */
export async function verifyPlan(plan: Plan | string, options: VerifyOptions = {}): Promise<Verdict> {
  const { signal, onProgress } = runRules;
  const report = reporterOf(checkedOptions("verifyPlan", options, { signal, onProgress }));
  const steps = verifyByState((await storedPlanOf(plan, "verifyPlan: plan")).stored);
  await report(0);
  let step = steps.next();
  for (; !step.done; step = steps.next()) await report(step.value);
  return { ok: step.value.faultCount === 0, ...step.value };
}
