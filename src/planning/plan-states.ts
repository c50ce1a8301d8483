import type { Instance } from "../links/instance.js";
import { linkChanges } from "../links/link-list.js";
import type { PlanOptions } from "../model/options.js";
import { scoreAny } from "../routing/satellites/any-links.js";
import { snapshotOf } from "../routing/snapshot.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice, Member } from "../search/member.js";
import { type Method, rangeOf, type Search, type SearchRunner } from "../search/method.js";
import { planStateByState } from "../search/methods/state-by-state.js";
import type { BaselineJob, Baselines } from "./baselines.js";
import { acquisitionCost } from "./change-cost.js";
import type { Outcome, PlannedState } from "./planned-state.js";
import { checkCycle } from "./rules/check-options.js";
import { checkFeasible, checkPins } from "./rules/feasibility.js";
import { networkFaults } from "./rules/network-faults.js";
import { withBoundary } from "./segments/boundary.js";

export interface PlanRunner extends SearchRunner {
  baselines(job: BaselineJob): Promise<Baselines>;
}

export type Planning = Search & { runner: PlanRunner };

/** The links of a state, and the grid's, that the next state's changes are counted against. */
export type Before = Record<"chosen" | "grid", Pick<Member, "links">>;

const METHOD_BY_NAME: Record<PlanOptions["method"], Method> = {
  guided: planGuided,
  nsga2: planStateByState,
  anneal: planStateByState,
  grid: planStateByState,
  random: planStateByState,
  given: () => {
    throw new RangeError("Given links are evaluated, not planned.");
  },
};

export function outcomeOf({ links, stats }: Member, before: Pick<Member, "links"> | undefined): Outcome {
  const { added, removed } = linkChanges(before?.links ?? links, links);
  return { stats, linksAdded: added, linksRemoved: removed };
}

/** Throws where it is plain, before any search, that the plan cannot be made. */
export function checkPlannable(instance: Instance, options: PlanOptions): void {
  checkCycle(instance.problem.rules, options);
  checkPins(instance);
  checkFeasible(instance.problem, options.static ? instance.lastingCandidates() : instance.candidates(0));
}

/** Runs the method over the span, or over the search's range of it. */
export async function* planStates(search: Planning): AsyncGenerator<PlannedState> {
  const { instance, options, runner } = search;
  const { first, before } = rangeOf(search);
  if (first === 0) checkPlannable(instance, options);
  const beforeFirst = before && {
    chosen: before,
    grid: (await runner.baselines({ kind: "baselines", state: first - 1 })).grid,
  };
  yield* measureChoices(search, withBoundary(search, METHOD_BY_NAME[options.method](search)), first, beforeFirst);
}

/** Sets the choice of each state from `firstState` on beside the grid and the lower bounds. */
export async function* measureChoices(
  { instance, options, runner, range }: Planning,
  choices: AsyncIterable<Choice>,
  firstState = 0,
  beforeFirst?: Before,
): AsyncGenerator<PlannedState> {
  const { rules } = instance.problem;
  const end = range?.end ?? instance.problem.span.states;
  let [state, before] = [firstState, beforeFirst];
  const measuring: Promise<Baselines>[] = [];
  // These run while a search sets up its state, when the other threads would be idle.
  function measureAhead(): void {
    while (measuring.length < runner.threads && state + measuring.length < end) {
      const job = runner.baselines({ kind: "baselines", state: state + measuring.length });
      // A failure is met when its state's turn comes; until then it must not count as unhandled.
      job.catch(() => {});
      measuring.push(job);
    }
  }
  measureAhead();
  for await (const { front, chosen, terminals, checkpoint } of choices) {
    const { grid, bounds } = await (measuring.shift() as Promise<Baselines>);
    yield {
      state,
      links: chosen.links,
      terminals,
      checkpoint,
      change: acquisitionCost(rules.setupS, before?.chosen.links, chosen.links, (kept) =>
        scoreAny(snapshotOf(instance.problem, state), rules.terminals, kept),
      ),
      ...outcomeOf(chosen, before?.chosen),
      front: front.map((member) => ({
        maxLoad: member.stats.maxLoad,
        maxPathKm: member.stats.maxPathKm,
        chosen: member === chosen,
        maxUtilisation: member.stats.maxUtilisation,
        objectives: member.objectives,
      })),
      bounds,
      whySplit: networkFaults(instance, { state, isStatic: options.static }, chosen.links, before?.chosen.links).at(0),
      grid: outcomeOf(grid, before?.grid),
    };
    before = { chosen, grid };
    state++;
    measureAhead();
  }
}
