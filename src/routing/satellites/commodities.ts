// Demand between all pairs of satellites, by the levels of the demand map under the two.

import { maxDegree } from "../../links/link-list.js";
import { once } from "../../model/lazy.js";
import type { LinkList } from "../../model/rules.js";
import { SAMPLING, SATELLITE_SAMPLING } from "../../tuning/sampling.js";
import type { PairCommodities } from "../commodities.js";
import { MOVE_COST_PAIRS, type Router } from "../router.js";
import type { Sampler } from "../sampler.js";
import { drawSample } from "../sampler.js";
import type { Snapshot, StateSnapshot } from "../snapshot.js";
import { directionsOf } from "../snapshot.js";
import type { FlowTotals } from "../totals.js";
import type { Routed } from "./fast.js";
import { routeSatellites, scoreAny } from "./fast.js";
import type { Score } from "./plain.js";
import { groundKm, scorePlain } from "./plain.js";

export function satellitePairs(snapshot: StateSnapshot, terminals: number): PairCommodities {
  const { levels } = snapshot;
  const directions = once(() => directionsOf(snapshot));
  return {
    form: "pairs",
    snapshot,
    groundLinks: [],
    endpoints: [...levels.keys()],
    demandOf(source, destination, pathKm) {
      const apartKm = snapshot.distance === "route" ? pathKm : groundKm(directions(), source, destination);
      return (levels[source] * levels[destination]) / apartKm / 2;
    },
    overShortestPaths(network, scorer) {
      const { links, extraM } = network;
      const score =
        scorer === "fast" ? scoreAny(snapshot, terminals, links, extraM) : scorePlain(snapshot, links, extraM);
      return totalsOf(snapshot, links, score);
    },
    tuningRouter: () => ({
      path: "longest",
      work: levels.length ** 2,
      route({ links, extraM }) {
        // Given links may be more than a satellite has terminals.
        const degree = Math.max(terminals, maxDegree(links, levels.length));
        const { loads, stats } = routeSatellites(snapshot, degree, links, extraM);
        return { loads, pathKm: stats.maxPathKm };
      },
    }),
    sampler: (router, withStretch) => satelliteSampler({ ...snapshot, withStretch }, router),
  };
}

function totalsOf(snapshot: Snapshot, links: LinkList, score: Score & Partial<Routed>): FlowTotals {
  const { stats, loads, demand, longest } = score;
  const inService = snapshot.levels.length - (snapshot.out?.size ?? 0);
  const carried = loads.reduce((sum, load) => sum + load, 0);
  return {
    loads,
    delivered: demand,
    unreachableShare: stats.unreachablePairs / Math.max(1, (inService * (inService - 1)) / 2),
    unreachablePairs: stats.unreachablePairs,
    pathKm: links.length > 0 ? { mean: stats.meanPathKm, worst: stats.maxPathKm } : null,
    hops: demand > 0 ? { mean: carried / demand } : null,
    longestEnds: longest && endsOfLongest(longest, Math.round(1000 * stats.maxPathKm)),
  };
}

function endsOfLongest(longest: Routed["longest"], longestM: number): number[] {
  const at = longest.findIndex((value, index) => index % 2 === 0 && value > 0 && value === longestM);
  return at >= 0 ? [at / 2, longest[at + 1]] : [];
}

/**
 * A sample sees a pair if either end is drawn. So the few satellites over high demand, or at the ends of the longest
 * paths, stand in for most of what matters.
 */
export function satelliteSampler(snapshot: StateSnapshot, router: Router): Sampler {
  const { rough, fine, loadMapSize, maxMovesPerSatellite, widerRingsFrom } = SATELLITE_SAMPLING;
  const satellites = snapshot.levels.length;
  const isSmall = satellites <= SAMPLING.maxSmallSatellites;
  const weights = snapshot.levels.map((level) => level * Math.sqrt(level));
  const nearRings = SATELLITE_SAMPLING.nearRings + Number(satellites >= widerRingsFrom);
  return {
    snapshot,
    score: (links) => router.score(snapshot, links),
    roughLoads: (links, random) =>
      router.sampleLoads(snapshot, links, drawSample(weights, Float32Array.from(weights), loadMapSize, random)),
    sample: ({ tails }, size, random) =>
      size < satellites ? { sample: { ...drawSample(weights, tails, size, random), nearRings } } : {},
    fullSize: satellites,
    accuracies: [isSmall ? { ...rough, size: satellites } : rough, fine],
    isSmall,
    maxMoves: maxMovesPerSatellite * satellites,
    scoringWork: satellites ** 2,
    setUpWork: (size) => size * satellites,
    moveWork: (size) => MOVE_COST_PAIRS * size,
  };
}
