import { existsSync } from "node:fs";
import { join } from "node:path";
import { verifyByState } from "../analysis/verify/verify.js";
import { type RunOptions, reporterOf } from "../execution/run.js";
import { WEIGHT_FILES } from "../planning/stored-networks.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import { checkedOptions, runRules } from "./support/arguments.js";
import type { Verdict } from "./support/faults.js";
import { withProblem } from "./support/faults.js";

export interface VerifyOptions extends Pick<RunOptions, "signal" | "onProgress"> {}

/**
 * Rechecks every rule and figure of a plan, as `orbweave verify` does. A fault is a result, not an error.
 * @throws InputError where the folder cannot be read.
 */
export async function verifyPlan(plan: Plan | string, options: VerifyOptions = {}): Promise<Verdict> {
  const { signal, onProgress } = runRules;
  const report = reporterOf(checkedOptions("verifyPlan", options, { signal, onProgress }));
  const { stored, folder } = await storedPlanOf(plan, "verifyPlan: plan");
  const steps = verifyByState(stored);
  await report(0);
  let step = steps.next();
  for (; !step.done; step = steps.next()) await report(step.value);
  const { faultCount, faults, warnings } = step.value;
  if (!stored.weights && existsSync(join(folder, WEIGHT_FILES.plan))) {
    warnings.push(`${WEIGHT_FILES.plan} is not used, as the routing in plan.json is not weighted.`);
  }
  return { ok: faultCount === 0, faultCount, faults: faults.map(withProblem), warnings };
}
