import { cheapest } from "../choose.js";
import { Topology } from "../topology/topology.js";
import { assess, costOf, type Individual, reweighted, type SearchContext } from "./individual.js";
import type { Batches } from "./moves/batches.js";
import { type Combination, combine } from "./moves/combine.js";
import { applyMove, fingerprint, type Move } from "./moves/move.js";
import { MovePool } from "./moves/pool.js";
import { normWeightsOf } from "./norm.js";
import { asParent, type Parent, Slots } from "./parent.js";
import type { Weights } from "./settings.js";

/**
 * A climb starts on a low norm, whose gains last into later states, and sharpens it toward the peak itself.
 * A higher number here keeps it low for longer.
 */
const SHARPENING = 1.5;
/**
 * What the peak itself gains is gone by the next state, while shorter paths last. So the later objectives count this many
 * times as much at the end of a climb as at its start, and just their weights at the sharpness below.
 * A small network gets many climbs, each with weights of its own.
 */
const LASTING_GAINS = 4;
const EVEN_SHARPNESS = 0.25;
/** After the geometric rule, they count for this share of their weights throughout. */
const AFTER_RULE = 0.6;
/** New links are let in a few a generation, so that each has to beat many others. All are open by this progress. */
const ALL_OPEN = 0.85;
const OPENING = 0.8;

/** From this progress on, a child has siblings that weigh the later objectives otherwise, so that the front offers a choice. */
const SPREAD_FROM = 0.85;
const PATH_FACTORS = [1, 0, 6];

/** One run of generations, each made from the best so far. */
export interface ClimbSettings {
  weights: Weights;
  batches: Batches;
  /** The norm's sharpness at the start and at the end, from 0 to 1. */
  sharpness: [from: number, to: number];
  /** From 0 to 1, where the climb ends. */
  progress(): number;
}

export function childOf(context: SearchContext, parent: Parent, moves: Move[]): Promise<Individual> {
  const topology = new Topology(context.candidates).reset(parent.topology.chosenLinks());
  for (const move of moves) applyMove(topology, move);
  return assess(context, topology.links());
}

function pathFactorAt({ traffic, followsRule }: SearchContext, sharpness: number): number {
  if (followsRule) return AFTER_RULE;
  return traffic[0].isSmall ? 1 : LASTING_GAINS ** (sharpness - EVEN_SHARPNESS);
}

/** Those that have moves, and not the same ones as an earlier one. */
function distinct(picks: Combination[]): Combination[] {
  const prints = picks.map(({ moves }) => moves.reduce((sum, move) => sum + fingerprint(move), 0));
  return picks.filter(({ moves }, at) => moves.length > 0 && prints.indexOf(prints[at]) === at);
}

/** The most new links that a child may have so far. A larger batch offers more good moves, and starts with more. */
function newLinksOpen({ maxNewLinks }: SearchContext, start: Individual, batches: Batches, done: number): number {
  const opened = (maxNewLinks - start.newLinks) * Math.min(1, done / ALL_OPEN) ** OPENING;
  return Math.floor(Math.min(maxNewLinks, start.newLinks + Math.ceil(opened) + batches.moves / 100 + 2));
}

/**
 * Each generation tries many moves and makes a child of those that do well together.
 * Yields its children, and the best individual yet.
 */
export async function* climb(
  context: SearchContext,
  start: Individual,
  { weights, batches, sharpness: [from, to], progress }: ClimbSettings,
): AsyncGenerator<{ children: Individual[]; best: Individual }> {
  const slots = new Slots();
  const pool = new MovePool(context, batches);
  let best = start;
  let parent = asParent(context, start, slots);
  let maxMoves = Math.ceil(context.candidates.satellites / 40);

  for (let done = progress(); done < 1; done = progress()) {
    const sharpness = weights.maxSharpness * (from + (to - from) * done ** SHARPENING);
    const lasting = pathFactorAt(context, sharpness);
    const scalarisation = { ...reweighted(weights, () => lasting), normWeights: normWeightsOf(sharpness) };
    const room = Math.max(0, newLinksOpen(context, start, batches, done) - parent.newLinks);
    const tried = await pool.movesFor(parent, scalarisation, room);
    const factors = done < SPREAD_FROM ? [1] : PATH_FACTORS;
    const picks = distinct(
      factors.map((by) =>
        combine(
          parent,
          tried,
          reweighted(scalarisation, () => by),
          maxMoves,
          room,
        ),
      ),
    );
    const scoring = Promise.all(picks.map(({ moves }) => childOf(context, parent, moves)));
    if (progress() < 1) pool.workAhead();
    const children = await scoring;
    if (children.length > 0) {
      const costBefore = costOf(parent, context, scalarisation);
      const changeOf = (child: Individual): number =>
        child.violation === parent.violation
          ? costOf(child, context, scalarisation) - costBefore
          : (child.violation - parent.violation) * Infinity;
      const { moves, change } = picks[0];
      const actual = changeOf(children[0]);
      // Moves get in each other's way. Take more at once while the forecast holds, and fewer when it fails.
      maxMoves = Math.ceil(actual < 0.2 * change ? Math.min(1.3 * maxMoves, batches.moves) : moves.length / 2);
      const fittest = cheapest(children, changeOf);
      if (changeOf(fittest) < 0) {
        best = fittest;
        parent = asParent(context, fittest, slots);
      } else pool.forget(moves);
    }
    yield { children, best };
  }
}
