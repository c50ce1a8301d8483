import type { Instance } from "../links/instance.js";
import type { ByWiring } from "../metrics/measure.js";
import { awaitedLater } from "../model/awaited-later.js";
import type { PlanOptions } from "../model/options.js";
import type { Network } from "../routing/routing.js";
import { snapshotOf } from "../routing/snapshot.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice } from "../search/member.js";
import { type Method, rangeOf, type Search, type SearchRunner } from "../search/method.js";
import { planStateByState } from "../search/methods/state-by-state.js";
import { checkObjectives } from "../search/objectives/weighted.js";
import type { Measurement } from "../traffic/traffic.js";
import type { BaselineJob, Baselines, MeasureJob } from "./measure.js";
import { measureState, networkOf } from "./measure.js";
import type { PlannedState } from "./planned-state.js";
import { checkCycle } from "./rules/check-options.js";
import { checkFeasible, checkPins } from "./rules/feasibility.js";
import { networkFaults } from "./rules/network-faults.js";
import { withBoundary } from "./segments/boundary.js";

export interface PlanRunner extends SearchRunner {
  baselines(job: BaselineJob): Promise<Baselines>;
  measure(job: MeasureJob): Promise<Measurement>;
}

export type Planning = Search & { runner: PlanRunner };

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

/** Throws where it is plain, before any search, that the plan cannot be made. */
export function checkPlannable(instance: Instance, options: PlanOptions): void {
  checkCycle(instance.problem.rules, options);
  checkObjectives(instance.problem, options);
  checkPins(instance);
  checkFeasible(instance.problem, options.static ? instance.lastingCandidates() : instance.candidates(0));
}

/** Runs the method over the span, or over the search's range of it. */
export async function* planStates(search: Planning): AsyncGenerator<PlannedState> {
  const { instance, options, runner } = search;
  const { first, before } = rangeOf(search);
  if (first === 0) checkPlannable(instance, options);
  const beforeFirst = before && {
    plan: before,
    grid: (await runner.baselines({ kind: "baselines", state: first - 1 })).grid,
  };
  yield* measureChoices(search, withBoundary(search, METHOD_BY_NAME[options.method](search)), first, beforeFirst);
}

/** Sets the choice of each state from `firstState` on beside the grid and the lower bounds. */
export async function* measureChoices(
  { instance, options, runner, range }: Planning,
  choices: AsyncIterable<Choice>,
  firstState = 0,
  beforeFirst?: ByWiring<Network>,
): AsyncGenerator<PlannedState> {
  const { problem } = instance;
  const end = range?.end ?? instance.problem.span.states;
  let [state, before] = [firstState, beforeFirst];
  const measuring: Promise<Baselines>[] = [];
  // These run while a search sets up its state, when the other threads would be idle.
  function measureAhead(): void {
    while (measuring.length < runner.threads && state + measuring.length < end) {
      measuring.push(awaitedLater(runner.baselines({ kind: "baselines", state: state + measuring.length })));
    }
  }
  measureAhead();
  for await (const { front, chosen, terminals, checkpoint } of choices) {
    const baselines = await (measuring.shift() as Promise<Baselines>);
    const snapshot = snapshotOf(problem, state);
    const network = networkOf(problem, snapshot, chosen.links, before?.plan);
    yield {
      state,
      ...network,
      terminals,
      checkpoint,
      ...measureState(problem, snapshot, network, baselines, before),
      front: front.map((member) => ({
        maxLoad: member.stats.maxLoad,
        maxPathKm: member.stats.maxPathKm,
        chosen: member === chosen,
        maxUtilisation: member.stats.maxUtilisation,
        objectives: member.objectives,
      })),
      whySplit: networkFaults(instance, { state, isStatic: options.static }, chosen.links, before?.plan.links).at(0),
    };
    before = { plan: network, grid: baselines.grid };
    state++;
    measureAhead();
  }
}
