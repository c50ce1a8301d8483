// A sweep along the trade-off between load, delay and link changes: the values that steer the guided search.
import { InputError, option } from "../../model/errors.js";
import { PREFERENCES, type SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import { choicesOf } from "../../search/objectives/choices.js";
import { leads } from "../../search/objectives/named.js";
import { PREFERENCE_WEIGHTS } from "../../tuning/objectives.js";
import { MAX_WEIGHT, MIN_WEIGHT } from "../plan-folder/stored-objectives.js";
import { axisOption, type CaseValues, caseName, type SweepLists } from "./axes.js";

type Steering = Pick<SearchOptions, "prefer" | "objectives">;
const STEPS = PREFERENCES.length - 1;

/** On the scale from 0, which is `load`, to 1, which is `delay`. */
export const preferenceNumber = (preference: number | Steering["prefer"]): number =>
  typeof preference === "number" ? preference : PREFERENCES.indexOf(preference) / STEPS;

/** The nearest named preference, with the objectives' weights making up the rest, so that `plan` can repeat the case. */
export function preferring(preference: number, problem: Problem, { objectives }: Steering): Steering {
  const place = preference * STEPS;
  const nearest = Math.round(preference * STEPS);
  const prefer = PREFERENCES[nearest];
  if (place === nearest) return { prefer, objectives };
  const other = PREFERENCES[nearest + Math.sign(place - nearest)];
  const factor = (PREFERENCE_WEIGHTS[other] / PREFERENCE_WEIGHTS[prefer]) ** Math.abs(place - nearest);
  const scaled = (weight: number) =>
    Math.min(MAX_WEIGHT, Math.max(MIN_WEIGHT, Number((weight * factor).toPrecision(4))));
  const weighted = choicesOf(problem, objectives).map((choice) =>
    leads(choice) ? choice : { ...choice, weight: scaled(choice.weight) },
  );
  return { prefer, objectives: weighted };
}

export const steeringAxisOf = (lists: SweepLists) =>
  (["preferences", "newLinkCaps"] as const).find((axis) => lists[axis]);

/** Where the lists steer the search: each other method only once, and the grid, random links and the static plan too. */
export function withBaselines(cases: CaseValues[], lists: SweepLists, given: Partial<SearchOptions>): CaseValues[] {
  const axis = steeringAxisOf(lists);
  if (!axis) return cases;
  const isGuided = ({ methods = given.method ?? "guided" }: CaseValues): boolean => methods === "guided";
  if (!cases.some(isGuided)) {
    throw new InputError(
      `${axisOption(axis)} steers the guided method, which this sweep lacks. Leave out ${option("method")} and ${option("methods")}: the grid and random links are planned anyway.`,
    );
  }
  if (given.static && lists.newLinkCaps) {
    throw new InputError(
      `${axisOption("newLinkCaps")} has no effect on plans that change no links. Leave out ${option("static")}: the static plan is made anyway.`,
    );
  }
  const unsteered = cases.map(({ preferences, newLinkCaps, ...rest }) => rest);
  const all: CaseValues[] = [
    ...cases.filter(isGuided),
    ...(given.static ? [] : unsteered.map(({ methods, ...rest }) => ({ ...rest, methods: "static" as const }))),
    ...unsteered.filter((values) => !isGuided(values)),
    ...(["grid", "random"] as const).flatMap((methods) => unsteered.map((values) => ({ ...values, methods }))),
  ];
  return [...new Map(all.map((values) => [caseName(values), values])).values()];
}
