import { largest } from "../../metrics/summarise.js";
import { InputError, option } from "../../model/errors.js";
import { DEFAULT_OPTIONS, type ObjectiveChoice, type SearchOptions } from "../../model/options.js";
import { frontColumns, isOwn } from "../../search/objectives/choices.js";
import { trafficOf } from "../../traffic/kinds.js";
import type { PlanRecord } from "../plan-record.js";

/** What a repair may do otherwise than the original. */
export type RepairChoices = Partial<Pick<SearchOptions, "effort" | "maxNewLinks" | "objectives">>;

/** A stored plan has the name of a program's own objective, but not its function. */
export const ownObjectiveIn = ({ objectives }: SearchOptions): ObjectiveChoice | undefined => objectives?.find(isOwn);

/** A stored plan's options, with its objectives spelt out where its default was not today's. */
export function optionsPlannedWith({ problem, options, defaultObjectives }: PlanRecord): SearchOptions {
  if (options.objectives || !defaultObjectives) return options;
  const today = trafficOf(problem).search.defaultObjectives;
  if (today.toSorted().join() === defaultObjectives.toSorted().join()) return options;
  return { ...options, objectives: defaultObjectives.map((name) => ({ name, weight: 1 })) };
}

/** The plan's options as the guided search takes them. No other method can start from the links that are up. */
export function guidedOptions(
  options: SearchOptions,
  { effort, maxNewLinks, objectives }: RepairChoices,
): SearchOptions {
  const { population, generations } = DEFAULT_OPTIONS;
  return {
    ...options,
    method: "guided",
    population,
    generations,
    ...(effort && { effort, timeLimitS: null }),
    ...(maxNewLinks !== undefined && { maxNewLinks }),
    ...(objectives && { objectives }),
  };
}

/** The options of the repaired plan, which promise nothing that its past or its failures rule out, and what changed. */
export function repairOptions(
  record: PlanRecord,
  fromState: number,
  choices: RepairChoices,
): { options: SearchOptions; warnings: string[] } {
  const { problem, states, inheritedChanges } = record;
  const options = optionsPlannedWith(record);
  const added = states.map(({ plan }, state) => (state === 0 ? inheritedChanges?.added : plan.links_added) ?? 0);
  const pastMax = largest(added.slice(0, fromState));
  if ((choices.maxNewLinks ?? Infinity) < pastMax) {
    throw new InputError(
      `${option("maxNewLinks")} holds for the whole plan, and a state before ${fromState} has ${pastMax} new links. Give ${pastMax} or more.`,
    );
  }
  const guided = guidedOptions(options, choices);
  const own = ownObjectiveIn(guided);
  if (own) {
    throw new InputError(
      `The plan's objective ${own.name} was a program's own function, which a plan does not store. Name built-in ones with ${option("objectives")}.`,
    );
  }
  const hadColumns = frontColumns(problem, options).sort().join();
  const hasColumns = frontColumns(problem, guided).sort().join();
  const hasPast = fromState > 0;
  const warnings = [
    options.method !== "guided" &&
      `The original's method is ${options.method}. From state ${fromState} on it is guided, the only one that starts from the links that are up.`,
    options.static &&
      hasPast &&
      `The original is static. The repaired plan changes its links in state ${fromState}, and then holds them.`,
    options.cycle &&
      hasPast &&
      "The original is a cycle. The repaired plan is not, as its first state needs the satellites that failed.",
    hadColumns !== "" &&
      hadColumns !== hasColumns &&
      hasPast &&
      "fronts.csv has columns for the new objectives only. The original's folder keeps the values of the old ones.",
  ];
  return {
    options: { ...guided, ...(hasPast && { static: false, cycle: false }) },
    warnings: warnings.filter((text) => text !== false),
  };
}
