// What the user's options, the traffic and the state before mean to the tuner.

import { linkKeys } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import type { Network, Routing, RoutingOptions } from "../routing.js";
import { linkCapacities } from "../sites/plain.js";
import { linkWeightsM } from "../snapshot.js";
import { tuneWeights } from "./tuner.js";

const EXTRA_SHARES: Record<RoutingOptions["prefer"], number> = { load: 0.6, balanced: 0.18, delay: 0.06 };
/** Detours lengthen the mean path far less than the longest, so more of them can be afforded. */
const PATH_FACTORS = { longest: 1, mean: 4 };
/** Over the share of extra metres, this gives the weight of the path. */
const PATH_WEIGHT = 0.1;

/** In routed pairs: a fifth of what a state's guided search takes. */
const WORK_PER_SATELLITE = 5e4;
const MIN_SATELLITES = 60;
const EFFORT_FACTORS: Record<RoutingOptions["effort"], number> = { quick: 0.1, normal: 1, thorough: 5 };
/** What a round costs besides its routing. */
const ROUND_WORK = 20_000;
const MIN_ROUNDS = 10;
/** A state with no weights to start from takes this many times the rounds. */
const COLD_FACTOR = 2;
/** Where no link changes, the weights of the state before need less correction. */
const STATIC_FACTOR = 0.7;

/** A link keeps its extra metres. A new one has none. */
function carriedExtraM({ links: before, extraM }: Network, links: LinkList): Uint32Array | undefined {
  if (!extraM) return undefined;
  const byKey = new Map(Array.from(linkKeys(before), (key, link) => [key, extraM[link]]));
  return linkKeys(links).map((key) => byKey.get(key) ?? 0);
}

/** Shortest paths by link weights that are tuned to lower the peak load, or the peak utilisation. */
export const TUNED_WEIGHTS: Routing = (links, { snapshot, options, before, trials, seconds }) => {
  const { prefer, effort } = options;
  const { run, path, work } = trials();
  const startM = before && carriedExtraM(before, links);
  const allowed = EFFORT_FACTORS[effort] * WORK_PER_SATELLITE * Math.max(MIN_SATELLITES, snapshot.levels.length);
  const share = options.static && startM ? STATIC_FACTOR : 1;
  const rounds = Math.max(MIN_ROUNDS, Math.round((share * allowed) / (work + ROUND_WORK))) * (startM ? 1 : COLD_FACTOR);
  const startedMs = performance.now();
  const overdue = (): number =>
    seconds === undefined ? 0 : (performance.now() - startedMs) / Math.max(1, 1000 * seconds);
  const extraM = tuneWeights({
    lengthsM: linkWeightsM(snapshot, links),
    capacities: linkCapacities(snapshot, links),
    route: (tried) => run({ links, extraM: tried }),
    extraShare: EXTRA_SHARES[prefer] * PATH_FACTORS[path],
    pathWeight: PATH_WEIGHT / EXTRA_SHARES[prefer],
    progress: (round) => Math.max(round / rounds, overdue()),
    startM,
  });
  return { links, extraM };
};
