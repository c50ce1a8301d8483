import { TAIL_POWER } from "../../routing/fast.js";
import { DEMAND_UNITS, EXTRA_CHANGES, SUMS_STRIDE, TAIL_SCALE, TOO_MUCH_CHANGE } from "../../routing/moves.js";
import { MOVE_COST_PAIRS } from "../../routing/router.js";
import type { Sieve, SiftedEffects } from "../../routing/sift.js";
import { type Arena, strainPerLoad, type View } from "./individual.js";
import { changeIn, type Move, packMoves } from "./move.js";
import type { Parent } from "./parent.js";
import { type Accuracy, drawSample } from "./sample.js";

/** A link counts as changed when its strain moves by this share of the peak... */
const LEAST_CHANGE = 0.004;
/** ...and is, or would be, at least this share of it. */
const LEAST_SHARE = 0.35;
/** The kernel returns a number for each move and link. Moves go to it in batches of at most this many numbers. */
const MOST_CHANGES = 4e6;

/** What a move does in one scene. */
export interface Effect {
  /** The links whose strain changes enough to matter, and by how much. */
  slots: Int32Array;
  changes: Float32Array;
  /** The strains of the links that it adds. */
  added: number[];
  /** The change in the logarithm of the paths' norm. */
  path: number;
  splits: boolean;
}

/** A move, and what it did to the parent it was tried on. It does much the same to that parent's near descendants. */
export interface Tried extends Move {
  /** By scene. */
  effects: Effect[];
  newLinks: number;
  /** Its change in the ledger's total. */
  changes: number;
}

/** By link, the strain of one unit of the kernel's load changes. */
function strainPerUnit({ scene, demand }: View, links: ArrayLike<number>): Float64Array {
  const perUnits = new Float64Array(links.length / 2).fill(demand / DEMAND_UNITS);
  for (let link = 0; scene.capacities && link < perUnits.length; link++) {
    perUnits[link] *= strainPerLoad(scene, links[2 * link], links[2 * link + 1]);
  }
  return perUnits;
}

function sieveOf({ strains, peak }: View, perUnits: Float64Array): Sieve {
  const [leastRises, leastFalls] = [new Int32Array(strains.length), new Int32Array(strains.length)];
  for (let link = 0; link < strains.length; link++) {
    const shortfall = LEAST_SHARE * peak - strains[link];
    leastRises[link] = Math.min(TOO_MUCH_CHANGE - 1, Math.max(LEAST_CHANGE * peak, shortfall) / perUnits[link]);
    leastFalls[link] = shortfall > 0 ? -TOO_MUCH_CHANGE : -leastRises[link];
  }
  return { leastRises, leastFalls };
}

function effectsOf(
  parent: Parent,
  view: View,
  perUnits: Float64Array,
  moves: Move[],
  sifted: SiftedEffects,
  trust: number,
): Effect[] {
  const { starts, links, extras, sums } = sifted;
  const [slots, changes] = [new Int32Array(links.length), new Float32Array(links.length)];
  for (let at = 0; at < links.length; at++) {
    slots[at] = parent.slots[links[at]];
    changes[at] = trust * sifted.changes[at] * perUnits[links[at]];
  }
  const addedPerUnits = strainPerUnit(
    view,
    moves.flatMap(({ adds }) => [adds[0], adds[1], adds[2] ?? 0, adds[3] ?? 0]),
  );
  return moves.map((_, move) => ({
    slots: slots.subarray(starts[move], starts[move + 1]),
    changes: changes.subarray(starts[move], starts[move + 1]),
    added: [EXTRA_CHANGES * move, EXTRA_CHANGES * move + 1].map((at) => extras[at] * addedPerUnits[at]),
    // A sample can overshoot, so the fall is bounded.
    path: Math.log(Math.max(0.2, 1 + sums[SUMS_STRIDE * move + 1] / TAIL_SCALE / view.tail)) / TAIL_POWER,
    splits: sums[SUMS_STRIDE * move + 2] > 0,
  }));
}

export function trialWork(satellites: number, moves: number, { destinations }: Accuracy): number {
  return Math.min(destinations, satellites) * (satellites + MOVE_COST_PAIRS * moves);
}

/**
 * Tries each move on its own against the parent, as one of so many `parts` that run side by side.
 * All randomness is drawn before the first wait.
 */
export async function tryMoves(
  arena: Arena,
  parent: Parent,
  moves: Move[],
  accuracy: Accuracy,
  parts = 1,
): Promise<Tried[]> {
  const { router, random, ledger, budget, candidates } = arena;
  const { links, views } = parent;
  const samples = views.map((view) => drawSample(view.scene, view, accuracy, random));
  const batchSize = Math.ceil(MOST_CHANGES / (links.length / 2 + EXTRA_CHANGES));
  budget.spend(views.length * trialWork(candidates.satellites, moves.length, accuracy));

  const byScene = await Promise.all(
    views.map(async (view, at) => {
      const { scene, demand, figures } = view;
      const perUnits = strainPerUnit(view, links);
      const [sieve, effects]: [Sieve, Effect[]] = [sieveOf(view, perUnits), []];
      for (let first = 0; first < moves.length; first += batchSize) {
        const batch = moves.slice(first, first + batchSize);
        const job = { scene, links, sample: samples[at], demand, maxPathKm: figures.maxPathKm };
        const sifted = await router.siftMoves(
          { ...job, moves: packMoves(batch, parent.find) },
          sieve,
          parts * views.length,
        );
        effects.push(...effectsOf(parent, view, perUnits, batch, sifted, accuracy.trust));
      }
      return effects;
    }),
  );
  return moves.map((move, at) => ({
    drops: move.drops,
    adds: move.adds,
    effects: byScene.map((effects) => effects[at]),
    newLinks: changeIn(move, (a, b) => Number(ledger.isNew(a, b))),
    changes: changeIn(move, (a, b) => ledger.cost(a, b)),
  }));
}
