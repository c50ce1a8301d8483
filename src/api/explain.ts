import { type Explanation, explainLink } from "../analysis/explain.js";
import { InputError, option } from "../model/errors.js";
import { type Plan, storedPlanOf } from "./read-plan.js";
import { checked, checkedOptions, whole } from "./support/arguments.js";

/**
 * Says why two satellites are, or are not, linked in a state (0 unless given), as `orbweave explain` does.
 * @throws InputError where the plan has no such satellite or state.
 */
export async function explain(
  plan: Plan | string,
  a: number,
  b: number,
  options: { state?: number } = {},
): Promise<Explanation> {
  const { state = 0 } = checkedOptions("explain", options, { state: whole(0) });
  const highest = Math.max(checked(whole(0), a, "explain: a"), checked(whole(0), b, "explain: b"));
  const { stored, folder } = await storedPlanOf(plan, "explain: plan");
  const satellites = stored.problem.constellation.satellites.length;
  const states = stored.problem.span.states;
  if (highest >= satellites) throw new InputError(`${folder} has satellites 0 to ${satellites - 1}.`);
  if (state >= states) throw new InputError(`${option("state")}: ${folder} has states 0 to ${states - 1}.`);
  return explainLink(stored, a, b, state);
}
