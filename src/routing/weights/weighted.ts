// What the user's options, the traffic and the state before mean to the tuner.

import { clamp } from "../../metrics/summarise.js";
import type { SearchOptions } from "../../model/options.js";
import type { LinkList } from "../../model/rules.js";
import { LINK_WEIGHTS } from "../../tuning/link-weights.js";
import { EFFORT_FACTORS, WORK } from "../../tuning/work.js";
import { linkCapacities } from "../capacity.js";
import type { PairCommodities } from "../commodities.js";
import type { Network } from "../network.js";
import { networkOver } from "../network.js";
import { linkWeightsM } from "../snapshot.js";
import { tuneWeights } from "./tuner.js";

export interface TuningOptions extends Pick<SearchOptions, "effort" | "static"> {
  /** How much paths count beside load, 1 being the default. */
  pathWeight: number;
}

/** What the tuning of link weights may look at in one state. */
export interface TuningInputs {
  options: TuningOptions;
  /** The network of the state before, where there is one. */
  before?: Network;
  /** Under a time limit, how long it may take. */
  seconds?: number;
}

/** `work` is that of one routing. A start is warm if it has the weights of the state before. */
function roundsOf(options: TuningOptions, satellites: number, work: number, isWarm: boolean): number {
  const { workPerSatellite, staticFactor, roundWork, minRounds, coldFactor } = LINK_WEIGHTS;
  const allowed = EFFORT_FACTORS[options.effort] * workPerSatellite * Math.max(WORK.minSatellites, satellites);
  const share = options.static && isWarm ? staticFactor : 1;
  const rounds = Math.max(minRounds, Math.round((share * allowed) / (work + roundWork)));
  return isWarm ? rounds : coldFactor * rounds;
}

/** By link, extra metres that lower the peak load, or the peak utilisation, under shortest paths. */
export function tuneLinkWeights(commodities: PairCommodities, links: LinkList, inputs: TuningInputs): Uint32Array {
  const { snapshot } = commodities;
  const { options, before, seconds } = inputs;
  const { route, path, work } = commodities.tuningRouter();
  const startM = before && networkOver(links, before).extraM;
  const rounds = roundsOf(options, snapshot.levels.length, work, startM !== undefined);
  const { maxPathWeight, extraSharePower, pathFactors, pathCost } = LINK_WEIGHTS;
  const pathWeight = clamp(options.pathWeight, 1 / maxPathWeight, maxPathWeight);
  const extraShare = LINK_WEIGHTS.extraShare * pathWeight ** extraSharePower;
  const startedMs = performance.now();
  const timeUsed = (): number =>
    seconds === undefined ? 0 : (performance.now() - startedMs) / Math.max(1, 1000 * seconds);
  return tuneWeights({
    lengthsM: linkWeightsM(snapshot, links),
    capacities: linkCapacities(snapshot, links),
    route: (extraM) => route({ links, extraM }),
    extraShare: extraShare * pathFactors[path],
    pathCost: pathCost / extraShare,
    progress: (round) => Math.max(round / rounds, timeUsed()),
    startM,
  });
}
