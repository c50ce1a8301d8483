import { Budget } from "../budget.js";
import type { Evolution } from "../guided/evolve.js";
import { assess, type Individual, type SearchContext } from "../guided/individual.js";
import { BALANCED_PATH, type Weights } from "../guided/settings.js";
import { plusGrid } from "../methods/plus-grid.js";
import { Topology } from "../topology/topology.js";
import { addAcross } from "./add-across.js";
import { outlooksOf } from "./outlooks.js";
import { RelaxedCut } from "./relaxed-cut.js";
import { Rewiring } from "./rewiring.js";
import { shortenPaths } from "./shorten-paths.js";

/** A sweep gives each satellite a turn. This is a turn's work for each outlook, in routed pairs. */
const TURN_WORK = 3300;
/** Passes over the prices: at the start, and before each sweep. */
const FIRST_PASSES = 60;
const PASSES = 12;
/** A new link must gain this share of a link's rate. */
const MIN_GAIN = 0.01;
/** The share of its rate that any link counts as carrying. Idle terminals lengthen paths, so it grows while they are too long. */
const STANDBY = 0.05;
const MAX_STANDBY = 4 * STANDBY;
/** At this progress, paths are first brought within the limit, so that later sweeps can make up for it. */
const SHORTEN_AT = 0.7;
/** Each round of shortcuts scores all paths again, which above so many satellites is affordable only once. */
const MAX_ROUNDS = 8;
const MAX_RESCORED_SATELLITES = 4000;
/** Each doubling of the longest path's weight takes the limit on it down to this share. */
const LIMIT_PER_DOUBLING = 0.95;

/** With the usual weights, the grid's longest path. */
async function pathLimitKm({ instance, traffic, router }: SearchContext, { by }: Weights): Promise<number> {
  const [{ snapshot }] = traffic;
  const grid = plusGrid(instance.problem.constellation, instance.candidates(snapshot.state));
  const { maxPathKm } = (await router.score(snapshot, grid.links())).stats;
  return maxPathKm * LIMIT_PER_DOUBLING ** Math.log2(by[1] / by[0] / BALANCED_PATH);
}

/** Adds shortcuts until the longest path is within the limit. Gives the topology before each round, and after the last. */
async function shorten(
  context: SearchContext,
  rewiring: Rewiring,
  limitKm: number,
  rounds: number,
): Promise<Individual[]> {
  // Scoring takes no share of the work: a large constellation would have none left.
  const scoring = { ...context, budget: new Budget({ work: Infinity }) };
  const scored: Individual[] = [];
  for (let added = true; added; ) {
    const individual = await assess(scoring, rewiring.topology.links());
    scored.push({ ...individual, excess: Math.max(0, individual.objectives[1] - limitKm) });
    if (scored.length > rounds) break;
    added = individual.views.map((view) => shortenPaths(context, rewiring, view, limitKm)).includes(true);
  }
  return scored;
}

/**
 * Rewires for what is delivered in this state and the next ones, with the longest path held to a limit. The last of
 * the topologies that it gives is the one that it ended with. `held` says that no later state will change the links.
 */
export async function improveDelivery(
  context: SearchContext,
  initial: Individual,
  { weights, onGeneration }: Evolution,
  held = context.candidates.states > 1,
): Promise<Individual[]> {
  const { instance, candidates, random, budget } = context;
  const outlooks = outlooksOf(instance.problem, candidates, held);
  const topology = new Topology(candidates).reset(initial.links.subarray(candidates.fixed.length));
  const satellites = [...Array(topology.satellites).keys()];
  const meanGbps = satellites.reduce((sum, one) => sum + outlooks[0].rateOf(one, one), 0) / satellites.length;
  const limitKm = await pathLimitKm(context, weights);
  const standby = Math.min(MAX_STANDBY, STANDBY * Math.max(1, initial.objectives[1] / limitKm || 1) ** 2);
  const rewiring = new Rewiring(context, topology, new RelaxedCut(topology, outlooks, standby), MIN_GAIN * meanGbps);

  async function sweepUntil(progress: number): Promise<void> {
    while (budget.used < progress) {
      rewiring.refresh(PASSES);
      for (const one of random.shuffle(satellites)) if (!budget.overdue) addAcross(context, rewiring, outlooks[0], one);
      budget.spend(TURN_WORK * satellites.length * outlooks.length);
      await onGeneration();
    }
  }

  const isLarge = satellites.length > MAX_RESCORED_SATELLITES;
  rewiring.refresh(FIRST_PASSES);
  await sweepUntil(SHORTEN_AT);
  if (!isLarge) await shorten(context, rewiring, limitKm, 1);
  await sweepUntil(1);
  return shorten(context, rewiring, limitKm, isLarge ? 1 : MAX_ROUNDS);
}
