import { gravityTraffic, greatCircleKm, type Site, siteDirections } from "../../demand/ground/sites.js";
import { LIGHT_KM_S } from "../../orbits/earth.js";
import { GroundPaths } from "../../routing/ground/paths.js";
import { type GroundScene, groundSceneOf } from "../../routing/ground/scene.js";
import { sceneOf } from "../../routing/scene.js";
import type { Plan } from "../plan.js";
import { type Beside, measureStates, type StateChoice } from "./wirings.js";

/** The usual round figure for light in glass. */
const FIBRE_KM_S = (2 / 3) * LIGHT_KM_S;

export type Route = { satellites: number[]; pathKm: number; roundTripMs: number } | { whyNone: string };

export interface Trace {
  greatCircleKm: number;
  fibreRoundTripMs: number;
  states: (Beside<Route> & { state: number })[];
}

function whyNone({ groundLinks, highestDeg }: GroundScene, sites: Site[], minElevationDeg: number): string {
  const blind = sites.flatMap(({ name }, site) => {
    if (groundLinks[site].length > 0) return [];
    // Rounded down, so that it never reads as high enough.
    const highest =
      highestDeg[site] < 0
        ? "none is above the horizon"
        : `the highest is at ${Math.floor(10 * highestDeg[site]) / 10}°`;
    return [`${name} has no satellite in service at ${minElevationDeg}° or more (${highest})`];
  });
  return blind.join(", and ") || `no links join the satellites over ${sites[0].name} to those over ${sites[1].name}`;
}

/** The path from one site to another in each state of a stored plan, and of the grid. */
export function traceRoute(plan: Plan, sites: [Site, Site], minElevationDeg: number, choice: StateChoice = {}): Trace {
  const demand = { sites, traffic: gravityTraffic(sites), minElevationDeg };
  const states = measureStates(plan, choice, (state) => {
    const scene = groundSceneOf(sceneOf(plan.problem, state), demand);
    return (links): Route => {
      const route = new GroundPaths(scene, links).route(0, 1);
      if (!route) return { whyNone: whyNone(scene, sites, minElevationDeg) };
      return { satellites: route.satellites, pathKm: route.pathM / 1000, roundTripMs: (2 * route.pathM) / LIGHT_KM_S };
    };
  });
  const apartKm = greatCircleKm(siteDirections(sites), 0, 1);
  return { greatCircleKm: apartKm, fibreRoundTripMs: (2000 * apartKm) / FIBRE_KM_S, states };
}
