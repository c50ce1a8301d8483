// From a state's links to the network that routes them, and what link weights gain and change.

import type { Instance } from "../links/instance.js";
import { InputError, option } from "../model/errors.js";
import type { RoutingName, SearchOptions } from "../model/options.js";
import { DEFAULT_OPTIONS } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import { midpointS } from "../model/rules.js";
import type { Network } from "../routing/network.js";
import { ROUTING_BY_NAME, untunedNetwork } from "../routing/routing.js";
import type { TuningInputs } from "../routing/weights/weighted.js";
import { pathWeightOf } from "../search/objectives/choices.js";
import { trafficOf } from "../traffic/kinds.js";
import type { RoutingComparison } from "../traffic/traffic.js";

/** How to route one state. Plain data. */
export interface RoutingOrder extends TuningInputs {
  state: number;
  routing: RoutingName;
}

export interface RouteJob extends RoutingOrder {
  kind: "route";
  links: LinkList;
}

/** What the options of a plan ask of its routing. */
export function routingOrderOf(problem: Problem, options: SearchOptions, state: number): RoutingOrder {
  const { routing, effort } = options;
  return { state, routing, options: { effort, static: options.static, pathWeight: pathWeightOf(problem, options) } };
}

/** Refuses traffic whose routing cannot be chosen. `asked` is the option that needs the choice. */
export function routingsOf(problem: Problem, asked: string): RoutingComparison {
  const { routings, measures } = trafficOf(problem);
  if (routings) return routings;
  throw new InputError(
    `${asked} has no meaning for traffic ${measures.title}: what is delivered is a maximum flow, so it is that of the best routing already. Leave it out.`,
  );
}

export function checkRouting(problem: Problem, { routing }: Pick<SearchOptions, "routing">): void {
  if (routing !== DEFAULT_OPTIONS.routing) routingsOf(problem, `${option("routing")} ${routing}`);
}

/** Puts links under a routing, with any link weights tuned for the problem's own traffic. */
export function networkOf(problem: Problem, links: LinkList, order: RoutingOrder): Network {
  const network = untunedNetwork(links, order.routing);
  const { tune } = ROUTING_BY_NAME[order.routing];
  if (!tune) return network;
  const commodities = trafficOf(problem).at(midpointS(problem.span, order.state));
  return commodities.form === "pairs" ? { ...network, extraM: tune(commodities, links, order) } : network;
}

export const runRouteJob = ({ problem }: Instance, job: RouteJob): Network => networkOf(problem, job.links, job);
