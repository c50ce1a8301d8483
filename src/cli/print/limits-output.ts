import { percent, significant } from "../../metrics/format.js";
import { limitsOf } from "../../metrics/limits.js";
import type { Metrics } from "../../metrics/measure.js";
import { storedMetrics } from "../../metrics/stored-values.js";
import type { Problem } from "../../model/problem.js";
import { table } from "./wording.js";

/** `plan` is the plan's summary. There are no lines for a problem without gateways. */
export function limitsText(plan: Metrics, problem: Problem): string[] {
  const limits = limitsOf(plan, problem);
  if (!limits) return [];
  const { cases, verdict, match, rates } = limits;
  const [{ gbps: delivered }] = cases;
  const rows = cases.map(({ label, gbps }) => [label, significant(gbps), delivered ? percent(gbps / delivered) : "-"]);
  return [table([["What limits it", "Gbit/s", "of this plan"], ...rows]), verdict, match, rates, ""];
}

export function limitsJson(plan: Metrics, problem: Problem): { limits?: object } {
  const limits = limitsOf(plan, problem);
  if (!limits) return {};
  const keys = [...limits.cases.map(({ key }) => key), "matching_link_gbps", "unmatched_states"];
  const values = storedMetrics(Object.fromEntries(keys.map((key) => [key, plan[key] ?? null])));
  return { limits: { limited_by: limits.limitedBy, ...values } };
}
