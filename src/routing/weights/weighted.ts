// What the user's options, the traffic and the state before mean to the tuner.

import type { SearchOptions } from "../../model/options.js";
import type { LinkList } from "../../model/rules.js";
import { linkCapacities } from "../capacity.js";
import type { PairCommodities } from "../commodities.js";
import type { Network } from "../network.js";
import { networkOver } from "../network.js";
import { linkWeightsM } from "../snapshot.js";
import { tuneWeights } from "./tuner.js";

const EXTRA_SHARES: Record<TuningOptions["prefer"], number> = { load: 0.6, balanced: 0.18, delay: 0.06 };
/** Detours lengthen the mean path far less than the longest, so more of them can be afforded. */
const PATH_FACTORS = { longest: 1, mean: 4 };
/** Over the share of extra metres, this gives the weight of the path. */
const PATH_WEIGHT = 0.1;

/** In routed pairs: a fifth of what a state's guided search takes. */
const WORK_PER_SATELLITE = 5e4;
const MIN_SATELLITES = 60;
const EFFORT_FACTORS: Record<TuningOptions["effort"], number> = { quick: 0.1, normal: 1, thorough: 5 };
/** What a round costs besides its routing. */
const ROUND_WORK = 20_000;
const MIN_ROUNDS = 10;
/** A state with no weights to start from takes this many times the rounds. */
const COLD_FACTOR = 2;
/** Where no link changes, the weights of the state before need less correction. */
const STATIC_FACTOR = 0.7;

export type TuningOptions = Pick<SearchOptions, "prefer" | "effort" | "static">;

/** What the tuning of link weights may look at in one state. */
export interface TuningInputs {
  options: TuningOptions;
  /** The network of the state before, where there is one. */
  before?: Network;
  /** Under a time limit, how long it may take. */
  seconds?: number;
}

/** By link, extra metres that lower the peak load, or the peak utilisation, under shortest paths. */
export function tuneLinkWeights(commodities: PairCommodities, links: LinkList, inputs: TuningInputs): Uint32Array {
  const { snapshot } = commodities;
  const { options, before, seconds } = inputs;
  const { prefer, effort } = options;
  const { route, path, work } = commodities.tuningRouter();
  const startM = before && networkOver(links, before).extraM;
  const allowed = EFFORT_FACTORS[effort] * WORK_PER_SATELLITE * Math.max(MIN_SATELLITES, snapshot.levels.length);
  const share = options.static && startM ? STATIC_FACTOR : 1;
  const rounds = Math.max(MIN_ROUNDS, Math.round((share * allowed) / (work + ROUND_WORK))) * (startM ? 1 : COLD_FACTOR);
  const startedMs = performance.now();
  const overdue = (): number =>
    seconds === undefined ? 0 : (performance.now() - startedMs) / Math.max(1, 1000 * seconds);
  return tuneWeights({
    lengthsM: linkWeightsM(snapshot, links),
    capacities: linkCapacities(snapshot, links),
    route: (tried) => route({ links, extraM: tried }),
    extraShare: EXTRA_SHARES[prefer] * PATH_FACTORS[path],
    pathWeight: PATH_WEIGHT / EXTRA_SHARES[prefer],
    progress: (round) => Math.max(round / rounds, overdue()),
    startM,
  });
}
