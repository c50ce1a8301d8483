// The stage for a supply. It rewires for what is delivered over the horizon, with the longest path held to a limit.

import { mean } from "../../../metrics/summarise.js";
import { CUT, SHORTCUTS, SWEEPS } from "../../../tuning/cut.js";
import { makeMoves } from "../../core/evaluator.js";
import type { Individual } from "../../core/individual.js";
import { assess } from "../../core/individual.js";
import { Neighbourhood } from "../../core/neighbourhood.js";
import type { SearchStage, StageOrder } from "../../core/stage.js";
import type { StateProblem } from "../../core/state-problem.js";
import { plusGrid } from "../../methods/plus-grid.js";
import { LONGEST_PATH } from "../../objectives/named.js";
import { Topology } from "../../topology/topology.js";
import { WorkBudget } from "../../work-budget.js";
import { CutEvaluator } from "./evaluator.js";
import { MovePrices } from "./move-prices.js";
import type { Outlook } from "./outlooks.js";
import { outlooksOf } from "./outlooks.js";
import { RelaxedCut } from "./relaxed-cut.js";
import { ShortcutEvaluator } from "./shortcuts.js";

/** With the usual weights, the grid's longest path. */
async function pathLimitKm({ instance, samplers, router, weights }: StateProblem): Promise<number> {
  const [{ snapshot }] = samplers;
  const grid = plusGrid(instance.problem.constellation, instance.candidates(snapshot.state));
  const { maxPathKm } = (await router.score(snapshot, grid.links())).stats;
  return maxPathKm * SHORTCUTS.limitPerDoubling ** Math.log2(weights.pathWeight);
}

const longestPathKm = ({ objectives }: StateProblem, individual: Individual): number =>
  individual.objectives[objectives.indexOf(LONGEST_PATH)];

/** Adds shortcuts until the longest path is within the limit. Gives the topology before each round, and after the last. */
async function shorten(
  problem: StateProblem,
  prices: MovePrices,
  limitKm: number,
  rounds: number,
): Promise<Individual[]> {
  const { neighbourhood } = prices;
  // Scoring takes no share of the work: a large constellation would have none left.
  const scoring = { ...problem, work: new WorkBudget({ work: Infinity }) };
  const scored: Individual[] = [];
  for (;;) {
    const individual = await assess(scoring, neighbourhood.topology.links());
    scored.push({ ...individual, excess: Math.max(0, longestPathKm(problem, individual) - limitKm) });
    if (scored.length > rounds) return scored;
    const made = individual.views.flatMap((view) =>
      makeMoves(neighbourhood, new ShortcutEvaluator(problem, prices, view, limitKm)),
    );
    if (made.length === 0) return scored;
  }
}

function pricesOf(problem: StateProblem, initial: Individual, outlooks: Outlook[], limitKm: number): MovePrices {
  const { candidates, horizon, changes, locked } = problem;
  const topology = new Topology(candidates).reset(initial.links.subarray(candidates.fixed.length));
  const maxNewLinks = Math.max(changes.limit, initial.newLinks);
  const neighbourhood = new Neighbourhood(topology, changes, { maxNewLinks, locked, staysConnected: true });
  // Idle terminals lengthen paths, so any link counts for more while the paths are too long.
  const overLimit = Math.max(1, longestPathKm(problem, initial) / limitKm || 1);
  const standby = Math.min(CUT.maxStandby, CUT.standby * overLimit ** 2);
  const fullRateGbps = mean(Array.from({ length: topology.satellites }, (_, one) => outlooks[0].rateOf(one, one)));
  const cut = new RelaxedCut(topology, horizon, outlooks, standby);
  return new MovePrices(neighbourhood, cut, SWEEPS.minGain * fullRateGbps);
}

/** The last of the topologies that it gives is the one that it ended with. */
async function improve(problem: StateProblem, initial: Individual, { onStep }: StageOrder): Promise<Individual[]> {
  const { candidates, work } = problem;
  const outlooks = outlooksOf(problem);
  const limitKm = await pathLimitKm(problem);
  const prices = pricesOf(problem, initial, outlooks, limitKm);
  const evaluator = new CutEvaluator(problem, prices, outlooks[0].rateOf);

  async function sweepUntil(progress: number): Promise<void> {
    while (work.used < progress) {
      prices.refresh(CUT.passes);
      makeMoves(prices.neighbourhood, evaluator);
      work.spend(SWEEPS.turnWork * candidates.satellites * outlooks.length);
      await onStep();
    }
  }

  const isLarge = candidates.satellites > SHORTCUTS.maxRescoredSatellites;
  prices.refresh(CUT.firstPasses);
  await sweepUntil(SHORTCUTS.firstAt);
  if (!isLarge) await shorten(problem, prices, limitKm, 1);
  await sweepUntil(1);
  return shorten(problem, prices, limitKm, isLarge ? 1 : SHORTCUTS.maxRounds);
}

export const CUT_STAGE: SearchStage = {
  improve,
  improveRound: async (problem, initial, order) => (await improve(problem, initial, order)).at(-1) ?? initial,
};
