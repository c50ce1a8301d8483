// One topology under three routings: shortest paths, tuned link weights, and the best that splits traffic.

import type { Metrics } from "../metrics/measure.js";
import { routedKey } from "../metrics/select.js";
import { summarise } from "../metrics/summarise.js";
import { option } from "../model/errors.js";
import type { SearchOptions } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import { StateMeter } from "../planning/measure.js";
import { networkIn, type PlanRecord } from "../planning/plan-record.js";
import { networkOf, routingOrderOf, routingsOf } from "../planning/route-state.js";
import type { Network } from "../routing/network.js";
import { snapshotOf } from "../routing/snapshot.js";
import type { RoutingComparison } from "../traffic/traffic.js";

/** Unless told otherwise, `compare` and `sweep` look at about this many states. */
const USUAL_STATES = 4;

export const checkMultipath = (problem: Problem): RoutingComparison => routingsOf(problem, option("multipathPercent"));

/** The weights are the network's own where it has any, and are otherwise tuned here. `error` is a fraction. */
export function underEachRouting(meter: StateMeter, network: Network, options: SearchOptions, error: number): Metrics {
  const { problem, state } = meter;
  const { key, multipath } = checkMultipath(problem);
  const { links } = network;
  const tuned =
    network.routing === "weighted"
      ? network
      : networkOf(problem, links, routingOrderOf(problem, { ...options, routing: "weighted" }, state));
  const weighted = meter.measureOwn(tuned).metrics[key];
  return {
    [routedKey("shortest", key)]: meter.measureOwn({ links }).metrics[key],
    [routedKey("weighted", key)]: weighted,
    ...multipath(snapshotOf(problem, state), links, error, weighted),
  };
}

export interface MultipathChoice {
  /** How narrow the range of the best routing must be. */
  multipathPercent?: number;
  /** Only states 0, every, 2 × every, … are looked at. */
  every?: number;
}

/** The record with those measures in its summary, if they are asked for. `pause` is awaited after each state. */
export async function withEachRouting(
  record: PlanRecord,
  { multipathPercent, every = Math.ceil(record.states.length / USUAL_STATES) }: MultipathChoice,
  pause: () => Promise<void>,
): Promise<PlanRecord> {
  if (multipathPercent === undefined) return record;
  const { problem, options, states, summary } = record;
  const found: Metrics[] = [];
  for (let state = 0; state < states.length; state += every) {
    found.push(
      underEachRouting(new StateMeter(problem, state), networkIn(record, state), options, multipathPercent / 100),
    );
    await pause();
  }
  return { ...record, summary: { ...summary, plan: { ...summary.plan, ...summarise(found) } } };
}
