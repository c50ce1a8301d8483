// One state's search: carry the links over, run the recipe's two stages, and choose from the front.

import { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import { JOINS } from "../../tuning/changes.js";
import type { ChangeTerms } from "../core/change-budget.js";
import type { Individual } from "../core/individual.js";
import type { Mend } from "../core/stage.js";
import type { StateProblem } from "../core/state-problem.js";
import type { Share } from "../effort.js";
import type { Choice } from "../member.js";
import type { StateConstraints } from "../state-constraints.js";
import { Topology, topologyFrom } from "../topology/topology.js";
import { choiceFrom } from "./choice.js";
import type { Join } from "./join/join.js";
import { ageBias } from "./join/target.js";
import type { GuidedRun } from "./run.js";
import { mendOf, stateProblemOf } from "./run.js";

export interface StateOrder {
  state: number;
  /** The links of the state before; null for a state that has none before it. */
  previous: LinkList | null;
  constraints: StateConstraints;
  join?: Join;
  share: Share;
  /** Takes the share of the state that is done. */
  onProgress(fractionDone: number): Promise<void>;
}

/** The links that a state lost and is to replace at once: all, or only those of failed satellites if the recipe refills none. */
function lostLinks({ start }: GuidedRun, carried: Topology, previous: LinkList | null): number {
  if (!previous) return 0;
  if (start.refill) return (previous.length - carried.links().length) / 2;
  return previous.filter((end) => carried.candidates.out.has(end)).length;
}

/** A state that a join must arrive at does well to avoid links that have only just become usable. */
function biasOf({ instance, options }: GuidedRun, { state, previous }: StateOrder): ChangeTerms["bias"] {
  const { geometry, problem } = instance;
  if (options.cycle && state === 0) {
    return ageBias(geometry, problem.span.states, options.maxNewLinks === null ? 0 : JOINS.closingCost);
  }
  // Only the first state of a later segment has no state before it.
  return !previous && state > 0 ? ageBias(geometry, state) : undefined;
}

/** A topology that has taken a join's next step. Null, with nothing changed, where every try takes too many new links. */
async function stepToward(run: GuidedRun, problem: StateProblem, carried: Topology, join: Join, mend: Mend) {
  const { limit } = problem.changes;
  for (let tries = 0; tries < JOINS.tries; tries++) {
    const topology = new Topology(problem.candidates).reset(carried.chosenLinks());
    // Mending what a step displaces takes new links too, so later tries take shorter steps.
    const locked = join.steer(topology, problem, Math.round(limit * (1 - tries / JOINS.tries)));
    if (tries === 0) await run.start.refill?.(problem, topology, locked);
    const initial = await mend(topology);
    if (initial.newLinks > limit) continue;
    problem.locked = locked;
    return initial;
  }
  return null;
}

async function initialOf(
  run: GuidedRun,
  problem: StateProblem,
  carried: Topology,
  order: StateOrder,
): Promise<Individual> {
  const { state, previous, constraints, join } = order;
  const mend = mendOf(problem, constraints);
  if (!previous) return run.start.afresh(problem, mend);
  const isJoining = Boolean(join?.maxNewLinksIn(state)) && problem.changes.limit > 0;
  const steered = join && isJoining ? await stepToward(run, problem, carried, join, mend) : null;
  if (steered) return steered;
  await run.start.refill?.(problem, carried, problem.locked);
  return mend(carried);
}

export async function planState(run: GuidedRun, order: StateOrder): Promise<Choice> {
  const { state, previous, constraints, join, share, onProgress } = order;
  const candidates = constraints.candidates(state);
  const carried = topologyFrom(candidates, previous ?? new Int32Array(0));
  const problem = stateProblemOf(run, {
    candidates,
    scoredStates: [state],
    random: new Random(run.options.seed, state),
    share,
    previous,
    joinMax: join?.maxNewLinksIn(state),
    lost: lostLinks(run, carried, previous),
    bias: biasOf(run, order),
  });
  const initial = await initialOf(run, problem, carried, order);
  problem.changes.startFrom(initial.newLinks);
  const population = await run.stage.improve(problem, initial, {
    laterPathFactor: run.start.laterPathFactor,
    onStep: () => onProgress(Math.min(0.99, problem.work.used)),
  });
  const choice = await choiceFrom(run, problem, population, previous);
  await onProgress(1);
  return choice;
}
