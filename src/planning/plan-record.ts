import type { Rescored } from "../analysis/score/scores.js";
import { storedGround } from "../analysis/score/stored-ground.js";
import { joinedRuns, type LinkRun } from "../links/link-runs.js";
import { InputError } from "../model/errors.js";
import { describeFault, type Fault } from "../model/fault.js";
import type { Plan, StateRecord } from "./plan.js";
import type { LowerBounds } from "./planned-state.js";
import { rowsByState, validRuns } from "./rules/row-faults.js";
import type { MeanOutcome } from "./summary.js";

export interface Means {
  links: number;
  plan: MeanOutcome;
  /** This and `bounds` are null where a person has deleted their columns. */
  grid: MeanOutcome | null;
  bounds: LowerBounds | null;
}

/** A stored plan in order, fit to draw or compare. Its figures are taken on trust: checking them is `verifyPlan`'s job. */
export interface PlanRecord extends Omit<Plan, "runs" | "states" | "fronts" | "ground"> {
  /** Sorted, one for each unbroken run. */
  runs: LinkRun[];
  /** By state, as is `fronts`. */
  states: StateRecord[];
  fronts: Plan["fronts"][];
  means: Means;
  /** Null without ground demand. */
  ground: Rescored | null;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
}

export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let at = 0; at < values.length; at++) most = Math.max(most, values[at]);
  return most;
}

function meanOutcome(rows: Pick<StateRecord, "stats" | "linksAdded">[], closingAdded?: number): MeanOutcome {
  const added = rows.slice(1).map(({ linksAdded }) => linksAdded);
  return {
    maxLoad: mean(rows.map(({ stats }) => stats.maxLoad)),
    maxPathKm: mean(rows.map(({ stats }) => stats.maxPathKm)),
    meanPathKm: mean(rows.map(({ stats }) => stats.meanPathKm)),
    linksAdded: mean(closingAdded === undefined ? added : [...added, closingAdded]),
    splitStates: rows.filter(({ stats }) => stats.unreachablePairs > 0).length,
  };
}

function meansOf(states: StateRecord[], { cycleChanges }: Plan): Means {
  const grids = states.flatMap(({ grid }) => grid ?? []);
  const bounds = states.flatMap((state) => state.bounds ?? []);
  return {
    links: mean(states.map(({ linkCount }) => linkCount)),
    plan: meanOutcome(states, cycleChanges?.added),
    grid: grids.length === states.length ? meanOutcome(grids) : null,
    bounds:
      bounds.length === states.length
        ? { maxLoad: mean(bounds.map((one) => one.maxLoad)), maxPathKm: mean(bounds.map((one) => one.maxPathKm)) }
        : null,
  };
}

/** Refuses rows that have no meaning, such as a link to a satellite that does not exist. `source` names the plan. */
export function recordOf(plan: Plan, source: string): PlanRecord {
  const refuse = (fault: Fault): never => {
    throw new InputError(`${source}: ${describeFault(fault)}. orbweave verify lists every fault of the folder.`);
  };
  const count = plan.problem.span.states;
  const states = rowsByState("states.csv", plan.states, count, refuse).map((rows, state) => {
    const problem = `there are ${rows.length} rows for this state, and there must be one`;
    return rows.length === 1 ? rows[0] : refuse({ file: "states.csv", line: rows[1]?.line ?? null, state, problem });
  });
  const fronts = rowsByState("fronts.csv", plan.fronts, count, refuse);
  const ground = storedGround(plan, refuse);
  return { ...plan, ground, runs: joinedRuns(validRuns(plan, refuse)), states, fronts, means: meansOf(states, plan) };
}
