// What the user's options, the traffic and the state before mean to the tuner.
import { linkKeys, maxDegree } from "../../links/link-list.js";
import type { PlanOptions } from "../../model/options.js";
import type { LinkList } from "../../model/rules.js";
import { routeSatellites } from "../satellites/fast.js";
import { linkCapacities } from "../sites/plain.js";
import { routeSites } from "../sites/routed.js";
import { linkWeightsM, type Snapshot } from "../snapshot.js";
import { type Trial, tuneWeights } from "./tuner.js";

const EXTRA_SHARES: Record<PlanOptions["prefer"], number> = { load: 0.6, balanced: 0.3, delay: 0.06 };
/** Between sites the mean path counts, which detours lengthen about this many times less than the longest. */
const MEAN_PATH_FACTOR = 3;
/** Over the share of extra metres, this gives the weight of the path. */
const PATH_WEIGHT = 0.1;

/** In routed pairs for each satellite: a fifth of what a state's search takes. */
const WORK_PER_SATELLITE = 5e4;
const MIN_SATELLITES = 60;
const EFFORT_FACTORS: Record<PlanOptions["effort"], number> = { quick: 0.1, normal: 1, thorough: 5 };
/** What a round costs besides its pairs of satellites, and what a pair of sites costs. */
const ROUND_WORK = 20_000;
const SITE_PAIR_WORK = 30;
const MIN_ROUNDS = 10;
/** A state with no weights to start from takes this many times the rounds. */
const COLD_FACTOR = 2;

function roundsOf({ levels, ground }: Snapshot, effort: PlanOptions["effort"]): number {
  const satellites = levels.length;
  const pairs = ground
    ? ground.order.length * satellites + SITE_PAIR_WORK * ground.pairs.demands.length
    : satellites ** 2;
  const work = EFFORT_FACTORS[effort] * WORK_PER_SATELLITE * Math.max(MIN_SATELLITES, satellites);
  return Math.max(MIN_ROUNDS, Math.round(work / (pairs + ROUND_WORK)));
}

/** A link keeps its extra metres. A new one has none. */
export function carriedExtraM(
  before: { links: LinkList; extraM?: Uint32Array },
  links: LinkList,
): Uint32Array | undefined {
  const { extraM } = before;
  if (!extraM) return undefined;
  const byKey = new Map(Array.from(linkKeys(before.links), (key, link) => [key, extraM[link]]));
  return linkKeys(links).map((key) => byKey.get(key) ?? 0);
}

/** Extra metres for the links, under the snapshot's traffic: that between its sites, where it has any. */
export function tunedExtraM(
  snapshot: Snapshot,
  links: LinkList,
  { prefer, effort }: Pick<PlanOptions, "prefer" | "effort">,
  startM?: Uint32Array,
): Uint32Array {
  const { ground } = snapshot;
  const degree = Math.max(1, maxDegree(links, snapshot.levels.length));
  function route(extraM?: Uint32Array): Trial {
    const { loads, stats } = ground
      ? routeSites(snapshot, ground, links, extraM)
      : routeSatellites(snapshot, degree, links, extraM);
    return { loads, pathKm: ground ? stats.meanPathKm : stats.maxPathKm };
  }
  return tuneWeights({
    lengthsM: linkWeightsM(snapshot, links),
    capacities: linkCapacities(snapshot, links),
    route,
    extraShare: EXTRA_SHARES[prefer] * (ground ? MEAN_PATH_FACTOR : 1),
    pathWeight: PATH_WEIGHT / EXTRA_SHARES[prefer],
    rounds: roundsOf(snapshot, effort) * (startM ? 1 : COLD_FACTOR),
    startM,
  });
}
