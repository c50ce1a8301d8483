import { type ByWiring, byWiring, type MeasureGroup, type Metrics } from "../metrics/measure.js";
import { GROUPS } from "../metrics/measures.js";
import { summarise } from "../metrics/summarise.js";
import type { DemandModel } from "../model/demand.js";
import { trafficKindOf } from "../model/problem.js";
import type { Gaps } from "../model/summary.js";
import type { Plan } from "../planning/plan.js";
import { GapTally } from "../planning/unserved.js";
import { snapshotOf } from "../routing/snapshot.js";
import { ownTraffic } from "../traffic/kinds.js";
import { networksByState, type StateChoice } from "./each-state.js";
import { checkMultipath, underEachRouting } from "./routings.js";

/** A stored plan and the grid under some demand, by the keys of that traffic's measures. */
export interface Rescored extends Gaps {
  group: MeasureGroup;
  states: (ByWiring<Metrics> & { state: number })[];
  summary: ByWiring<Metrics>;
}

/** Measures a stored plan under any demand; with `multipathError`, a fraction, under other routings too.
 * Weights are then tuned afresh, unless they are stored and `isOwn` says that they were tuned for this demand. */
export function scorePlan(
  plan: Plan,
  demand: DemandModel,
  options: StateChoice & { multipathError?: number; isOwn?: boolean } = {},
): Rescored {
  const problem = { ...plan.problem, demand };
  const traffic = ownTraffic(problem);
  const { multipathError: error, isOwn } = options;
  if (error) checkMultipath(problem);
  const tally = new GapTally(demand.ground?.sites);
  const states = Array.from(networksByState(plan, options), ({ state, ...networks }) => {
    const snapshot = snapshotOf(problem, state);
    const { plan: own, grid } = byWiring((wiring) => {
      const { metrics, unserved } = traffic.measure(snapshot, networks[wiring], "fast");
      const network = isOwn ? networks[wiring] : { links: networks[wiring].links };
      return {
        metrics: { ...metrics, ...(error && underEachRouting(problem, state, network, plan.options, error)) },
        unserved,
      };
    });
    const beside = traffic.besideGrid?.(snapshot, networks.grid, own.metrics);
    tally.add(state, own.unserved && grid.unserved && { plan: own.unserved, grid: grid.unserved });
    return { state, plan: { ...own.metrics, ...beside }, grid: grid.metrics };
  });
  const summary = byWiring((wiring) => summarise(states.map((each) => each[wiring])));
  return { group: GROUPS[trafficKindOf(problem)], states, summary, ...tally.gaps() };
}
