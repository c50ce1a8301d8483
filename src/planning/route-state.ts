// From a state's links to the network that routes them, and what that routing gains and changes.

import type { Instance } from "../links/instance.js";
import type { Metrics } from "../metrics/measure.js";
import { routedKey } from "../metrics/select.js";
import { InputError, option } from "../model/errors.js";
import type { Problem } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import { type Network, type Routing, type RoutingOptions, SHORTEST_PATHS } from "../routing/routing.js";
import { snapshotOf } from "../routing/snapshot.js";
import { nextHopsChanged } from "../routing/weights/next-hops.js";
import { TUNED_WEIGHTS } from "../routing/weights/weighted.js";
import { ownTraffic } from "../traffic/kinds.js";
import type { Paths } from "../traffic/traffic.js";

const ROUTING_BY_NAME: Record<RoutingOptions["routing"], Routing> = {
  shortest: SHORTEST_PATHS,
  weighted: TUNED_WEIGHTS,
};

/** How to route one state. Plain data. */
export interface RoutingOrder {
  state: number;
  options: RoutingOptions;
  /** The network of the state before, where there is one. */
  before?: Network;
  /** Under a time limit, how long it may take. */
  seconds?: number;
}

export interface RouteJob extends RoutingOrder {
  kind: "route";
  links: LinkList;
}

/** Refuses traffic that does not follow shortest paths. `asked` is the option that needs them. */
export function pathsOf(problem: Problem, asked = `${option("routing")} weighted`): Paths {
  const { paths } = ownTraffic(problem);
  if (paths) return paths;
  throw new InputError(
    `${asked} has no meaning for traffic from gateways to users: what is delivered is a maximum flow, so it is that of the best routing already. Leave it out.`,
  );
}

export function checkRouting(problem: Problem, { routing }: RoutingOptions): void {
  if (routing !== "shortest") pathsOf(problem);
}

/** Routes over links, for the problem's own traffic. */
export function networkOf(problem: Problem, links: LinkList, { state, ...order }: RoutingOrder): Network {
  const snapshot = snapshotOf(problem, state);
  const trials = () => pathsOf(problem).trialsIn(snapshot);
  return ROUTING_BY_NAME[order.options.routing](links, { ...order, snapshot, trials });
}

export const runRouteJob = ({ problem }: Instance, { links, ...order }: RouteJob): Network =>
  networkOf(problem, links, order);

/** For a network with link weights: what its links give without them, and the next hops that change either way. */
export function weightMetrics(problem: Problem, state: number, network: Network, before?: Network): Metrics {
  if (!network.extraM) return {};
  const snapshot = snapshotOf(problem, state);
  const { key } = pathsOf(problem);
  const { metrics } = ownTraffic(problem).measure(snapshot, { links: network.links }, "fast");
  const changed = (old: Network, { links, extraM }: Network): number =>
    nextHopsChanged({ ...old, snapshot: snapshotOf(problem, state - 1) }, { snapshot, links, extraM });
  return {
    [routedKey("shortest", key)]: metrics[key],
    next_hops_changed: before ? changed(before, network) : 0,
    shortest_next_hops_changed: before ? changed({ links: before.links }, { links: network.links }) : 0,
  };
}
