// What `compare` and `sweep` share of showing each plan under three routings.

import { setImmediate } from "node:timers/promises";
import { withEachRouting } from "../../analysis/routings.js";
import { InputError, option } from "../../model/errors.js";
import { RANGES } from "../../model/options.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { numberFrom, whole } from "./arguments.js";

export interface MultipathOptions {
  /** Also measure each plan under shortest paths, tuned link weights and the best routing, the last to within this. */
  multipathPercent?: number;
  /** Do so only in states 0, every, 2 × every, … The default gives about four states. */
  every?: number;
}

/** @internal */
export const multipathRules = { multipathPercent: numberFrom(...RANGES.multipathPercent), every: whole(1) };

/** @internal A function that adds to a record what the options ask for. */
export function multipathStep(given: MultipathOptions) {
  if (given.every !== undefined && given.multipathPercent === undefined) {
    throw new InputError(`${option("every")} has no effect without ${option("multipathPercent")}. Leave it out.`);
  }
  return (record: PlanRecord, signal?: AbortSignal): Promise<PlanRecord> =>
    withEachRouting(record, given, async () => {
      await setImmediate();
      signal?.throwIfAborted();
    });
}
