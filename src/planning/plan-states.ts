import { linkChanges } from "../links/link-list.js";
import { scoreAny } from "../routing/any-links.js";
import { sceneOf } from "../routing/scene.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice, Member } from "../search/member.js";
import { type Method, type Search, type SearchRunner, stretchOf } from "../search/method.js";
import type { PlanOptions } from "../search/options.js";
import type { Setting } from "../search/setting.js";
import { planStateByState } from "../search/state-by-state.js";
import { changeCost } from "./change-cost.js";
import { checkCycle } from "./check-options.js";
import { checkFeasible, checkPins } from "./feasibility.js";
import { networkFaults } from "./network-faults.js";
import type { Outcome, PlannedState } from "./planned-state.js";
import { withSeam } from "./segments/seam.js";
import type { YardstickJob, Yardsticks } from "./yardsticks.js";

export interface PlanRunner extends SearchRunner {
  yardsticks(job: YardstickJob): Promise<Yardsticks>;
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

export function outcomeOf({ links, figures }: Member, before: Pick<Member, "links"> | undefined): Outcome {
  const { added, removed } = linkChanges(before?.links ?? links, links);
  return { figures, linksAdded: added, linksRemoved: removed };
}

/** Throws where it is plain, before any search, that the plan cannot be made. */
export function checkPlannable(setting: Setting, options: PlanOptions): void {
  checkCycle(setting.problem.rules, options);
  checkPins(setting);
  checkFeasible(setting.problem, options.static ? setting.lastingCandidates() : setting.candidates(0));
}

/** Runs the method over the span, or over the search's stretch of it. */
export async function* planStates(search: Planning): AsyncGenerator<PlannedState> {
  const { setting, options, runner } = search;
  const { first, before } = stretchOf(search);
  if (first === 0) checkPlannable(setting, options);
  const beforeFirst = before && {
    chosen: before,
    grid: (await runner.yardsticks({ kind: "yardsticks", state: first - 1 })).grid,
  };
  yield* measureChoices(search, withSeam(search, METHOD_BY_NAME[options.method](search)), first, beforeFirst);
}

/** Sets the choice of each state from `firstState` on beside the grid and the lower bounds. */
export async function* measureChoices(
  { setting, runner, stretch }: Planning,
  choices: AsyncIterable<Choice>,
  firstState = 0,
  beforeFirst?: Before,
): AsyncGenerator<PlannedState> {
  const { rules } = setting.problem;
  const end = stretch?.end ?? setting.problem.span.states;
  let [state, before] = [firstState, beforeFirst];
  const measuring: Promise<Yardsticks>[] = [];
  // These run while a search sets up its state, when the other threads would be idle.
  function measureAhead(): void {
    while (measuring.length < runner.threads && state + measuring.length < end) {
      const job = runner.yardsticks({ kind: "yardsticks", state: state + measuring.length });
      // A failure is met when its state's turn comes; until then it must not count as unhandled.
      job.catch(() => {});
      measuring.push(job);
    }
  }
  measureAhead();
  for await (const { front, chosen, terminals, memo } of choices) {
    const { grid, bounds } = await (measuring.shift() as Promise<Yardsticks>);
    yield {
      state,
      links: chosen.links,
      terminals,
      memo,
      change: changeCost(rules.setupS, before?.chosen.links, chosen.links, (kept) =>
        scoreAny(sceneOf(setting.problem, state), rules.terminals, kept),
      ),
      ...outcomeOf(chosen, before?.chosen),
      front: front.map((member) => ({
        maxLoad: member.figures.maxLoad,
        maxPathKm: member.figures.maxPathKm,
        chosen: member === chosen,
        maxUtilisation: member.figures.maxUtilisation,
        objectives: member.objectives,
      })),
      bounds,
      whySplit: networkFaults(setting, state, chosen.links, before?.chosen.links).at(0),
      grid: outcomeOf(grid, before?.grid),
    };
    before = { chosen, grid };
    state++;
    measureAhead();
  }
}
