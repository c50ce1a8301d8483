// What a packet simulator needs of a plan: the links that work at each time, and where each node sends a packet.

import { linkKey } from "../../../links/link-list.js";
import { runsByState } from "../../../links/link-runs.js";
import type { SiteDemand } from "../../../model/demand.js";
import { InputError, option } from "../../../model/errors.js";
import type { Span } from "../../../model/rules.js";
import { siteDirections } from "../../../model/sites.js";
import { EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import { Positions } from "../../../orbits/positions.js";
import { minus, norm, type Vector } from "../../../orbits/vector.js";
import type { Plan } from "../../../planning/plan.js";
import { networkOfRuns } from "../../../planning/stored-networks.js";
import { type Network, networkWhere } from "../../../routing/network.js";
import { pairFlowOf } from "../../../routing/routing.js";
import type { StateSites } from "../../../routing/sites/commodities.js";
import { sitePairs } from "../../../routing/sites/commodities.js";
import { type SiteSnapshot, siteSnapshotOf } from "../../../routing/sites/snapshot.js";
import { checkedSnapshot, pointKm } from "../graphs/property-graph.js";
import { evenTimesS, type Interval, intervalOf, serviceOf, unbrokenRuns } from "../job.js";

/** Each has its own forwarding tables, and in Hypatia its own files. */
const MAX_INTERVALS = 100_000;

/** A part of a state in which neither the links nor the routes change. */
export interface RoutingInterval extends Interval {
  /** The state's midpoint, which gives every length, with the links to the ground of this interval. */
  snapshot: StateSites;
  /** The links between satellites that carry traffic. */
  network: Network;
}

export function siteEcefKm({ sites }: SiteDemand): Vector[] {
  const up = siteDirections(sites);
  return sites.map(({ altitudeM }, site) => {
    const radiusKm = EARTH_RADIUS_KM + altitudeM / 1000;
    return [radiusKm * up[3 * site], radiusKm * up[3 * site + 1], radiusKm * up[3 * site + 2]];
  });
}

function checkStep({ stateS, states }: Span, stepS: number): void {
  const minStepS = stateS / Math.max(1, Math.floor(MAX_INTERVALS / states));
  if (stepS >= minStepS) return;
  throw new InputError(
    `A step of ${stepS} s cuts the plan into more than ${MAX_INTERVALS} intervals. ` +
      `Give ${option("stepS")} at least ${Math.ceil(1000 * minStepS) / 1000}.`,
  );
}

/** The midpoint's snapshot, but each site reaches only the satellites that it has in view in both of the others. */
function inViewThroughout(midpoint: StateSites, first: SiteSnapshot, last: SiteSnapshot, sitesKm: Vector[]) {
  const groundLinks = sitesKm.map((siteKm, site) =>
    first.groundLinks[site]
      .filter(({ satellite }) => last.groundLinks[site].some((link) => link.satellite === satellite))
      .map(({ satellite }) => {
        const lengthKm = norm(minus(pointKm(midpoint.space, satellite), siteKm));
        return { satellite, lengthM: Math.max(1, Math.round(1000 * lengthKm)) };
      }),
  );
  return { ...midpoint, groundLinks };
}

/**
 * Without `stepS`, a site keeps the satellites of the state's midpoint, as in the model, and a state is cut only where
 * its new links come up. With it, a state is cut into equal intervals no longer than that, at which sites hand over.
 */
export function* routingIntervals(plan: Plan, demand: SiteDemand, stepS?: number): Generator<RoutingInterval> {
  const { problem } = plan;
  if (stepS) checkStep(problem.span, stepS);
  const positions = new Positions(problem.constellation);
  const sitesKm = siteEcefKm(demand);
  let state = 0;
  for (const runs of runsByState(unbrokenRuns(plan), problem.span.states)) {
    const whole = intervalOf(problem.span, state);
    const midpoint = siteSnapshotOf(checkedSnapshot(problem, state), demand);
    const stored = networkOfRuns(plan, state, runs);
    const readyS = runs.map((run) => Math.max(whole.startS, serviceOf(problem, run).startS));
    const cutsS = stepS
      ? evenTimesS(whole, stepS)
      : [...new Set([whole.startS, ...readyS, whole.endS])].sort((x, y) => x - y);
    const viewAt = (timeS: number) =>
      stepS ? siteSnapshotOf({ ...midpoint.space, positionsEcefKm: positions.ecefKm(timeS) }, demand) : midpoint;
    let first = viewAt(whole.startS);
    for (let cut = 1; cut < cutsS.length; cut++) {
      const startS = cutsS[cut - 1];
      const endS = cutsS[cut];
      const last = viewAt(endS);
      const waiting = new Set(runs.flatMap(({ a, b }, run) => (readyS[run] > startS + 1e-9 ? [linkKey(a, b)] : [])));
      const network = networkWhere(stored, (a, b) => !waiting.has(linkKey(a, b)));
      yield { startS, endS, network, snapshot: stepS ? inViewThroughout(midpoint, first, last, sitesKm) : midpoint };
      first = last;
    }
    state++;
  }
}

/** For each site in turn, the node to which every node sends its packets. Sites are numbered after the satellites. */
export function* nextHops({ snapshot, network }: RoutingInterval): Generator<[site: number, next: Int32Array]> {
  const commodities = sitePairs(snapshot);
  const flow = pairFlowOf(commodities, network);
  for (const [site, node] of commodities.endpoints.entries()) yield [site, flow.forwardingTo(node).next];
}
