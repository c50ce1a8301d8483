import { checkOpen } from "../formats/plan-folder/draft/draft.js";
import type { PlanInputs } from "../formats/plan-folder/write.js";
import type { PlanOptions } from "../model/options.js";
import type { PlanRecord } from "../planning/plan-record.js";
import { usesOption } from "../planning/rules/check-options.js";
import { type FolderRun, planToFolder } from "./plan-to-folder.js";
import { readRecord } from "./report-to-folder.js";

export interface Order {
  dir: string;
  inputs: PlanInputs;
  method: PlanOptions["method"];
  seed?: number;
  /** Passed over by a method that does not search. */
  effort?: PlanOptions["effort"];
}

export interface SeveralRun extends Omit<FolderRun, "dir"> {
  /** `onProgress` starts again from 0 after each call. */
  onStart?: (dir: string, position: number, count: number) => void;
}

/** Plans into one folder after another, and reads each back. A folder that would be refused is refused first of all. */
export async function planSeveral(orders: Order[], run: SeveralRun): Promise<PlanRecord[]> {
  for (const { dir } of orders) checkOpen(dir, run.force ?? false);
  const records: PlanRecord[] = [];
  for (const { dir, inputs, method, seed, effort } of orders) {
    run.onStart?.(dir, records.length + 1, orders.length);
    await planToFolder(
      inputs,
      { method, seed, effort: usesOption(method, "effort") ? effort : undefined },
      { ...run, dir, disposable: true },
    );
    records.push(await readRecord(dir));
  }
  return records;
}
