import type { Limits } from "../metrics/limits.js";
import { type ByWiring, byWiring, type MeasureGroup, type Metrics } from "../metrics/measure.js";
import { summarise } from "../metrics/summarise.js";
import type { Demand } from "../model/demand.js";
import type { Gaps } from "../model/summary.js";
import { StateMeter } from "../planning/measure.js";
import type { Plan } from "../planning/plan.js";
import { GapTally } from "../planning/unserved.js";
import { trafficOf } from "../traffic/kinds.js";
import { networksByState, type StateChoice } from "./each-state.js";
import { checkMultipath, underEachRouting } from "./routings.js";

/** A stored plan and the grid under some demand, by the keys of that traffic's measures. */
export interface Rescored extends Gaps {
  group: MeasureGroup;
  states: (ByWiring<Metrics> & { state: number })[];
  summary: ByWiring<Metrics>;
  limits?: Limits;
}

export interface ScoreChoice extends StateChoice {
  /** To measure under other routings too, the best of them to within this fraction. */
  multipathError?: number;
  /** Whether any stored link weights were tuned for this demand. Otherwise that comparison tunes its own. */
  isOwn?: boolean;
}

/** Measures a stored plan under any demand. */
export function scorePlan(plan: Plan, demand: Demand, choice: ScoreChoice = {}): Rescored {
  const problem = { ...plan.problem, demand };
  const traffic = trafficOf(problem);
  const { multipathError, isOwn } = choice;
  if (multipathError) checkMultipath(problem);
  const tally = new GapTally(traffic.places());

  const states = Array.from(networksByState(plan, choice), ({ state, ...networks }) => {
    const meter = new StateMeter(problem, state);
    const { plan: own, grid } = byWiring((wiring) => {
      const { metrics, totals } = meter.measureOwn(networks[wiring]);
      const network = isOwn ? networks[wiring] : { links: networks[wiring].links };
      const byRouting = multipathError ? underEachRouting(meter, network, plan.options, multipathError) : {};
      return { metrics: { ...metrics, ...byRouting }, unserved: totals.unserved };
    });
    tally.add(state, own.unserved && grid.unserved && { plan: own.unserved, grid: grid.unserved });
    return { state, plan: { ...own.metrics, ...meter.besideGrid(networks.grid, own.metrics) }, grid: grid.metrics };
  });
  const summary = byWiring((wiring) => summarise(states.map((each) => each[wiring])));
  return { group: traffic.measures, states, summary, limits: traffic.limits?.(summary.plan), ...tally.gaps() };
}
