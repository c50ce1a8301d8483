// The distribution of round-trip times over pairs of sites, by the routes that `route` gives.

import { fibreRoundTripMs, roundTripMs } from "../../analysis/route/site-route.js";
import { type ByWiring, byWiring } from "../../metrics/measure.js";
import { rounded } from "../../metrics/stored-values.js";
import type { SiteDemand } from "../../model/demand.js";
import type { Problem } from "../../model/problem.js";
import { greatCircleKm, siteDirections } from "../../model/sites.js";
import type { Network } from "../../routing/network.js";
import { pairFlowOf } from "../../routing/routing.js";
import { sitePairs } from "../../routing/sites/commodities.js";
import { siteSnapshotOf } from "../../routing/sites/snapshot.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { FlowTotals } from "../../routing/totals.js";
import { batchesOf } from "./thinning.js";

const MAX_STATES = 12;
/** Pairs summed over the states. */
const MAX_TRIPS = 2e6;
const MAX_STEPS = 500;

/** Rising steps: a time, and the share of all pairs that take it or less. Pairs with no path keep the last below 1. */
export type Distribution = [timeMs: number, share: number][];

export interface RoundTrips extends ByWiring<Distribution> {
  fibre: Distribution;
  /** Whether the sites are the plan's own, and not cities that stand in. */
  isOwn: boolean;
  sites: number;
  pairs: number;
  states: number;
  minElevationDeg: number;
}

function distributionOf(parts: Float64Array[]): Distribution {
  const all = new Float64Array(parts.length * parts[0].length);
  for (const [at, part] of parts.entries()) all.set(part, at * part.length);
  const timesMs = all.filter(Number.isFinite).sort();
  const steps = Math.min(MAX_STEPS, timesMs.length);
  return Array.from({ length: steps }, (_, step) => {
    const count = Math.ceil(((step + 1) * timesMs.length) / steps);
    return [rounded(timesMs[count - 1]), rounded(count / all.length)];
  });
}

const roundTripsMs = ({ pairPathsM = new Float64Array() }: FlowTotals): Float64Array => pairPathsM.map(roundTripMs);

/** Each pair with demand counts once in each of a sample of the `offered` states. */
export function roundTripsOf(
  problem: Problem,
  demand: SiteDemand,
  offered: (ByWiring<Network> & { state: number })[],
  isOwn: boolean,
): RoundTrips {
  const sites = demand.sites.length;
  const most = Math.max(1, Math.min(MAX_STATES, Math.floor(MAX_TRIPS / (sites ** 2 / 2))));
  const sample = batchesOf(offered, most).map(([{ state, ...networks }]) => {
    const commodities = sitePairs(siteSnapshotOf(snapshotOf(problem, state), demand));
    return byWiring((wiring) => roundTripsMs(pairFlowOf(commodities, networks[wiring]).totals()));
  });
  const directions = siteDirections(demand.sites);
  const fibreMs: number[] = [];
  for (let a = 0; a < sites; a++) {
    for (let b = a + 1; b < sites; b++) {
      if (demand.traffic[a * sites + b] > 0) fibreMs.push(fibreRoundTripMs(greatCircleKm(directions, a, b)));
    }
  }
  return {
    ...byWiring((wiring) => distributionOf(sample.map((timesMs) => timesMs[wiring]))),
    fibre: distributionOf([Float64Array.from(fibreMs)]),
    isOwn,
    sites,
    pairs: fibreMs.length,
    states: sample.length,
    minElevationDeg: demand.minElevationDeg,
  };
}
