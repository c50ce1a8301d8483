// The stage that prices moves by routing the traffic: NSGA-II, whose children come from climbs.

import { EVOLUTION } from "../../../tuning/routed.js";
import type { Individual } from "../../core/individual.js";
import { assess } from "../../core/individual.js";
import type { RoundOrder, SearchStage, StageOrder } from "../../core/stage.js";
import type { StateProblem } from "../../core/state-problem.js";
import type { Weights } from "../../core/weights.js";
import { reweighted } from "../../core/weights.js";
import { inOrder, survivors, tournament } from "../../nsga2/ranking.js";
import { batchesFor } from "./batches.js";
import { climb } from "./climb.js";
import { asParent, offspringOf, Slots } from "./parent.js";
import { proposerOf } from "./proposals.js";

/** A few moves made blindly, to leave a local optimum. */
async function mutant(problem: StateProblem, individual: Individual): Promise<Individual> {
  const { random, changes } = problem;
  let current = individual;
  for (let left = 1 + random.below(EVOLUTION.maxBlindMoves); left > 0; left--) {
    const parent = asParent(problem, current, new Slots());
    const neighbourhood = offspringOf(problem, parent, changes.limit);
    const [move] = proposerOf(problem, parent, neighbourhood, [])(1);
    if (move && neighbourhood.make(move)) current = await assess(problem, neighbourhood.topology.links());
  }
  return current;
}

/**
 * The first climb starts from the initial topology, with the user's weights. While work is left, others start from
 * mutants of tournament winners, with weights of their own. Returns the last population.
 */
async function evolve(problem: StateProblem, initial: Individual, order: StageOrder): Promise<Individual[]> {
  const { samplers, work, expectedWork, random, changes, weights } = problem;
  const batches = batchesFor(samplers, expectedWork / EVOLUTION.generations);
  const climbWork = batches.work * (EVOLUTION.minGenerations + EVOLUTION.generationsPerLink * changes.limit);
  const affordable = Math.max(1, Math.ceil((expectedWork - work.spent) / batches.work));
  const hasFewGenerations = affordable <= EVOLUTION.fewGenerations;
  let population = survivors([initial], EVOLUTION.population);

  /** A function that gives the progress of a climb that starts now. It ends with its own work, or with the state's. */
  function progressFromNow(): () => number {
    const workBefore = work.spent;
    const usedBefore = Math.min(work.used, 0.999);
    if (hasFewGenerations) {
      return () => Math.max(Number(work.overdue), ((work.spent - workBefore) / batches.work + 0.5) / affordable);
    }
    return () => Math.max((work.spent - workBefore) / climbWork, (work.used - usedBefore) / (1 - usedBefore));
  }

  async function climbFrom(start: Individual, direction: Weights, sharpness: number): Promise<void> {
    const generations = climb(problem, start, {
      laterPathFactor: order.laterPathFactor,
      weights: direction,
      batches,
      sharpness: [sharpness, 1],
      progress: progressFromNow(),
    });
    for await (const { children } of generations) {
      // Copies would crowd the others out.
      const fresh = children.filter((child) => population.every((other) => inOrder(child, other) !== 0));
      population = survivors([...population, ...fresh], EVOLUTION.population);
      await order.onStep();
    }
  }

  if (work.used < 1) await climbFrom(initial, weights, 0);
  while (work.used < 1 && !hasFewGenerations) {
    const start = await mutant(problem, tournament(population, random));
    const direction = reweighted(weights, () => EVOLUTION.weightSpread ** (2 * random.fraction() - 1));
    await climbFrom(start, direction, random.fraction());
  }
  return population;
}

/** One climb, for as long as the work lasts. */
async function climbRound(problem: StateProblem, initial: Individual, order: RoundOrder): Promise<Individual> {
  const { samplers, expectedWork, weights, work } = problem;
  const batches = batchesFor(samplers, expectedWork / EVOLUTION.roundGenerations);
  let fittest = initial;
  for await (const { best } of climb(problem, initial, { ...order, weights, batches, progress: () => work.used })) {
    fittest = best;
    await order.onStep();
  }
  return fittest;
}

export const ROUTED_STAGE: SearchStage = { improve: evolve, improveRound: climbRound };
