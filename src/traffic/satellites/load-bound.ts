// A lower bound on the peak load, under any routing. All links together carry each pair's demand once for every hop,
// and hops cannot all be few: a link spans only so far, and terminals reach only so many others (Moore's bound).

import { longestSightKm } from "../../links/segment.js";
import { largest } from "../../metrics/summarise.js";
import { MIN_GROUND_KM } from "../../model/demand-map.js";
import type { LinkRules } from "../../model/rules.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { groundKm } from "../../routing/satellites/plain.js";
import { directionsOf, type Snapshot } from "../../routing/snapshot.js";
import { between, type Cluster, clustersOf } from "./clusters.js";
import { radiiOf } from "./path-bound.js";

/** There are at most this × √satellites clusters, so the time grows only as the satellites do. */
const CLUSTER_FACTOR = 20;
/** Up to so many satellites, each is a cluster of its own. */
const MAX_ALONE = 700;
/** Demands are sorted into this many equal ranges. */
const BUCKETS = 512;

/** The most that a link can span at the scoring time: its length, and the ground under it. */
function longestLink(snapshot: Snapshot, rules: LinkRules): { km: number; overGroundKm: number } {
  const radiiKm = radiiOf(snapshot);
  // Under the paper's rule a link may be anything at mid-state.
  if (rules.visibility === "endpoints") return { km: 2 * largest(radiiKm) + 0.001, overGroundKm: Infinity };
  const sightKm = longestSightKm(snapshot.positionsEcefKm, rules.grazingAltitudeKm);
  const km = Math.min(rules.maxRangeKm ?? Infinity, sightKm) + 0.001;
  const lowestKm = radiiKm.reduce((least, radiusKm) => Math.min(least, radiusKm));
  return { km, overGroundKm: 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, km / 2 / lowestKm)) };
}

/**
 * For 0, 1, 2, … hops, the most satellites that one with `own` terminals can reach, until that stops growing.
 * `relayed[n]` is the most links that lead on from n satellites.
 */
function mooreCounts(own: number, relayed: number[]): number[] {
  const counts = [0];
  for (let next = own; next > counts[counts.length - 1]; next = own + relayed[Math.min(next, relayed.length - 1)]) {
    counts.push(next);
  }
  return counts;
}

/** For a cluster's satellites, which have at most `reached[h]` others each within h hops: demand, and demand × hops. */
function sentBy(from: Cluster, clusters: Cluster[], reached: number[], hopKm: number, maxLevel: number) {
  const width = (from.maxLevel * maxLevel) / MIN_GROUND_KM / BUCKETS;
  const counts = new Float64Array(BUCKETS + 1);
  const sums = new Float64Array(BUCKETS + 1);
  function add(count: number, demand: number): void {
    const bucket = (demand / width) | 0;
    counts[bucket] += count;
    sums[bucket] += count * demand;
  }
  let own = 0;
  let byRange = 0;
  let allPairs = 0;
  for (const to of clusters) {
    const { pairs, nearestKm, minDemand, maxDemand, demandSum } = between(from, to);
    if (pairs === 0) continue;
    // A pair's demand may be counted from its two ends in any shares. These even it out, which takes more hops.
    const ratio = to.maxLevel / from.maxLevel;
    const share = 1 / (1 + ratio * ratio);
    // Uneven demands take the fewest hops, so the pairs are put at the two extremes.
    const heavy =
      maxDemand > minDemand ? Math.min(pairs, (demandSum - pairs * minDemand) / (maxDemand - minDemand)) : 0;
    add(heavy, share * maxDemand);
    add(pairs - heavy, share * minDemand);
    own += demandSum;
    byRange += share * demandSum * Math.max(1, Math.ceil(nearestKm / hopKm));
    allPairs += pairs;
  }
  // Each hop carries at least the lightest demands, as many as lie beyond the hops before it.
  let byTerminals = 0;
  let lighter = 0;
  let lighterSum = 0;
  let bucket = 0;
  for (const within of reached.toReversed()) {
    const beyond = Math.max(0, allPairs - within * from.members.length);
    for (; bucket <= BUCKETS && lighter + counts[bucket] <= beyond; bucket++) {
      lighter += counts[bucket];
      lighterSum += sums[bucket];
    }
    byTerminals += lighterSum + (beyond - lighter) * bucket * width;
  }
  return { own, carried: Math.max(byRange, byTerminals) };
}

/** `joined` must all have paths between them, over satellites that have these numbers of `relayTerminals`. */
export function loadBound(
  snapshot: Snapshot,
  { rules, terminalCounts }: { rules: LinkRules; terminalCounts: Uint8Array },
  joined: number[],
  relayTerminals: Uint8Array,
  maxClusters = Math.max(MAX_ALONE, CLUSTER_FACTOR * Math.sqrt(joined.length)),
): number {
  const { levels } = snapshot;
  const links = Math.max(1, Math.floor(relayTerminals.reduce((sum, count) => sum + count, 0) / 2));
  const longest = longestLink(snapshot, rules);
  if (snapshot.distance === "route") {
    // Demand falls as its route grows, so all that is sure of demand × hops is the levels' product over the longest link.
    let levelSum = 0;
    let products = 0;
    for (const one of joined) {
      products += levels[one] * levelSum;
      levelSum += levels[one];
    }
    return products / longest.km / links;
  }
  const relayed = [0];
  for (const count of relayTerminals.toSorted().reverse())
    relayed.push(relayed[relayed.length - 1] + Math.max(0, count - 1));
  const clusters = clustersOf(snapshot, joined, maxClusters);
  const maxLevel = largest(levels);
  let carried = 0;
  let busiest = [] as number[];
  let busiestLoad = 0;
  for (const cluster of clusters) {
    const { members } = cluster;
    const terminals = Math.max(1, ...members.map((one) => terminalCounts[one]));
    const sent = sentBy(cluster, clusters, mooreCounts(terminals, relayed), longest.overGroundKm, maxLevel);
    const load = sent.own / members.length / terminals;
    carried += sent.carried;
    if (load > busiestLoad) {
      busiest = members;
      busiestLoad = load;
    }
  }
  // A satellite's own demand must also fit through its terminals.
  const directions = directionsOf(snapshot);
  const ownLoad = (a: number): number =>
    joined.reduce((sum, b) => (a === b ? sum : sum + (levels[a] * levels[b]) / groundKm(directions, a, b)), 0) /
    Math.max(1, terminalCounts[a]);
  return Math.max(carried / links, ...busiest.map(ownLoad));
}
