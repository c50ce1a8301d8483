import { DEMAND_UNITS, EXTRA_CHANGES, SUMS_STRIDE, TOO_MUCH_CHANGE } from "../../routing/moves.js";
import type { Sieve, SiftedEffects } from "../../routing/sift.js";
import { PEAK_LOAD } from "../objectives/named.js";
import type { Objective } from "../objectives/objective.js";
import { Prospect } from "../objectives/prospect.js";
import { strainPerLoad, type View } from "../objectives/view.js";
import type { Arena } from "./individual.js";
import { changeIn, type Move, packMoves } from "./move.js";
import type { Parent } from "./parent.js";
import { type Accuracy, drawSample } from "./sample.js";
import { trialWork } from "./work.js";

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
  /** By objective, the change in its guide; 0 for peak load, which follows from the strains. */
  guides: number[];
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

function sieveOf({ strains, peak }: View, perUnits: Float64Array, objectives: Objective[]): Sieve {
  const [leastRises, leastFalls] = [new Int32Array(strains.length), new Int32Array(strains.length)];
  if (objectives.some(({ readsLoads }) => readsLoads)) return { leastRises, leastFalls };
  if (!objectives.includes(PEAK_LOAD)) {
    return { leastRises: leastRises.fill(TOO_MUCH_CHANGE), leastFalls: leastFalls.fill(-TOO_MUCH_CHANGE) };
  }
  for (let link = 0; link < strains.length; link++) {
    const shortfall = LEAST_SHARE * peak - strains[link];
    leastRises[link] = Math.min(TOO_MUCH_CHANGE - 1, Math.max(LEAST_CHANGE * peak, shortfall) / perUnits[link]);
    leastFalls[link] = shortfall > 0 ? -TOO_MUCH_CHANGE : -leastRises[link];
  }
  return { leastRises, leastFalls };
}

function effectsOf(
  { objectives }: Arena,
  parent: Parent,
  view: View,
  perUnits: Float64Array,
  moves: Omit<Tried, "effects">[],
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
  const forecasts = objectives.map(({ forecaster }) => forecaster(view));
  const guidesOf = (after: Prospect): number[] => forecasts.map((forecast) => forecast(after));
  return moves.map((made, move) => ({
    slots: slots.subarray(starts[move], starts[move + 1]),
    changes: changes.subarray(starts[move], starts[move + 1]),
    added: [EXTRA_CHANGES * move, EXTRA_CHANGES * move + 1].map((at) => extras[at] * addedPerUnits[at]),
    guides: guidesOf(new Prospect(view, made, parent.find, sifted, move)),
    splits: sums[SUMS_STRIDE * move + 2] > 0,
  }));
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
  const { router, random, ledger, budget, objectives } = arena;
  const { links, views } = parent;
  const samples = views.map((view) => drawSample(view, accuracy, random));
  const batchSize = Math.ceil(MOST_CHANGES / (links.length / 2 + EXTRA_CHANGES));
  budget.spend(views.length * trialWork(views[0].scene, moves.length, accuracy));
  const priced = moves.map((move) => ({
    drops: move.drops,
    adds: move.adds,
    newLinks: changeIn(move, (a, b) => Number(ledger.isNew(a, b))),
    changes: changeIn(move, (a, b) => ledger.cost(a, b)),
  }));

  const byScene = await Promise.all(
    views.map(async (view, at) => {
      const { demand, figures } = view;
      const perUnits = strainPerUnit(view, links);
      const [sieve, effects]: [Sieve, Effect[]] = [sieveOf(view, perUnits, objectives), []];
      for (let first = 0; first < moves.length; first += batchSize) {
        const batch = priced.slice(first, first + batchSize);
        const job = { ...samples[at], links, demand, maxPathKm: figures.maxPathKm };
        const sifted = await router.siftMoves(
          { ...job, moves: packMoves(batch, parent.find) },
          sieve,
          parts * views.length,
        );
        effects.push(...effectsOf(arena, parent, view, perUnits, batch, sifted, accuracy.trust));
      }
      return effects;
    }),
  );
  return priced.map(({ drops, adds, newLinks, changes }, at) => {
    return { drops, adds, effects: byScene.map((effects) => effects[at]), newLinks, changes };
  });
}
