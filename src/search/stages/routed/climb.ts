import { CLIMB } from "../../../tuning/routed.js";
import { cheapest } from "../../choose.js";
import { makeMoves } from "../../core/evaluator.js";
import type { Individual, Scalarisation } from "../../core/individual.js";
import { assess, costOf } from "../../core/individual.js";
import { fingerprint } from "../../core/move.js";
import type { StageOrder } from "../../core/stage.js";
import type { StateProblem } from "../../core/state-problem.js";
import type { Weights } from "../../core/weights.js";
import { reweighted, withPathFactor } from "../../core/weights.js";
import { normWeightsOf } from "../../objectives/norm.js";
import type { Topology } from "../../topology/topology.js";
import type { Batches } from "./batches.js";
import type { TriedMove } from "./effects.js";
import { RoutedEvaluator } from "./evaluator.js";
import { asParent, offspringOf, Slots } from "./parent.js";
import { MovePool } from "./pool.js";

/** One run of generations, each made from the best so far. */
export interface ClimbSettings extends Pick<StageOrder, "laterPathFactor"> {
  weights: Weights;
  batches: Batches;
  /** The sharpness of the norm of the loads at the start and at the end, from 0 to 1. */
  sharpness: [from: number, to: number];
  /** From 0 to 1, where the climb ends. */
  progress(): number;
}

/** A topology made from the parent, not yet scored. */
interface Offspring {
  topology: Topology;
  moves: TriedMove[];
  /** The forecast change of cost. */
  change: number;
}

/**
 * The direction of a generation. A climb starts on a soft norm, whose gains last into later states, and sharpens it
 * toward the peak itself. What the peak gains is gone by the next state, so paths count for more as that goes on.
 */
function scalarisationAt({ samplers }: StateProblem, settings: ClimbSettings, done: number): Scalarisation {
  const { weights, laterPathFactor } = settings;
  const [from, to] = settings.sharpness;
  const sharpness = weights.maxSharpness * (from + (to - from) * done ** CLIMB.sharpeningPower);
  // A small network gets many climbs, each with weights of its own.
  const growth = samplers[0].isSmall ? 1 : CLIMB.pathGrowth ** (sharpness - CLIMB.evenSharpness);
  return { ...withPathFactor(weights, laterPathFactor ?? growth), normWeights: normWeightsOf(sharpness) };
}

/** Other directions, so that the front offers a choice. With no leading objective, each has a turn at counting most. */
function siblingsOf(scalarisation: Scalarisation): Scalarisation[] {
  const { siblingFactors } = CLIMB;
  if (scalarisation.hasLead) return siblingFactors.map((factor) => withPathFactor(scalarisation, factor));
  const factor = Math.max(...siblingFactors);
  return scalarisation.by.map((_, favoured) => reweighted(scalarisation, (axis) => (axis === favoured ? factor : 1)));
}

/** Those that have moves, and not the same ones as an earlier one. */
function distinct(all: Offspring[]): Offspring[] {
  const prints = all.map(({ moves }) => moves.reduce((sum, move) => sum + fingerprint(move), 0));
  return all.filter(({ moves }, at) => moves.length > 0 && prints.indexOf(prints[at]) === at);
}

/** The most new links that a child may have so far. A larger batch offers more good moves, and starts with more. */
function newLinksAllowed({ changes }: StateProblem, start: Individual, batches: Batches, done: number): number {
  const released = changes.released(done, start.newLinks);
  return Math.floor(Math.min(changes.limit, released + batches.moves / CLIMB.movesPerExtraLink + CLIMB.extraNewLinks));
}

/**
 * Each generation tries many moves and makes a child of those that do well together.
 * Yields its children, and the best individual yet.
 */
export async function* climb(
  problem: StateProblem,
  start: Individual,
  settings: ClimbSettings,
): AsyncGenerator<{ children: Individual[]; best: Individual }> {
  const { batches, progress } = settings;
  const slots = new Slots();
  const pool = new MovePool(problem, batches);
  let best = start;
  let parent = asParent(problem, start, slots);
  let maxMoves = Math.ceil(problem.candidates.satellites / CLIMB.satellitesPerMove);

  for (let done = progress(); done < 1; done = progress()) {
    const scalarisation = scalarisationAt(problem, settings, done);
    const maxNewLinks = newLinksAllowed(problem, start, batches, done);
    const tried = await pool.movesFor(parent, scalarisation, maxNewLinks);
    const breed = (direction: Scalarisation): Offspring => {
      const neighbourhood = offspringOf(problem, parent, maxNewLinks);
      const evaluator = new RoutedEvaluator(neighbourhood, parent, direction, tried, maxMoves);
      const moves = makeMoves(neighbourhood, evaluator);
      return { topology: neighbourhood.topology, moves, change: evaluator.change };
    };
    const directions = [scalarisation, ...(done < CLIMB.siblingsFrom ? [] : siblingsOf(scalarisation))];
    const offspring = distinct(directions.map(breed));
    const scoring = Promise.all(offspring.map(({ topology }) => assess(problem, topology.links())));
    if (progress() < 1) pool.workAhead();
    const children = await scoring;

    if (children.length > 0) {
      const costBefore = costOf(parent, problem, scalarisation);
      const changeOf = (child: Individual): number =>
        child.violation === parent.violation
          ? costOf(child, problem, scalarisation) - costBefore
          : (child.violation - parent.violation) * Infinity;
      // Moves get in each other's way. Take more at once while the forecast holds, and fewer when it fails.
      const [{ moves, change }] = offspring;
      const hasHeld = changeOf(children[0]) < CLIMB.trustedShare * change;
      maxMoves = Math.ceil(hasHeld ? Math.min(CLIMB.moveGrowth * maxMoves, batches.moves) : moves.length / 2);
      const fittest = cheapest(children, changeOf);
      if (changeOf(fittest) < 0) {
        best = fittest;
        parent = asParent(problem, fittest, slots);
      } else {
        pool.forget(moves);
      }
    }
    yield { children, best };
  }
}
