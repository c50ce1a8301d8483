import type { ByWiring } from "../../metrics/measure.js";
import { byWiring } from "../../metrics/measure.js";
import type { Site } from "../../model/demand.js";
import type { Plan } from "../../planning/plan.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { StateChoice } from "../each-state.js";
import { networksByState } from "../each-state.js";
import { type Fibre, fibreBetween, type Route, routerBetween } from "./site-route.js";

export interface Trace extends Fibre {
  states: (ByWiring<Route> & { state: number })[];
}

/** The path from one site to another in each state of a stored plan, and of the grid. */
export function traceRoute(plan: Plan, sites: [Site, Site], minElevationDeg: number, choice: StateChoice = {}): Trace {
  const states = Array.from(networksByState(plan, choice), ({ state, ...networks }) => {
    const routeOver = routerBetween(snapshotOf(plan.problem, state), sites, minElevationDeg);
    return { state, ...byWiring((wiring) => routeOver(networks[wiring])) };
  });
  return { ...fibreBetween(sites), states };
}
