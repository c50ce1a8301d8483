import type { Fault } from "../../model/fault.js";
import type { Plan } from "../../planning/plan.js";
import { rowsByState } from "../../planning/rules/row-faults.js";
import { GROUND_COLUMNS } from "./ground-scores.js";
import { type Rescored, summarised } from "./scores.js";
import { beside } from "./wirings.js";

/** What ground.csv says, by state and summed up; null for a plan without ground demand. */
export function storedGround({ ground, problem }: Plan, refuse: (fault: Fault) => never): Rescored | null {
  if (!ground) return null;
  const states = rowsByState("ground.csv", ground, problem.span.states, refuse).map((all, state) => ({
    state,
    ...beside((wiring) => {
      const rows = all.filter((row) => row.wiring === wiring);
      const problem = `there are ${rows.length} rows for the ${wiring} in this state, and there must be one`;
      if (rows.length === 1) return rows[0].scores;
      return refuse({ file: "ground.csv", line: rows[1]?.line ?? null, state, problem });
    }),
  }));
  return summarised(GROUND_COLUMNS, states);
}
