import type { LinkList } from "../../model/rules.js";
import type { TopologyView } from "../../model/topology-view.js";
import { capacityGbps } from "../../routing/capacity.js";
import type { Routed } from "../../routing/satellites/fast.js";
import type { StateSnapshot } from "../../routing/snapshot.js";
import { linkLengthM, type Snapshot } from "../../routing/snapshot.js";
import { congestionOf } from "../../routing/stats.js";

/** How a topology stands to the state before. */
export interface History {
  newLinks: number;
  /** The sum of its links' change costs. */
  changes: number;
  /** How many links a planner can choose. */
  choosable: number;
}

/** A scored topology in one snapshot. A link's congestion is its load, or its utilisation where links have capacities. */
export interface ScoredTopology extends Routed, History, TopologyView {
  snapshot: Snapshot;
  links: LinkList;
  lengthsKm: Float64Array;
  loads: Float64Array;
  meanStretch: number;
  meanHops: number;
  newLinks: number;
  congestions: Float64Array;
  peak: number;
}

export function congestionPerLoad({ capacities }: Snapshot, a: number, b: number): number {
  return capacities ? capacities.gbpsPerLoad / capacityGbps(capacities, a, b) : 1;
}

export function viewOf(snapshot: StateSnapshot, links: LinkList, routed: Routed, history: History): ScoredTopology {
  const { loads, stats } = routed;
  const lengthsKm = new Float64Array(loads.length);
  for (let link = 0; link < loads.length; link++) {
    lengthsKm[link] = linkLengthM(snapshot, links[2 * link], links[2 * link + 1]) / 1000;
  }
  const congestions = snapshot.capacities
    ? loads.map((load, link) => load * congestionPerLoad(snapshot, links[2 * link], links[2 * link + 1]))
    : loads;
  return {
    snapshot,
    state: snapshot.state,
    positionsEcefKm: snapshot.positionsEcefKm,
    links,
    lengthsKm,
    meanPathKm: stats.meanPathKm,
    congestions,
    peak: congestionOf(stats),
    ...history,
    ...routed,
  };
}

/** By link, its greatest share of any snapshot's peak. */
export function peakSharesOf(views: ScoredTopology[]): Float64Array {
  const peakShares = new Float64Array(views[0].congestions.length);
  for (const { congestions, peak } of views) {
    for (let link = 0; link < peakShares.length; link++)
      peakShares[link] = Math.max(peakShares[link], congestions[link] / peak || 0);
  }
  return peakShares;
}
