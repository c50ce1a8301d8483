import type { Instance } from "../links/instance.js";
import { areEqual, linkChanges } from "../links/link-list.js";
import type { ByWiring } from "../metrics/measure.js";
import { awaitedLater } from "../model/lazy.js";
import type { SearchOptions } from "../model/options.js";
import type { LinkList } from "../model/rules.js";
import type { Network } from "../routing/network.js";
import { networkPartOf } from "../routing/network.js";
import { setsLinkWeights, untunedNetwork } from "../routing/routing.js";
import { choosesByChanges } from "../search/choose.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice } from "../search/member.js";
import type { Planner } from "../search/method.js";
import { rangeOf, type Search, type SearchRunner } from "../search/method.js";
import { planStateByState } from "../search/methods/state-by-state.js";
import { checkObjectives, frontColumns } from "../search/objectives/choices.js";
import type { StateRange } from "../search/state-range.js";
import { SEARCH_UNDER_WEIGHTS } from "../tuning/link-weights.js";
import { type BaselineJob, type Baselines, gridLinksIn, measureState } from "./baselines.js";
import type { Measurement } from "./measure.js";
import { type MeasureJob, StateMeter } from "./measure.js";
import type { FrontPoint, PlannedState } from "./planned-state.js";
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

const shareOf = (seconds: number | null, share: number): number | undefined =>
  seconds === null ? undefined : seconds * share;

const METHOD_BY_NAME: Record<SearchOptions["method"], Planner> = {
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

/** The method's choice in each state of the search's range, from whatever links the range starts with. */
export function chooseLinks(search: Search): AsyncGenerator<Choice> {
  const { options, secondsLeft } = search;
  const share = setsLinkWeights(options.routing) ? SEARCH_UNDER_WEIGHTS.searchTime : 1;
  const choices = METHOD_BY_NAME[options.method]({
    ...search,
    secondsLeft: () => shareOf(secondsLeft(), share) ?? null,
  });
  return withBoundary(search, choices);
}

/** Plans the span, or the search's range of it: chooses each state's links, routes them and measures them. */
export async function* planStates(planning: Planning): AsyncGenerator<PlannedState> {
  if (rangeOf(planning).first === 0) checkPlannable(planning.instance, planning.options);
  yield* measureChoices(planning, chooseLinks(planning));
}

/** The networks that the first state of a range is counted against. State 0 has none, even where links were given. */
function networksBefore({ first, before }: StateRange, instance: Instance): ByWiring<Network> | undefined {
  if (first === 0 || !before) return undefined;
  return { plan: before, grid: before.tunedGrid ?? { links: gridLinksIn(instance, first - 1) } };
}

function frontOf({ front, chosen }: Choice, options: SearchOptions, state: number, before?: Network): FrontPoint[] {
  const hasChanges = choosesByChanges(options) && (before !== undefined || state === 0);
  return front.map((member) => ({
    maxLoad: member.stats.maxLoad,
    maxPathKm: member.stats.maxPathKm,
    chosen: member === chosen,
    maxUtilisation: member.stats.maxUtilisation,
    objectives: member.objectives,
    changes: hasChanges ? linkChanges(before?.links ?? member.links, member.links) : undefined,
  }));
}

/** Routes the choice of each state of the range, and sets it beside the grid, random links and the bounds. */
export async function* measureChoices(
  planning: Planning,
  choices: AsyncIterable<Choice>,
): AsyncGenerator<PlannedState> {
  const { instance, options, runner, secondsLeft } = planning;
  const { problem } = instance;
  const { routing, seed } = options;
  const range = rangeOf(planning);
  const { end, toward } = range;
  const isTuned = setsLinkWeights(routing);
  const sample = sampledStates(problem, routing);
  const measuring: Promise<Baselines>[] = [];
  let state = range.first;
  let before = networksBefore(range, instance);

  const orderIn = (at: number, from?: Network): RoutingOrder => ({
    ...routingOrderOf(problem, options, at),
    before: from && networkPartOf(from),
    seconds: shareOf(secondsLeft(), SEARCH_UNDER_WEIGHTS.tuningTime / (end - at)),
  });

  async function baselinesIn(at: number, earlier?: Promise<Baselines>): Promise<Baselines> {
    // Weights start from those of the state before, so a tuned grid must wait for it.
    const from = isTuned ? ((await earlier) ?? before)?.grid : undefined;
    const grid = at === toward?.state ? toward.tunedGrid : undefined;
    const randomSeed = sample.includes(at) ? seed : undefined;
    return runner.baselines({ kind: "baselines", ...orderIn(at, from), grid, randomSeed });
  }

  /** The baselines are measured while a search sets up its state, when the other threads would be idle. */
  function measureAhead(): void {
    while (measuring.length < runner.threads && state + measuring.length < end) {
      measuring.push(awaitedLater(baselinesIn(state + measuring.length, measuring.at(-1))));
    }
  }

  /** The next segment goes on from its boundary's weights, so a segment that arrives there takes those too. */
  async function routed(links: LinkList): Promise<Network> {
    if (!isTuned) return untunedNetwork(links, routing);
    if (state === toward?.state && areEqual(links, toward.links)) return networkPartOf(toward);
    return runner.route({ kind: "route", links, ...orderIn(state, before?.plan ?? range.before) });
  }

  measureAhead();
  for await (const choice of choices) {
    const { chosen, terminals, checkpoint } = choice;
    const network = await routed(chosen.links);
    const baselines = await (measuring.shift() as Promise<Baselines>);
    const meter = new StateMeter(problem, state);
    const front = frontOf(choice, options, state, before?.plan);
    const searched = front[choice.front.indexOf(chosen)];
    yield {
      state,
      ...network,
      terminals,
      checkpoint,
      ...(isTuned && { tunedGrid: networkPartOf(baselines.grid) }),
      ...measureState(meter, network, baselines, before, chosen.stats),
      front: network.routing ? routedFront(meter, network, searched, frontColumns(problem, options)) : front,
      beyondKernel: chosen.stats.beyondKernel,
      whySplit: networkFaults(instance, { state, isStatic: options.static }, chosen.links, before?.plan.links).at(0),
    };
    before = { plan: network, grid: baselines.grid };
    state++;
    measureAhead();
  }
}
