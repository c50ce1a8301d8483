// What a state's choice is set beside: the grid, random links and the bounds.

import type { Instance } from "../links/instance.js";
import { linkChanges, sortedLinks } from "../links/link-list.js";
import type { ByWiring, Metrics } from "../metrics/measure.js";
import { changeMetrics } from "../metrics/summarise.js";
import type { LinkList } from "../model/rules.js";
import type { Network } from "../routing/network.js";
import { setsLinkWeights } from "../routing/routing.js";
import type { RouteStats } from "../routing/stats.js";
import type { Unserved } from "../routing/totals.js";
import { plusGrid } from "../search/methods/plus-grid.js";
import { StateMeter } from "./measure.js";
import type { PlannedState } from "./planned-state.js";
import { randomLinksIn } from "./random-sample.js";
import type { RoutingOrder } from "./route-state.js";
import { networkOf } from "./route-state.js";

export function gridLinksIn(instance: Instance, state: number): LinkList {
  return sortedLinks(plusGrid(instance.problem.constellation, instance.candidates(state)).links());
}

export interface BaselineJob extends RoutingOrder {
  kind: "baselines";
  /** The grid's network, where it is not to be routed anew. */
  grid?: Network;
  /** The plan's seed, in a state of the sample of random links. */
  randomSeed?: number;
}

export interface Baselines {
  grid: Network & { metrics: Metrics; unserved?: Unserved };
  random: Metrics;
  bound: Metrics;
}

function randomMetrics(instance: Instance, meter: StateMeter, order: RoutingOrder, seed: number): Metrics {
  const { links, before: earlier } = randomLinksIn(instance, order.state, seed);
  // Hardly a link survives a draw, so the state before is not tuned: it would hand on next to no weights.
  const before = earlier && { links: earlier, extraM: new Uint32Array(earlier.length / 2) };
  const network = networkOf(instance.problem, links, {
    ...order,
    options: { ...order.options, static: false },
    before,
  });
  return {
    ...meter.measure(network).metrics,
    ...changeMetrics(linkChanges(earlier ?? links, links)),
    ...meter.weightMetrics(network, before),
    ...(setsLinkWeights(order.routing) && { next_hops_changed: null }),
  };
}

export function measureBaselines(instance: Instance, job: BaselineJob): Baselines {
  const { problem } = instance;
  const meter = new StateMeter(problem, job.state);
  const grid = job.grid ?? networkOf(problem, gridLinksIn(instance, job.state), job);
  const { metrics, own } = meter.measure(grid);
  return {
    grid: { ...grid, metrics: { ...metrics, ...meter.weightMetrics(grid, job.before) }, unserved: own.unserved },
    bound: meter.bounds(instance.candidates(job.state)),
    random: job.randomSeed === undefined ? {} : randomMetrics(instance, meter, job, job.randomSeed),
  };
}

/** A state's metrics in every series. `before` has the networks of the state before, and `stats` any known scoring. */
export function measureState(
  meter: StateMeter,
  network: Network,
  { grid, random, bound }: Baselines,
  before?: ByWiring<Network>,
  stats?: RouteStats,
): Pick<PlannedState, "metrics" | "unserved"> {
  const { metrics, unserved } = meter.measureKnowing(network, stats);
  return {
    metrics: {
      plan: {
        ...metrics,
        ...meter.besideGrid(grid, metrics),
        ...meter.linkMetrics(network, before?.plan),
        ...meter.weightMetrics(network, before?.plan),
      },
      grid: { ...grid.metrics, ...changeMetrics(linkChanges((before?.grid ?? grid).links, grid.links)) },
      random,
      bound,
    },
    unserved: unserved && grid.unserved && { plan: unserved, grid: grid.unserved },
  };
}
