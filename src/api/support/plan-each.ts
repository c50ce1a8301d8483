import type { Run } from "../../execution/run.js";
import type { PlanOrder } from "../../execution/write-plan.js";
import { checkOpen } from "../../formats/plan-folder/draft/draft.js";
import { readRecord } from "../../formats/plan-folder/read.js";
import { DEFAULT_OPTIONS } from "../../model/options.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { usesOption } from "../../planning/rules/check-options.js";
import { planFolder } from "../plan.js";
import { reportOrWarn } from "../report.js";

/** Plans into one folder after another, and reads each back. A method that does not search passes over `effort`. */
export async function planEach(orders: PlanOrder[], run: Run): Promise<PlanRecord[]> {
  for (const { dir } of orders) checkOpen(dir, run.force ?? false);
  const records: PlanRecord[] = [];
  for (const { dir, loaded, options } of orders) {
    run.onStep?.({ kind: "starting", folder: dir, position: records.length + 1, count: orders.length });
    const { effort } = usesOption(options, "effort") ? options : DEFAULT_OPTIONS;
    await planFolder({ dir, loaded, options: { ...options, effort } }, { ...run, disposable: true });
    await reportOrWarn(dir, { ...run, onProgress: undefined });
    records.push(await readRecord(dir));
  }
  return records;
}
