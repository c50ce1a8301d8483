// From a state's links to its metrics. Planning, `verify`, `score`, `stress` and the report all measure here.

import type { Instance } from "../links/instance.js";
import { linkChanges, linkKey, linkKeys, sortedLinks } from "../links/link-list.js";
import type { ByWiring, Metrics } from "../metrics/measure.js";
import { changeMetrics } from "../metrics/summarise.js";
import type { Problem } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import { type Network, networkWhere } from "../routing/routing.js";
import { type Snapshot, snapshotOf } from "../routing/snapshot.js";
import type { RouteStats } from "../routing/stats.js";
import { plusGrid } from "../search/methods/plus-grid.js";
import { ownTraffic, trafficsOf } from "../traffic/kinds.js";
import { satelliteTraffic } from "../traffic/satellites/traffic.js";
import type { CommonMeasures, Measurement, Scorer } from "../traffic/traffic.js";
import type { PlannedState } from "./planned-state.js";
import { randomLinksIn } from "./random-sample.js";
import { networkOf, type RoutingOrder, weightMetrics } from "./route-state.js";

export function gridLinksIn(instance: Instance, state: number): LinkList {
  return sortedLinks(plusGrid(instance.problem.constellation, instance.candidates(state)).links());
}

/** The measurement under the problem's own traffic, with the metrics of every traffic. */
export function measureNetwork(
  problem: Problem,
  snapshot: Snapshot,
  network: Network,
  scorer: Scorer = "fast",
): Measurement & { common: CommonMeasures } {
  const all = trafficsOf(problem)
    .map((traffic) => traffic.measure(snapshot, network, scorer))
    .reverse();
  return Object.assign({}, ...all, { metrics: Object.assign({}, ...all.map(({ metrics }) => metrics)) });
}

/** The metrics of a plan's links themselves, and of the change from those `before`, which a first state lacks. */
export function linkMetrics(
  problem: Problem,
  snapshot: Snapshot,
  network: Network,
  before?: Network,
  scorer: Scorer = "fast",
): Metrics {
  const { links } = network;
  const metrics = { links: links.length / 2, ...changeMetrics(linkChanges(before?.links ?? links, links)) };
  const { setupS } = problem.rules;
  if (setupS === undefined) return metrics;
  if (!before) return { ...metrics, change_max_load: null, terminal_lost_s: null };
  // Only the kept links carry traffic while the new ones are acquired.
  const held = new Set(linkKeys(before.links));
  const kept = networkWhere(network, (a, b) => held.has(linkKey(a, b)));
  const { max_load } = satelliteTraffic(problem).measure(snapshot, kept, scorer).metrics;
  // A list has two entries a link, one for each terminal.
  return { ...metrics, change_max_load: max_load, terminal_lost_s: setupS * (links.length - kept.links.length) };
}

export interface BaselineJob extends RoutingOrder {
  kind: "baselines";
  /** The grid's network, where it is not to be routed anew. */
  grid?: Network;
  /** The plan's seed, in a state of the sample of random links. */
  randomSeed?: number;
}

/** What a state's choice is set beside. */
export interface Baselines {
  grid: Network & Pick<Measurement, "metrics" | "unserved">;
  random: Metrics;
  bound: Metrics;
}

function randomMetrics(instance: Instance, snapshot: Snapshot, order: RoutingOrder, seed: number): Metrics {
  const { problem } = instance;
  const { state, options, seconds } = order;
  const { links, before: earlier } = randomLinksIn(instance, state, seed);
  // Hardly a link survives a draw, so the state before is not tuned: it would hand on next to no weights.
  const before = earlier && { links: earlier, extraM: new Uint32Array(earlier.length / 2) };
  const network = networkOf(problem, links, { state, options: { ...options, static: false }, seconds, before });
  return {
    ...measureNetwork(problem, snapshot, network).metrics,
    ...changeMetrics(linkChanges(earlier ?? links, links)),
    ...weightMetrics(problem, state, network, before),
    ...(network.extraM && { next_hops_changed: null }),
  };
}

export function measureBaselines(instance: Instance, job: BaselineJob): Baselines {
  const { problem } = instance;
  const { state, before } = job;
  const snapshot = snapshotOf(problem, state);
  const grid = job.grid ?? networkOf(problem, gridLinksIn(instance, state), job);
  const { metrics, unserved } = measureNetwork(problem, snapshot, grid);
  Object.assign(metrics, weightMetrics(problem, state, grid, before));
  const bounds = trafficsOf(problem).map((traffic) => traffic.bounds(snapshot, instance.candidates(state)));
  const random = job.randomSeed === undefined ? {} : randomMetrics(instance, snapshot, job, job.randomSeed);
  return { grid: { ...grid, metrics, unserved }, random, bound: Object.assign({}, ...bounds) };
}

export interface MeasureJob {
  kind: "measure";
  state: number;
  network: Network;
}

export const runMeasureJob = ({ problem }: Instance, { state, network }: MeasureJob): Measurement =>
  measureNetwork(problem, snapshotOf(problem, state), network);

/**
 * A state's metrics, from the networks of the plan and the grid in it and in the state before. `stats` are those of the
 * plan's links under shortest paths, and save routing them again.
 */
export function measureState(
  problem: Problem,
  state: number,
  network: Network,
  { grid, random, bound }: Baselines,
  before?: ByWiring<Network>,
  stats?: RouteStats,
): Pick<PlannedState, "metrics" | "unserved"> {
  const snapshot = snapshotOf(problem, state);
  const all = trafficsOf(problem).map(
    (traffic): Pick<Measurement, "metrics" | "unserved"> =>
      stats && !network.extraM && traffic.metricsFrom
        ? { metrics: traffic.metricsFrom(stats) }
        : traffic.measure(snapshot, network, "fast"),
  );
  const { unserved } = all[0];
  const metrics = Object.assign({}, ...all.toReversed().map((each) => each.metrics));
  const beside = ownTraffic(problem).besideGrid?.(snapshot, grid, metrics);
  return {
    metrics: {
      plan: {
        ...metrics,
        ...beside,
        ...linkMetrics(problem, snapshot, network, before?.plan),
        ...weightMetrics(problem, state, network, before?.plan),
      },
      grid: { ...grid.metrics, ...changeMetrics(linkChanges((before?.grid ?? grid).links, grid.links)) },
      random,
      bound,
    },
    unserved: unserved && grid.unserved && { plan: unserved, grid: grid.unserved },
  };
}
