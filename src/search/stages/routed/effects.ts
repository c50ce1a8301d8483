import type { LinkFinder } from "../../../links/link-list.js";
import {
  DEMAND_UNITS,
  EXTRA_CHANGES,
  MAX_MOVE_LINKS,
  MOVE_STRIDE,
  SUMS_STRIDE,
  TOO_MUCH_CHANGE,
} from "../../../routing/kernel/moves.js";
import type { SparseEffects, Thresholds } from "../../../routing/kernel/sparse.js";
import type { Accuracy } from "../../../routing/sampler.js";
import { BATCHES } from "../../../tuning/routed.js";
import type { CostedMove, Move } from "../../core/move.js";
import type { StateProblem } from "../../core/state-problem.js";
import { MoveEstimate } from "../../objectives/move-estimate.js";
import { PEAK_LOAD } from "../../objectives/named.js";
import type { SearchObjective } from "../../objectives/objective.js";
import { congestionPerLoad, type ScoredTopology } from "../../objectives/scored.js";
import type { Parent } from "./parent.js";

/** The kernel returns a number for each move and link. Moves go to it in batches of at most this many numbers. */
const MAX_CHANGES = 4e6;

/** What a move does in one snapshot. */
export interface Effect {
  /** The links whose congestion changes enough to matter, and by how much. */
  slots: Int32Array;
  changes: Float32Array;
  /** The congestions of the links that it adds. */
  added: number[];
  /** By objective, the change in its surrogate; 0 for peak load, which follows from the congestions. */
  surrogates: number[];
  splits: boolean;
}

/** A move, and what it did to the parent it was tried on. It does much the same to that parent's near descendants. */
export interface TriedMove extends CostedMove {
  /** By snapshot. */
  effects: Effect[];
}

/** Moves in the kernel's layout. */
export function packMoves(moves: Move[], find: LinkFinder): Int32Array {
  const packed = new Int32Array(MOVE_STRIDE * moves.length).fill(-1);
  moves.forEach(({ drops, adds }, move) => {
    if (Math.max(drops.length, adds.length) > 2 * MAX_MOVE_LINKS) {
      throw new RangeError(`The kernel tries moves that drop and add at most ${MAX_MOVE_LINKS} links each.`);
    }
    for (let at = 0; at < drops.length; at += 2) packed[MOVE_STRIDE * move + at / 2] = find(drops[at], drops[at + 1]);
    packed.set(adds, MOVE_STRIDE * move + MAX_MOVE_LINKS);
  });
  return packed;
}

/** By link, the congestion of one unit of the kernel's load changes. */
function congestionPerUnit({ snapshot, demand }: ScoredTopology, links: ArrayLike<number>): Float64Array {
  const perUnits = new Float64Array(links.length / 2).fill(demand / DEMAND_UNITS);
  for (let link = 0; snapshot.capacities && link < perUnits.length; link++) {
    perUnits[link] *= congestionPerLoad(snapshot, links[2 * link], links[2 * link + 1]);
  }
  return perUnits;
}

/** By link, the least rise and fall that matter to these objectives. */
function thresholdsOf(
  { congestions, peak }: ScoredTopology,
  perUnits: Float64Array,
  objectives: SearchObjective[],
): Thresholds {
  const minRises = new Int32Array(congestions.length);
  const minFalls = new Int32Array(congestions.length);
  if (objectives.some(({ readsLoads }) => readsLoads)) return { minRises, minFalls };
  if (!objectives.includes(PEAK_LOAD)) {
    return { minRises: minRises.fill(TOO_MUCH_CHANGE), minFalls: minFalls.fill(-TOO_MUCH_CHANGE) };
  }
  for (let link = 0; link < congestions.length; link++) {
    const shortfall = BATCHES.minShare * peak - congestions[link];
    minRises[link] = Math.min(TOO_MUCH_CHANGE - 1, Math.max(BATCHES.minChange * peak, shortfall) / perUnits[link]);
    minFalls[link] = shortfall > 0 ? -TOO_MUCH_CHANGE : -minRises[link];
  }
  return { minRises, minFalls };
}

function effectsOf(
  { objectives }: StateProblem,
  parent: Parent,
  view: ScoredTopology,
  perUnits: Float64Array,
  moves: CostedMove[],
  sparse: SparseEffects,
  trust: number,
): Effect[] {
  const { starts, links, extras, sums } = sparse;
  const slots = new Int32Array(links.length);
  const changes = new Float32Array(links.length);
  for (let at = 0; at < links.length; at++) {
    slots[at] = parent.slots[links[at]];
    changes[at] = trust * sparse.changes[at] * perUnits[links[at]];
  }
  const addedPerUnits = congestionPerUnit(
    view,
    moves.flatMap(({ adds }) => [adds[0], adds[1], adds[2] ?? 0, adds[3] ?? 0]),
  );
  const forecasts = objectives.map(({ forecaster }) => forecaster(view));
  const surrogatesOf = (after: MoveEstimate): number[] => forecasts.map((forecast) => forecast(after));
  return moves.map((made, move) => ({
    slots: slots.subarray(starts[move], starts[move + 1]),
    changes: changes.subarray(starts[move], starts[move + 1]),
    added: [EXTRA_CHANGES * move, EXTRA_CHANGES * move + 1].map((at) => extras[at] * addedPerUnits[at]),
    surrogates: surrogatesOf(new MoveEstimate(view, made, parent.find, sparse, move)),
    splits: sums[SUMS_STRIDE * move + 2] > 0,
  }));
}

/**
 * Tries each move on its own against the parent, as one of so many `parts` that run side by side.
 * All randomness is drawn before the first wait. The caller spends the work.
 */
export async function tryMoves(
  problem: StateProblem,
  parent: Parent,
  moves: CostedMove[],
  accuracy: Accuracy,
  parts = 1,
): Promise<TriedMove[]> {
  const { samplers, router, random, objectives } = problem;
  const { links, views } = parent;
  const samples = views.map((view, at) => samplers[at].sample(view, accuracy.size, random));
  const batchSize = Math.ceil(MAX_CHANGES / (links.length / 2 + EXTRA_CHANGES));

  const bySnapshot = await Promise.all(
    views.map(async (view, at) => {
      const { snapshot, demand, stats } = view;
      const perUnits = congestionPerUnit(view, links);
      const thresholds: Thresholds = thresholdsOf(view, perUnits, objectives);
      const effects: Effect[] = [];
      for (let first = 0; first < moves.length; first += batchSize) {
        const batch = moves.slice(first, first + batchSize);
        const job = { ...samples[at], snapshot, links, demand, maxPathKm: stats.maxPathKm };
        const sparse = await router.trySparse(
          { ...job, moves: packMoves(batch, parent.find) },
          thresholds,
          parts * views.length,
        );
        effects.push(...effectsOf(problem, parent, view, perUnits, batch, sparse, accuracy.trust));
      }
      return effects;
    }),
  );
  return moves.map(({ drops, adds, newLinks, changes }, at) => {
    return { drops, adds, effects: bySnapshot.map((effects) => effects[at]), newLinks, changes };
  });
}
