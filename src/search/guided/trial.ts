import { TAIL_POWER } from "../../routing/fast.js";
import { DEMAND_UNITS, EXTRA_CHANGES, type MoveEffects, SUMS_STRIDE, TAIL_SCALE } from "../../routing/moves.js";
import { MOVE_COST_PAIRS } from "../../routing/router.js";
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

function effectsOf(
  { links, slots }: Parent,
  view: View,
  moves: Move[],
  { changes, sums }: MoveEffects,
  trust: number,
): Effect[] {
  const { scene, strains, peak, demand, tail } = view;
  const count = strains.length;
  const perUnit = (a: number, b: number): number => (strainPerLoad(scene, a, b) * demand) / DEMAND_UNITS;
  const perUnits = strains.map((_, link) => perUnit(links[2 * link], links[2 * link + 1]));
  // A row is mostly zeros and crumbs, so each link's two tests are made one, on whole numbers.
  const leastRises = new Int32Array(count);
  const leastFalls = new Int32Array(count);
  for (let link = 0; link < count; link++) {
    const units = (strain: number): number => Math.min(2 ** 31 - 2, strain / perUnits[link]);
    leastRises[link] = units(Math.max(LEAST_CHANGE * peak, LEAST_SHARE * peak - strains[link]));
    leastFalls[link] = -units(strains[link] < LEAST_SHARE * peak ? Infinity : LEAST_CHANGE * peak);
  }
  const kept = new Int32Array(count);
  return moves.map(({ adds }, move) => {
    const row = move * (count + EXTRA_CHANGES);
    let size = 0;
    for (let link = 0; link < count; link++) {
      kept[size] = link;
      size += +(changes[row + link] > leastRises[link]) | +(changes[row + link] < leastFalls[link]);
    }
    const effect: Effect = {
      slots: new Int32Array(size),
      changes: new Float32Array(size),
      added: [],
      // A sample can overshoot, so the fall is bounded.
      path: Math.log(Math.max(0.2, 1 + sums[SUMS_STRIDE * move + 1] / TAIL_SCALE / tail)) / TAIL_POWER,
      splits: sums[SUMS_STRIDE * move + 2] > 0,
    };
    for (let at = 0; at < size; at++) {
      effect.slots[at] = slots[kept[at]];
      effect.changes[at] = trust * changes[row + kept[at]] * perUnits[kept[at]];
    }
    for (let at = 0; at < adds.length; at += 2) {
      effect.added.push(changes[row + count + at / 2] * perUnit(adds[at], adds[at + 1]));
    }
    return effect;
  });
}

export function trialWork(satellites: number, moves: number, { destinations }: Accuracy): number {
  return Math.min(destinations, satellites) * (satellites + MOVE_COST_PAIRS * moves);
}

/** Tries each move on its own against the parent. All randomness is drawn before the first wait. */
export async function tryMoves(arena: Arena, parent: Parent, moves: Move[], accuracy: Accuracy): Promise<Tried[]> {
  const { router, random, ledger, budget, candidates } = arena;
  const { links, views } = parent;
  const samples = views.map((view) => drawSample(view.scene, view, accuracy, random));
  const batchSize = Math.ceil(MOST_CHANGES / (links.length / 2 + EXTRA_CHANGES));
  budget.spend(views.length * trialWork(candidates.satellites, moves.length, accuracy));

  const byScene = await Promise.all(
    views.map(async (view, at) => {
      const { scene, demand, figures } = view;
      const effects: Effect[] = [];
      for (let first = 0; first < moves.length; first += batchSize) {
        const batch = moves.slice(first, first + batchSize);
        const job = { scene, links, moves: packMoves(batch, parent.find), sample: samples[at], demand };
        effects.push(
          ...effectsOf(
            parent,
            view,
            batch,
            await router.tryMoves({ ...job, maxPathKm: figures.maxPathKm }),
            accuracy.trust,
          ),
        );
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
