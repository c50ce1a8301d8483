import type { Instance } from "../links/instance.js";
import { areEqual, linkChanges } from "../links/link-list.js";
import type { ByWiring } from "../metrics/measure.js";
import { awaitedLater } from "../model/awaited-later.js";
import type { SearchOptions } from "../model/options.js";
import type { LinkList } from "../model/rules.js";
import type { Network } from "../routing/network.js";
import { networkPartOf } from "../routing/network.js";
import { setsLinkWeights, untunedNetwork } from "../routing/routing.js";
import { choosesByChanges } from "../search/choose.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice } from "../search/member.js";
import { type Method, rangeOf, type Search, type SearchRunner } from "../search/method.js";
import { planStateByState } from "../search/methods/state-by-state.js";
import { checkObjectives, frontColumns } from "../search/objectives/weighted.js";
import { type BaselineJob, type Baselines, gridLinksIn, measureState } from "./baselines.js";
import { planContinued } from "./continuation/first-state.js";
import type { Measurement } from "./measure.js";
import { type MeasureJob, StateMeter } from "./measure.js";
import type { PlannedState } from "./planned-state.js";
import { sampledStates } from "./random-sample.js";
import type { RouteJob, RoutingOrder } from "./route-state.js";
import { routingOrderOf } from "./route-state.js";
import { routedFront } from "./routed-front.js";
import { checkCycle } from "./rules/check-options.js";
import { checkFeasible, checkPins } from "./rules/feasibility.js";
import { networkFaults } from "./rules/network-faults.js";
import { withBoundary } from "./segments/boundary.js";

export interface PlanRunner extends SearchRunner {
  baselines(job: BaselineJob): Promise<Baselines>;
  route(job: RouteJob): Promise<Network>;
  measure(job: MeasureJob): Promise<Measurement>;
}

export type Planning = Search & { runner: PlanRunner };

/** Under a time limit and link weights: the shares of the time left for the search, and for tuning one network. */
const SEARCH_SHARE = 0.5;
const TUNING_SHARE = 0.25;
const partOf = (seconds: number | null, share: number): number | undefined =>
  seconds === null ? undefined : seconds * share;

const METHOD_BY_NAME: Record<SearchOptions["method"], Method> = {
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
export function checkPlannable(instance: Instance, options: SearchOptions): void {
  checkCycle(instance.problem.rules, options);
  checkObjectives(instance.problem, options);
  checkPins(instance);
  checkFeasible(instance.problem, options.static ? instance.lastingCandidates() : instance.candidates(0));
}

/** Runs the method over the span, or over the search's range of it. */
export async function* planStates(search: Planning): AsyncGenerator<PlannedState> {
  const { instance, options, secondsLeft } = search;
  const { first, before } = rangeOf(search);
  if (first === 0) checkPlannable(instance, options);
  const inherited = first === 0 ? before : undefined;
  const beforeFirst = inherited
    ? undefined
    : before && {
        plan: before,
        grid: before.tunedGrid ?? { links: gridLinksIn(instance, first - 1) },
      };
  const share = setsLinkWeights(options.routing) ? SEARCH_SHARE : 1;
  const searching = { ...search, secondsLeft: () => partOf(secondsLeft(), share) ?? null };
  const choices = inherited ? planContinued(searching, inherited) : METHOD_BY_NAME[options.method](searching);
  yield* measureChoices(search, withBoundary(search, choices), first, beforeFirst);
}

/** Sets the choice of each state from `firstState` on beside the grid, random links and the bounds. */
export async function* measureChoices(
  { instance, options, runner, range, secondsLeft }: Planning,
  choices: AsyncIterable<Choice>,
  firstState = 0,
  beforeFirst?: ByWiring<Network>,
): AsyncGenerator<PlannedState> {
  const { problem } = instance;
  const { routing, seed, static: isStatic } = options;
  const end = range?.end ?? problem.span.states;
  const toward = range?.toward;
  let state = firstState;
  let before = beforeFirst;
  const isTuned = setsLinkWeights(routing);
  const orderIn = (at: number, from?: Network): RoutingOrder => ({
    ...routingOrderOf(options, at),
    before: from && networkPartOf(from),
    seconds: partOf(secondsLeft(), TUNING_SHARE / (end - at)),
  });

  const sample = sampledStates(problem, routing);
  const measuring: Promise<Baselines>[] = [];
  async function baselinesIn(at: number, earlier?: Promise<Baselines>): Promise<Baselines> {
    // Weights start from those of the state before, so a tuned grid must wait for it.
    const from = isTuned ? (earlier ? (await earlier).grid : before?.grid) : undefined;
    const grid = at === toward?.state ? toward.tunedGrid : undefined;
    const randomSeed = sample.includes(at) ? seed : undefined;
    return runner.baselines({ kind: "baselines", ...orderIn(at, from), grid, randomSeed });
  }
  // These run while a search sets up its state, when the other threads would be idle.
  function measureAhead(): void {
    while (measuring.length < runner.threads && state + measuring.length < end) {
      measuring.push(awaitedLater(baselinesIn(state + measuring.length, measuring.at(-1))));
    }
  }
  /** The next segment goes on from its boundary's weights, so a segment that arrives there takes those too. */
  async function routed(links: LinkList): Promise<Network> {
    if (!isTuned) return untunedNetwork(links, routing);
    if (state === toward?.state && areEqual(links, toward.links)) return networkPartOf(toward);
    return runner.route({ kind: "route", links, ...orderIn(state, before?.plan ?? range?.before) });
  }

  measureAhead();
  for await (const { front: members, chosen, terminals, checkpoint } of choices) {
    const network = await routed(chosen.links);
    const baselines = await (measuring.shift() as Promise<Baselines>);
    const meter = new StateMeter(problem, state);
    const front = members.map((member) => ({
      maxLoad: member.stats.maxLoad,
      maxPathKm: member.stats.maxPathKm,
      chosen: member === chosen,
      maxUtilisation: member.stats.maxUtilisation,
      objectives: member.objectives,
      changes:
        (before || state === 0) && choosesByChanges(options)
          ? linkChanges(before?.plan.links ?? member.links, member.links)
          : undefined,
    }));
    yield {
      state,
      ...network,
      terminals,
      checkpoint,
      ...measureState(meter, network, baselines, before, chosen.stats),
      front: network.routing
        ? routedFront(meter, network, front[members.indexOf(chosen)], frontColumns(problem, options))
        : front,
      ...(isTuned && { tunedGrid: networkPartOf(baselines.grid) }),
      whySplit: networkFaults(instance, { state, isStatic }, chosen.links, before?.plan.links).at(0),
    };
    before = { plan: network, grid: baselines.grid };
    state++;
    measureAhead();
  }
}
