import { percent, significant } from "../../metrics/format.js";
import type { Limits } from "../../metrics/limits.js";
import type { Metrics } from "../../metrics/measure.js";
import { storedMetrics } from "../../metrics/stored-values.js";
import { table } from "./wording.js";

/** There are no lines for traffic that does not say what limits it. */
export function limitsText(limits: Limits | undefined): string[] {
  if (!limits) return [];
  const { cases, verdict, match, rates } = limits;
  const [{ gbps: delivered }] = cases;
  const rows = cases.map(({ label, gbps }) => [label, significant(gbps), delivered ? percent(gbps / delivered) : "-"]);
  return [
    table([["What limits it", "Gbit/s", "of this plan"], ...rows]),
    verdict,
    match,
    `Rates in Gbit/s: ${rates}.`,
    "",
  ];
}

/** `plan` is the plan's summary. */
export function limitsJson(limits: Limits | undefined, plan: Metrics): { limits?: object } {
  if (!limits) return {};
  const keys = [...limits.cases.map(({ key }) => key), "matching_link_gbps", "unmatched_states"];
  const values = storedMetrics(Object.fromEntries(keys.map((key) => [key, plan[key] ?? null])));
  return { limits: { limited_by: limits.limitedBy, ...values } };
}
