import { inOrder, survivors, tournament } from "../nsga2/ranking.js";
import { type ClimbSettings, childOf, climb } from "./climb.js";
import { type Individual, reweighted, type SearchContext } from "./individual.js";
import { batchesFor } from "./moves/batches.js";
import { proposerOf } from "./moves/proposals.js";
import { asParent, Slots } from "./parent.js";
import type { Weights } from "./settings.js";

const POPULATION = 16;
/** Batches are sized for at least this many generations. */
const GENERATIONS = 12;
const ROUND_GENERATIONS = 5;
/** A climb needs about this many generations, and more for each link that it may change. */
const MIN_GENERATIONS = 6;
const GENERATIONS_PER_LINK = 0.5;
/** Later climbs weigh the later objectives up to this many times more or less, which spreads the front. */
const WEIGHT_SPREAD = 5;
const MAX_KICKS = 3;
/** With work for no more generations than this, each is made as if it were so far through its own part of the climb. */
const FEW_GENERATIONS = 4;
const HEAD_START = 0.5;

export interface Evolution {
  weights: Weights;
  /** About how much work the context's budget allows. */
  work: number;
  onGeneration(): Promise<void>;
}

/** A static search is cut into rounds, each with its own states and budget. */
export interface Round extends Evolution {
  sharpness: ClimbSettings["sharpness"];
}

/** A few moves made blindly, to leave a local optimum. */
async function mutant(context: SearchContext, individual: Individual): Promise<Individual> {
  let current = individual;
  for (let kicks = 1 + context.random.below(MAX_KICKS); kicks > 0; kicks--) {
    const parent = asParent(context, current, new Slots());
    const moves = proposerOf(context, parent, Math.max(0, context.maxNewLinks - parent.newLinks), [])(1);
    if (moves.length > 0) current = await childOf(context, parent, moves);
  }
  return current;
}

/**
 * NSGA-II whose children come from climbs. The first starts from the initial topology, with the user's weights. While work
 * is left, others start from mutants of tournament winners, with weights of their own. Returns the last population.
 */
export async function evolve(context: SearchContext, initial: Individual, evolution: Evolution): Promise<Individual[]> {
  const { traffic, budget, random } = context;
  const batches = batchesFor(traffic, evolution.work / GENERATIONS);
  const climbWork = batches.work * (MIN_GENERATIONS + GENERATIONS_PER_LINK * context.maxNewLinks);
  let population = survivors([initial], POPULATION);

  const affordable = Math.max(1, Math.ceil((evolution.work - budget.work) / batches.work));
  const isShort = affordable <= FEW_GENERATIONS;
  for (let turn = 0; budget.used < 1 && !(isShort && turn > 0); turn++) {
    const start = turn === 0 ? initial : await mutant(context, tournament(population, random));
    const workBefore = budget.work;
    const usedBefore = Math.min(budget.used, 0.999);
    const spread = (): number => (turn === 0 ? 1 : WEIGHT_SPREAD ** (2 * random.fraction() - 1));
    const generations = climb(context, start, {
      weights: reweighted(evolution.weights, spread),
      batches,
      sharpness: [turn === 0 ? 0 : random.fraction(), 1],
      progress: () =>
        isShort
          ? Math.max(Number(budget.overdue), ((budget.work - workBefore) / batches.work + HEAD_START) / affordable)
          : Math.max((budget.work - workBefore) / climbWork, (budget.used - usedBefore) / (1 - usedBefore)),
    });
    for await (const { children } of generations) {
      // Copies would crowd the others out.
      const fresh = children.filter((child) => population.every((other) => inOrder(child, other) !== 0));
      population = survivors([...population, ...fresh], POPULATION);
      await evolution.onGeneration();
    }
  }
  return population;
}

/** One climb, for as long as the budget lasts. */
export async function climbRound(context: SearchContext, initial: Individual, round: Round): Promise<Individual> {
  const batches = batchesFor(context.traffic, round.work / ROUND_GENERATIONS);
  let fittest = initial;
  for await (const { best } of climb(context, initial, { ...round, batches, progress: () => context.budget.used })) {
    fittest = best;
    await round.onGeneration();
  }
  return fittest;
}
