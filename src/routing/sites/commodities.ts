// Demand between pairs of sites, which reach any satellite in view and relay nothing.

import type { Random } from "../../model/random.js";
import { SAMPLING, SITE_SAMPLING } from "../../tuning/sampling.js";
import type { PairCommodities } from "../commodities.js";
import type { Sampler } from "../sampler.js";
import { drawSample } from "../sampler.js";
import type { Routed } from "../satellites/fast.js";
import type { StateSnapshot } from "../snapshot.js";
import type { FlowTotals } from "../totals.js";
import { scoreSites } from "./fast.js";
import type { PackedSites, Pairs } from "./packed.js";
import { packSites } from "./packed.js";
import type { SiteScore } from "./plain.js";
import { scoreSitesPlain } from "./plain.js";
import { routeSites, tailPart } from "./routed.js";
import type { GroundLink, SiteSnapshot } from "./snapshot.js";

/** What each step costs, in routed pairs of satellites. */
const WORK = {
  /** One distance from a site to a satellite. */
  distance: 0.6,
  tracedPair: 20,
  /** Following one pair under link weights. */
  tunedPair: 30,
  /** Trying a move, for each pair. */
  move: 0.7,
  /** Laying a topology out for a search, for each satellite. */
  layout: 300,
};

export type StateSites = SiteSnapshot & { space: StateSnapshot };

export function sitePairs(sites: StateSites): PairCommodities {
  const { space: snapshot, groundLinks, traffic } = sites;
  const satellites = snapshot.levels.length;
  return {
    form: "pairs",
    snapshot,
    groundLinks,
    endpoints: groundLinks.map((_, site) => satellites + site),
    demandOf: (source, destination) =>
      traffic[(source - satellites) * groundLinks.length + destination - satellites] / 2,
    overShortestPaths({ links, extraM }, scorer) {
      const score = (scorer === "fast" ? scoreSites : scoreSitesPlain)(sites, links, extraM);
      return totalsOf(groundLinks, score);
    },
    tuningRouter() {
      const packed = packSites(sites);
      return {
        path: "mean",
        work: packed.order.length * satellites + WORK.tunedPair * packed.pairs.demands.length,
        route({ links, extraM }) {
          const { loads, stats } = routeSites(snapshot, packed, links, extraM);
          return { loads, pathKm: stats.meanPathKm };
        },
      };
    },
    sampler: (_, withStretch) => siteSampler({ ...snapshot, withStretch }, packSites(sites)),
  };
}

function totalsOf(groundLinks: GroundLink[][], { stats, loads, unserved, pairPathsM }: SiteScore): FlowTotals {
  const isUncovered = (site: number): boolean => groundLinks[site].length === 0;
  return {
    loads,
    delivered: stats.served,
    unreachableShare: stats.unservedShare,
    unreachablePairs: unserved.length,
    pathKm: stats.pathKm,
    hops: stats.hops,
    stretch: stats.stretch,
    pairPathsM,
    unserved: {
      uncovered: [...new Set(unserved.flat().filter(isUncovered))],
      unjoined: unserved.filter((pair) => !pair.some(isUncovered)).flat(),
    },
  };
}

function drawPairs(routed: Routed, pairs: Pairs, size: number, random: Random): Pairs {
  const { pairPathsM: pathsM = [], stats } = routed;
  const tails = new Float32Array(pathsM.length).map((_, pair) => tailPart(pathsM[pair] / 1000 / stats.maxPathKm));
  const { chances, wanted } = drawSample(pairs.demands, tails, size, random);
  const drawn: number[] = [];
  for (let pair = 0; pair < wanted.length; pair++) if (wanted[pair]) drawn.push(pair);
  return {
    ends: new Int32Array(2 * drawn.length).map((_, at) => pairs.ends[2 * drawn[at >> 1] + (at & 1)]),
    demands: Float64Array.from(drawn, (pair) => pairs.demands[pair]),
    perApartM: Float64Array.from(drawn, (pair) => pairs.perApartM[pair]),
    stands: Float64Array.from(drawn, (pair) => 1 / chances[pair]),
  };
}

/** The demand map plays no part, so every satellite has the same level. */
export function siteSampler(space: StateSnapshot, sites: PackedSites): Sampler {
  const snapshot = { ...space, levels: space.levels.map(() => 1) };
  const satellites = space.levels.length;
  const pairs = sites.pairs.demands.length;
  return {
    snapshot,
    score: async (links) => routeSites(snapshot, sites, links),
    roughLoads: async (links) => routeSites(snapshot, sites, links).loads,
    sample: (routed, size, random) => ({
      sites: size < pairs ? { ...sites, pairs: drawPairs(routed, sites.pairs, size, random) } : sites,
    }),
    fullSize: pairs,
    accuracies: [SITE_SAMPLING.rough, SITE_SAMPLING.fine],
    isSmall: satellites <= SAMPLING.maxSmallSatellites,
    maxMoves: SITE_SAMPLING.maxMovesPerSatellite * satellites,
    scoringWork: satellites * (WORK.layout + WORK.distance * sites.order.length) + 2 * WORK.tracedPair * pairs,
    setUpWork: (size) => WORK.tracedPair * size + 2 * pairs,
    moveWork: (size) => satellites + WORK.move * size,
  };
}
