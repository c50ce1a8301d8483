import { Instance } from "../links/instance.js";
import { runsByState } from "../links/link-runs.js";
import type { ByWiring } from "../metrics/measure.js";
import type { Plan } from "../planning/plan.js";
import { usableRuns } from "../planning/rules/row-faults.js";
import { networkOfRuns, storedGrid } from "../planning/stored-networks.js";
import type { Network } from "../routing/network.js";

export interface StateChoice {
  /** Only states 0, every, 2 × every, … are looked at. */
  every?: number;
  onProgress?: (fractionDone: number) => void;
}

/** The stored network of each chosen state, and the grid's. */
export function* networksByState(
  plan: Plan,
  { every = 1, onProgress }: StateChoice,
): Generator<ByWiring<Network> & { state: number }> {
  const { states } = plan.problem.span;
  const instance = new Instance(plan.problem);
  let state = 0;
  for (const up of runsByState(usableRuns(plan), states)) {
    if (state % every === 0) {
      yield { state, plan: networkOfRuns(plan, state, up), grid: storedGrid(plan, instance, state) };
      onProgress?.((state / every + 1) / Math.ceil(states / every));
    }
    state++;
  }
}
