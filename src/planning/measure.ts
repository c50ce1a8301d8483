// From a state's links to its metrics. Planning, `verify`, `score`, `stress` and the report all measure here.

import type { Candidates } from "../links/candidates.js";
import type { Instance } from "../links/instance.js";
import { linkChanges, linkKey, linkKeys } from "../links/link-list.js";
import type { Metrics } from "../metrics/measure.js";
import { routedKey } from "../metrics/select.js";
import { changeMetrics } from "../metrics/summarise.js";
import { once } from "../model/lazy.js";
import type { Problem } from "../model/problem.js";
import { midpointS } from "../model/rules.js";
import type { Commodities, Scorer } from "../routing/commodities.js";
import { followsLengths, type Network, networkWhere } from "../routing/network.js";
import { flowOf, setsLinkWeights } from "../routing/routing.js";
import { snapshotOf } from "../routing/snapshot.js";
import type { RouteStats } from "../routing/stats.js";
import type { FlowTotals, Unserved } from "../routing/totals.js";
import { nextHopsChanged } from "../routing/weights/next-hops.js";
import { hasUtilisation, trafficsOf } from "../traffic/kinds.js";
import { satelliteMetrics } from "../traffic/satellites/traffic.js";
import type { Traffic } from "../traffic/traffic.js";

/** What a network does in one state. Plain data. */
export interface Measurement {
  /** The measures under every traffic. */
  metrics: Metrics;
  /** The flow of the plan's own traffic, and that between satellites. They may be one. */
  own: FlowTotals;
  betweenSatellites: FlowTotals;
}

/** Measures network after network at the midpoint of one state, under every traffic of a problem. */
export class StateMeter {
  /** The plan's own traffic first, and that between satellites last. */
  private readonly traffics: { traffic: Traffic; commodities: () => Commodities }[];

  constructor(
    readonly problem: Problem,
    readonly state: number,
    private readonly scorer: Scorer = "fast",
  ) {
    const timeS = midpointS(problem.span, state);
    this.traffics = trafficsOf(problem).map((traffic) => ({ traffic, commodities: once(() => traffic.at(timeS)) }));
  }

  measure(network: Network): Measurement {
    const all = this.traffics.map((_, at) => this.measureUnder(at, network));
    const metrics = Object.assign({}, ...all.toReversed().map((one) => one.metrics));
    return { metrics, own: all[0].totals, betweenSatellites: all[all.length - 1].totals };
  }

  /** Under the plan's own traffic alone. */
  measureOwn(network: Network, scorer = this.scorer): { metrics: Metrics; totals: FlowTotals } {
    return this.measureUnder(0, network, scorer);
  }

  /** `stats` are those of the links between satellites under shortest paths, and save routing them again. */
  measureKnowing(network: Network, stats?: RouteStats): { metrics: Metrics; unserved?: Unserved } {
    if (!stats || !followsLengths(network)) {
      const { metrics, own } = this.measure(network);
      return { metrics, unserved: own.unserved };
    }
    const metrics = satelliteMetrics(stats, hasUtilisation(this.problem));
    if (this.traffics.length === 1) return { metrics };
    const own = this.measureOwn(network);
    return { metrics: { ...metrics, ...own.metrics }, unserved: own.totals.unserved };
  }

  bounds(candidates: Candidates): Metrics {
    const all = this.traffics.map(({ traffic, commodities }) => traffic.bounds(commodities(), candidates));
    return Object.assign({}, ...all);
  }

  /** The plan's measures that follow from those `measured` and the grid's network. */
  besideGrid(grid: Network, measured: Metrics): Metrics {
    const [{ traffic, commodities }] = this.traffics;
    return traffic.besideGrid?.(commodities(), grid, measured) ?? {};
  }

  /** The metrics of a plan's links themselves, and of the change from those `before`, which a first state lacks. */
  linkMetrics(network: Network, before?: Network): Metrics {
    const { links } = network;
    const metrics = { links: links.length / 2, ...changeMetrics(linkChanges(before?.links ?? links, links)) };
    const { setupS } = this.problem.rules;
    if (setupS === undefined) return metrics;
    if (!before) return { ...metrics, change_max_load: null, terminal_lost_s: null };
    // Only the kept links carry traffic while the new ones are acquired.
    const held = new Set(linkKeys(before.links));
    const kept = networkWhere(network, (a, b) => held.has(linkKey(a, b)));
    const { max_load } = this.measureUnder(this.traffics.length - 1, kept).metrics;
    // A list has two entries a link, one for each terminal.
    return { ...metrics, change_max_load: max_load, terminal_lost_s: setupS * (links.length - kept.links.length) };
  }

  /**
   * For a network with link weights: what its links give without them, and the next hops that change either way.
   * These are always taken on the kernel, as the plain scorer would treble the time of `verify`.
   */
  weightMetrics(network: Network, before?: Network): Metrics {
    const [{ traffic, commodities }] = this.traffics;
    if (!setsLinkWeights(network.routing) || !traffic.routings) return {};
    const { key } = traffic.routings;
    const unweighted = { links: network.links };
    const changed = (old: Network, now: Network): number =>
      nextHopsChanged(
        { ...old, snapshot: snapshotOf(this.problem, this.state - 1) },
        { ...now, snapshot: commodities().snapshot },
      );
    return {
      [routedKey("shortest", key)]: this.measureOwn(unweighted, "fast").metrics[key],
      next_hops_changed: before ? changed(before, network) : 0,
      shortest_next_hops_changed: before ? changed({ links: before.links }, unweighted) : 0,
    };
  }

  private measureUnder(at: number, network: Network, scorer = this.scorer) {
    const { traffic, commodities } = this.traffics[at];
    const flow = flowOf(commodities(), network, scorer);
    return { metrics: traffic.measure(flow), totals: flow.totals() };
  }
}

export interface MeasureJob {
  kind: "measure";
  state: number;
  network: Network;
}

export const runMeasureJob = ({ problem }: Instance, { state, network }: MeasureJob): Measurement =>
  new StateMeter(problem, state).measure(network);
