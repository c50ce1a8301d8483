// From a state's links to its metrics. Planning, `verify`, `score`, `stress` and the report all measure here.

import type { Instance } from "../links/instance.js";
import { commonLinks, linkChanges, sortedLinks } from "../links/link-list.js";
import type { ByWiring, Metrics } from "../metrics/measure.js";
import { changeMetrics } from "../metrics/summarise.js";
import type { Problem } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import { type Network, SHORTEST_PATHS } from "../routing/routing.js";
import { type Snapshot, snapshotOf } from "../routing/snapshot.js";
import { plusGrid } from "../search/methods/plus-grid.js";
import { ownTraffic, trafficsOf } from "../traffic/kinds.js";
import { satelliteTraffic } from "../traffic/satellites/traffic.js";
import type { CommonMeasures, Measurement, Scorer } from "../traffic/traffic.js";
import type { PlannedState } from "./planned-state.js";

/** Routes over links, for the problem's own traffic. */
export function networkOf(problem: Problem, snapshot: Snapshot, links: LinkList, before?: Network): Network {
  const loadsOn = (network: Network): Float64Array => ownTraffic(problem).measure(snapshot, network, "fast").loads;
  return SHORTEST_PATHS(links, { snapshot, before, loadsOn });
}

/** The grid's network in a state. */
export function gridIn(instance: Instance, state: number, snapshot = snapshotOf(instance.problem, state)): Network {
  const { problem } = instance;
  return networkOf(problem, snapshot, sortedLinks(plusGrid(problem.constellation, instance.candidates(state)).links()));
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
  { links }: Network,
  before?: Network,
  scorer: Scorer = "fast",
): Metrics {
  const metrics = { links: links.length / 2, ...changeMetrics(linkChanges(before?.links ?? links, links)) };
  const { setupS } = problem.rules;
  if (setupS === undefined) return metrics;
  if (!before) return { ...metrics, change_max_load: null, terminal_lost_s: null };
  // Only the kept links carry traffic while the new ones are acquired.
  const kept = commonLinks(before.links, links);
  const { max_load } = satelliteTraffic(problem).measure(snapshot, { links: kept }, scorer).metrics;
  // A list has two entries a link, one for each terminal.
  return { ...metrics, change_max_load: max_load, terminal_lost_s: setupS * (links.length - kept.length) };
}

export interface BaselineJob {
  kind: "baselines";
  state: number;
}

/** What a state's choice is set beside. */
export interface Baselines {
  grid: Network & Pick<Measurement, "metrics" | "unserved">;
  bound: Metrics;
}

export function measureBaselines(instance: Instance, { state }: BaselineJob): Baselines {
  const { problem } = instance;
  const snapshot = snapshotOf(problem, state);
  const grid = gridIn(instance, state, snapshot);
  const { metrics, unserved } = measureNetwork(problem, snapshot, grid);
  const bounds = trafficsOf(problem).map((traffic) => traffic.bounds(snapshot, instance.candidates(state)));
  return { grid: { ...grid, metrics, unserved }, bound: Object.assign({}, ...bounds) };
}

export interface MeasureJob {
  kind: "measure";
  state: number;
  network: Network;
}

export const runMeasureJob = ({ problem }: Instance, { state, network }: MeasureJob): Measurement =>
  measureNetwork(problem, snapshotOf(problem, state), network);

/** A state's metrics, from the networks of the plan and the grid in it and in the state before. */
export function measureState(
  problem: Problem,
  snapshot: Snapshot,
  network: Network,
  { grid, bound }: Baselines,
  before?: ByWiring<Network>,
): Pick<PlannedState, "metrics" | "unserved"> {
  const { metrics, unserved } = measureNetwork(problem, snapshot, network);
  const beside = ownTraffic(problem).besideGrid?.(snapshot, grid, metrics);
  return {
    metrics: {
      plan: { ...metrics, ...beside, ...linkMetrics(problem, snapshot, network, before?.plan) },
      grid: { ...grid.metrics, ...changeMetrics(linkChanges((before?.grid ?? grid).links, grid.links)) },
      bound,
    },
    unserved: unserved && grid.unserved && { plan: unserved, grid: grid.unserved },
  };
}
