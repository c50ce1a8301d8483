import type { Site } from "../../model/demand.js";
import type { Plan } from "../../planning/plan.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { type Fibre, fibreBetween, type Route, routerBetween } from "./site-route.js";
import { type Beside, measureStates, type StateChoice } from "./wirings.js";

export interface Trace extends Fibre {
  states: (Beside<Route> & { state: number })[];
}

/** The path from one site to another in each state of a stored plan, and of the grid. */
export function traceRoute(plan: Plan, sites: [Site, Site], minElevationDeg: number, choice: StateChoice = {}): Trace {
  const routerIn = (state: number) => routerBetween(snapshotOf(plan.problem, state), sites, minElevationDeg);
  return { ...fibreBetween(sites), states: measureStates(plan, choice, routerIn) };
}
