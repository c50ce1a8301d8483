// Random links as a baseline: what the `random` method draws, in a sample of a plan's states.

import type { Instance } from "../links/instance.js";
import { sortedLinks } from "../links/link-list.js";
import type { RoutingName } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import { Random } from "../model/random.js";
import type { LinkList } from "../model/rules.js";
import { setsLinkWeights } from "../routing/routing.js";
import { wireAtRandom } from "../search/methods/random.js";
import { StateConstraints } from "../search/state-constraints.js";
import { Topology } from "../search/topology/topology.js";
import { trafficOf } from "../traffic/kinds.js";

/** What the whole sample may cost, in routed pairs of satellites. */
const SAMPLE_WORK = 3.2e7;
/** What a state costs besides its pairs of satellites, in the same unit. */
const WORK_PER = { state: 2e5, satellite: 500, pairOfSites: 30 };
const WEIGHTS_FACTOR = 10;

/** Evenly spaced, and as many as a fixed amount of work allows, but at least one. */
export function sampledStates(problem: Problem, routing: RoutingName): number[] {
  const { constellation, span } = problem;
  const satellites = constellation.satellites.length;
  const work =
    WORK_PER.state +
    satellites * (satellites + WORK_PER.satellite) +
    WORK_PER.pairOfSites * (trafficOf(problem).siteDemand?.sites.length ?? 0) ** 2;
  const allowed = Math.round(SAMPLE_WORK / work / (setsLinkWeights(routing) ? WEIGHTS_FACTOR : 1));
  const count = Math.min(span.states, Math.max(1, allowed));
  return Array.from({ length: count }, (_, at) => Math.floor(((at + 0.5) * span.states) / count));
}

/** The links of a state, and of the one before, which they must follow by the rules and are counted against. */
export function randomLinksIn(instance: Instance, state: number, seed: number): { links: LinkList; before?: LinkList } {
  const constraints = new StateConstraints(instance, { seed, static: false });
  function draw(at: number): LinkList {
    const topology = wireAtRandom(new Topology(constraints.candidates(at)), new Random(seed, at));
    return constraints.settleLinks(at, sortedLinks(topology.links()));
  }
  const before = state > 0 ? draw(state - 1) : undefined;
  return { before, links: draw(state) };
}
