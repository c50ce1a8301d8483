// From the objectives that a user asks for to those that the search follows.

import { largest } from "../../metrics/summarise.js";
import { InputError, option } from "../../model/errors.js";
import type { ObjectiveChoice, SearchOptions } from "../../model/options.js";
import { DEFAULT_OPTIONS } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import type { TopologyView } from "../../model/topology-view.js";
import { trafficOf } from "../../traffic/kinds.js";
import { PREFERENCE_WEIGHTS } from "../../tuning/objectives.js";
import { DELIVERED, LONGEST_PATH, leads, NAMED_OBJECTIVES, PEAK_LOAD } from "./named.js";
import { measured, type SearchObjective } from "./objective.js";

export const OBJECTIVE_NAMES: string[] = NAMED_OBJECTIVES.map(({ name }) => name);

export const isOwn = ({ name, measure }: ObjectiveChoice): boolean => !!measure || !OBJECTIVE_NAMES.includes(name);

export const ownColumn = (name: string): string => `own_${name.replaceAll("-", "_")}`;

function ownObjective(name: string, measure: (topology: TopologyView) => number): SearchObjective {
  const checked = (topology: TopologyView): number => {
    const value = measure(topology);
    if (Number.isFinite(value) && value >= 0) return value;
    throw new InputError(
      `The objective ${name} gave ${String(value)} in state ${topology.state}. It must return a finite number, 0 or more.`,
    );
  };
  return measured({ name, column: ownColumn(name), label: name }, checked, { readsLoads: true, readsStretch: true });
}

export function objectiveOf({ name, measure }: ObjectiveChoice): SearchObjective {
  const objective = measure ? ownObjective(name, measure) : NAMED_OBJECTIVES.find((named) => named.name === name);
  if (objective) return objective;
  throw new InputError(
    `There is no objective ${name}. Name one of ${OBJECTIVE_NAMES.join(", ")}; ` +
      "a program's own objective is not stored in its plans, and must be given again.",
  );
}

/** The objectives as the user gave them, or else the traffic's own. */
export function choicesOf(problem: Problem, objectives: SearchOptions["objectives"]): ObjectiveChoice[] {
  return objectives ?? trafficOf(problem).search.defaultObjectives.map((name) => ({ name, weight: 1 }));
}

/** Refuses objectives that the problem's traffic cannot be planned for. */
export function checkObjectives(problem: Problem, { objectives }: Pick<SearchOptions, "objectives">): void {
  const { form, search } = trafficOf(problem);
  const names = choicesOf(problem, objectives).map(({ name }) => name);
  if (form === "supply" && names.some((name) => !search.defaultObjectives.includes(name))) {
    throw new InputError(
      `With users and gateways, the objectives are ${search.defaultObjectives.join(" and ")}. ` +
        `Leave out ${option("objectives")}, or give just those two, with any weights.`,
    );
  }
  if (form !== "supply" && names.includes(DELIVERED.name)) {
    throw new InputError(
      `The objective ${DELIVERED.name} needs demand.users and demand.gateways. Give them, or name another.`,
    );
  }
}

/** The leading objective first, then the built-in ones as they are listed, and then a program's own by name. */
function inFixedOrder(x: ObjectiveChoice, y: ObjectiveChoice): number {
  const rankOf = (choice: ObjectiveChoice): number => {
    if (leads(choice)) return -1;
    return isOwn(choice) ? OBJECTIVE_NAMES.length : OBJECTIVE_NAMES.indexOf(choice.name);
  };
  return rankOf(x) - rankOf(y) || (x.name < y.name ? -1 : 1);
}

type Steering = Pick<SearchOptions, "objectives" | "prefer">;

/**
 * The objectives in an order that does not depend on how they were written, with `prefer` worked into their weights.
 * Nothing else reads `prefer`.
 */
export function preferredObjectives(problem: Problem, { objectives, prefer }: Steering): ObjectiveChoice[] {
  return choicesOf(problem, objectives)
    .map((choice) => (leads(choice) ? choice : { ...choice, weight: choice.weight * PREFERENCE_WEIGHTS[prefer] }))
    .sort(inFixedOrder);
}

/** How much the heaviest of the other objectives counts beside load, 1 being the default. Load counts 1 if it is not named. */
export function pathWeightOf(problem: Problem, steering: Steering): number {
  const choices = preferredObjectives(problem, steering);
  const heaviest = largest(choices.filter((choice) => !leads(choice)).map(({ weight }) => weight));
  return heaviest / PREFERENCE_WEIGHTS.balanced / (choices.find(leads)?.weight ?? 1);
}

/** The columns that fronts.csv needs for the search and for link weights, beyond its own: none where those are the objectives already. */
export function frontColumns(problem: Problem, { method, objectives, routing }: SearchOptions): string[] {
  const { isBetweenSatellites } = trafficOf(problem).search;
  const searched = method === "guided" ? choicesOf(problem, objectives).map(({ name }) => name) : [];
  const tuned =
    routing === DEFAULT_OPTIONS.routing ? [] : [PEAK_LOAD.name, isBetweenSatellites ? LONGEST_PATH.name : "mean-delay"];
  const names = [...new Set([...searched, ...tuned])];
  const isRecorded = (name: string): boolean => name === PEAK_LOAD.name || name === LONGEST_PATH.name;
  if (isBetweenSatellites && names.every(isRecorded)) return [];
  return names.map((name) => NAMED_OBJECTIVES.find((named) => named.name === name)?.column ?? ownColumn(name));
}
