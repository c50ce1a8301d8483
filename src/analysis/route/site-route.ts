// The route between two places in one state, as `route` prints it and the report draws it.

import { byWiring } from "../../metrics/measure.js";
import type { Site } from "../../model/demand.js";
import { gravityTraffic, greatCircleKm, siteDirections } from "../../model/sites.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import type { Plan } from "../../planning/plan.js";
import { nodesFrom } from "../../routing/flow.js";
import type { Network } from "../../routing/network.js";
import { pairFlowOf } from "../../routing/routing.js";
import { sitePairs } from "../../routing/sites/commodities.js";
import { type SiteSnapshot, siteSnapshotOf } from "../../routing/sites/snapshot.js";
import type { StateSnapshot } from "../../routing/snapshot.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { networksByState, type StateChoice } from "../each-state.js";

/** The usual round figure for light in glass. */
const FIBRE_KM_S = (2 / 3) * LIGHT_KM_S;

/** A path through these satellites, by index, or why there is none. */
export type Route = { satellites: number[]; pathKm: number; roundTripMs: number } | { whyNone: string };

export interface Fibre {
  greatCircleKm: number;
  fibreRoundTripMs: number;
}

export const FIBRE_NOTE = "Fibre follows the great circle at two thirds of the speed of light.";
export const fibreRoundTripMs = (apartKm: number): number => (2000 * apartKm) / FIBRE_KM_S;
export const roundTripMs = (pathM: number): number => (2 * pathM) / LIGHT_KM_S;

export function fibreBetween(sites: [Site, Site]): Fibre {
  const apartKm = greatCircleKm(siteDirections(sites), 0, 1);
  return { greatCircleKm: apartKm, fibreRoundTripMs: fibreRoundTripMs(apartKm) };
}

/** For a site with no satellite in view, whose highest is at `highestDeg`. */
export function whyBlind(name: string, highestDeg: number, minElevationDeg: number): string {
  // Rounded down, so that it never reads as high enough.
  const highest =
    highestDeg < 0 ? "none is above the horizon" : `the highest is at ${Math.floor(10 * highestDeg) / 10}°`;
  return `${name} has no satellite in service at ${minElevationDeg}° or more (${highest})`;
}

function whyNone({ groundLinks, highestDeg }: SiteSnapshot, sites: Site[], minElevationDeg: number): string {
  const blind = sites.flatMap(({ name, minElevationDeg: ownDeg }, site) =>
    groundLinks[site].length > 0 ? [] : [whyBlind(name, highestDeg[site], ownDeg ?? minElevationDeg)],
  );
  return blind.join(", and ") || `no links join the satellites over ${sites[0].name} to those over ${sites[1].name}`;
}

/** Gives the route from the first site to the second over any links of this state. */
export function routerBetween(
  space: StateSnapshot,
  sites: [Site, Site],
  minElevationDeg: number,
): (network: Network) => Route {
  const snapshot = siteSnapshotOf(space, { sites, traffic: gravityTraffic(sites), minElevationDeg });
  const commodities = sitePairs(snapshot);
  const [from, to] = commodities.endpoints;
  return (network) => {
    const forwarding = pairFlowOf(commodities, network).forwardingTo(to);
    const pathM = forwarding.lengthsM[from];
    if (pathM === Infinity) return { whyNone: whyNone(snapshot, sites, minElevationDeg) };
    const satellites = nodesFrom(forwarding, from).slice(1, -1);
    return { satellites, pathKm: pathM / 1000, roundTripMs: roundTripMs(pathM) };
  };
}

/** The path from one site to another in each state of a stored plan, and of the grid. */
export function traceRoute(plan: Plan, sites: [Site, Site], minElevationDeg: number, choice: StateChoice = {}) {
  const states = Array.from(networksByState(plan, choice), ({ state, ...networks }) => {
    const routeOver = routerBetween(snapshotOf(plan.problem, state), sites, minElevationDeg);
    return { state, ...byWiring((wiring) => routeOver(networks[wiring])) };
  });
  return { ...fibreBetween(sites), states };
}
