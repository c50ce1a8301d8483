import { assignmentIn, joinedRuns, type LinkRun } from "../links/link-runs.js";
import { namesTerminals } from "../links/terminals/assignment.js";
import { type BySeries, bySeries } from "../metrics/measure.js";
import { summariseSeries } from "../metrics/summarise.js";
import { InputError } from "../model/errors.js";
import { describeFault, type Fault } from "../model/fault.js";
import type { Wiring } from "../search/state-range.js";
import type { Plan } from "./plan.js";
import { metricRowsByState, rowsByState, validRuns } from "./rules/row-faults.js";
import { checkWeightStates, networkOfRuns } from "./stored-networks.js";

/** A stored plan in order, fit to draw or compare. Its metrics are taken on trust: checking them is `verifyPlan`'s job. */
export interface PlanRecord extends Omit<Plan, "runs" | "metricRows" | "fronts"> {
  /** Sorted, one for each unbroken run. */
  runs: LinkRun[];
  /** By state, as is `fronts`. */
  states: BySeries[];
  fronts: Plan["fronts"][];
  summary: BySeries;
}

/** Refuses rows that have no meaning, such as a link to a satellite that does not exist. `source` names the plan. */
export function recordOf(plan: Plan, source: string): PlanRecord {
  const refuse = (fault: Fault): never => {
    throw new InputError(`${source}: ${describeFault(fault)}. orbweave verify lists every fault of the folder.`);
  };
  const states = metricRowsByState(plan, refuse).map((rows) =>
    bySeries((series) => Object.assign({}, ...rows.map(({ metrics }) => metrics[series]))),
  );
  const fronts = rowsByState("fronts.csv", plan.fronts, states.length, refuse);
  checkWeightStates(plan, refuse);
  const runs = joinedRuns(validRuns(plan, refuse));
  return { ...plan, runs, states, fronts, summary: summariseSeries(states, plan.cycleChanges) };
}

/** What a stored plan holds in a state, with its terminals where the plan names them. */
export function networkIn(record: Pick<PlanRecord, "runs" | "problem" | "options" | "weights">, state: number): Wiring {
  const up = record.runs.filter(({ firstState, lastState }) => firstState <= state && state <= lastState);
  const terminals = namesTerminals(record.problem.rules) && { terminals: assignmentIn(up).terminals };
  return { ...networkOfRuns(record, state, up), ...terminals };
}
