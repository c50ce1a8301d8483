// Small plans between sites, for the exports that simulate packets.
import type { Site } from "../../../src/model/demand.js";
import { gravityTraffic } from "../../../src/model/sites.js";
import type { Plan } from "../../../src/planning/plan.js";
import { planned, runsIn, statesOf } from "../../support/limited-plan.js";
import { walkerInstance } from "../../support/problems.js";
import { planOf, type Run } from "./exported.js";

const siteAt = (name: string, latitudeDeg: number, longitudeDeg: number, weight = 1): Site => ({
  ...{ name, latitudeDeg, longitudeDeg },
  ...{ altitudeM: 0, weight },
});

function withSites(plan: Plan, sites: Site[], minElevationDeg = 10): Plan {
  plan.problem.demand = {
    ...plan.problem.demand,
    kind: "sites",
    sites,
    traffic: gravityTraffic(sites),
    minElevationDeg,
  };
  return plan;
}

export const CITIES = [
  siteAt("São Paulo, BR", -23.5, -46.6, 3),
  siteAt("New York City, US", 40.7, -74, 2),
  siteAt('=$(echo x) `echo y`; "%s" \\', 35.7, 139.7, 2),
  siteAt("York, GB", 54, -1.1),
  siteAt("York, AU", -31.9, 116.8),
];

/** 48 satellites that change most of their links between planes in each of three states. */
const changingScenario = (stateS: number, links: object = {}) => ({
  constellation: { shells: [{ planes: 6, per_plane: 8, phasing: 1, inclination_deg: 55, altitude_km: 2500 }] },
  time: { state_s: stateS, states: 3 },
  links,
  outages: [{ satellite: 7, from_s: stateS }],
});

export const cityPlan = async (stateS = 20, links = {}) =>
  withSites((await planned(changingScenario(stateS, links), { method: "random" })).plan, CITIES);

/** The same plan with up to 20,000 km added to its links, and other weights in each state. */
export function withWeights(plan: Plan): Plan {
  const rowsIn = (state: number) =>
    runsIn(plan, state).flatMap(({ a, b }, link) => [link + 2, a, b, 5e6 * ((a * b + state) % 5)]);
  return {
    ...plan,
    weights: { plan: new Map(statesOf(plan).map((state) => [state, rowsIn(state)])), grid: new Map() },
  };
}

/**
 * A chain of satellites over the equator, with a site under each end, over three states of 20 s. `states` gives the
 * runs of states in which the chain's middle link is held.
 */
export function chainPlan(satellites: number, states: [number, number][], rules: object = {}): Plan {
  const shell = { planes: 1, perPlane: 2 * satellites, phasing: 0, inclinationDeg: 0, altitudeKm: 3000 };
  const { problem } = walkerInstance(shell, { stateS: 20, states: 3, ...rules });
  const runs = [...Array(satellites - 1).keys()].flatMap((a) =>
    (a === satellites >> 1 ? states : [[0, 2]]).map(([first, last]): Run => [a, a + 1, first, last]),
  );
  // At the start of 2026 the first satellite is over 100.66° W.
  const ends = [siteAt("West", 0, -100), siteAt("East", 0, 80 - 180 / satellites)];
  return withSites(planOf(problem, runs), ends, 75);
}
