// From the objectives that a user asks for to those that the search follows.
import { InputError } from "../../errors.js";
import type { ObjectiveChoice, PlanOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { Setting } from "../setting.js";
import { LONGEST_PATH, NAMED_OBJECTIVES, PEAK_LOAD } from "./named.js";
import { measured, type Objective } from "./objective.js";
import type { Survey } from "./survey.js";
import type { StateScene } from "./view.js";

export const OBJECTIVE_NAMES: string[] = NAMED_OBJECTIVES.map(({ name }) => name);

export interface Goal {
  objective: Objective;
  weight: number;
}

const DEFAULT_NAMES = { satellites: ["peak-load", "longest-path"], ground: ["peak-load", "mean-delay"] };

export const isOwn = ({ name, measure }: ObjectiveChoice): boolean => !!measure || !OBJECTIVE_NAMES.includes(name);

export const ownColumn = (name: string): string => `own_${name.replaceAll("-", "_")}`;

function ownObjective(name: string, measure: (survey: Survey) => number): Objective {
  const checked = (survey: Survey): number => {
    const value = measure(survey);
    if (Number.isFinite(value) && value >= 0) return value;
    throw new InputError(
      `The objective ${name} gave ${String(value)} in state ${survey.state}. It must return a finite number, 0 or more.`,
    );
  };
  return measured({ name, column: ownColumn(name), label: name }, checked, { readsLoads: true });
}

function objectiveOf({ name, measure }: ObjectiveChoice): Objective {
  const objective = measure ? ownObjective(name, measure) : NAMED_OBJECTIVES.find((named) => named.name === name);
  if (objective) return objective;
  throw new InputError(
    `There is no objective ${name}. Name one of ${OBJECTIVE_NAMES.join(", ")}; ` +
      "a program's own objective is not stored in its plans, and must be given again.",
  );
}

function choicesOf({ demand }: Problem, objectives: PlanOptions["objectives"]): ObjectiveChoice[] {
  return objectives ?? DEFAULT_NAMES[demand.ground ? "ground" : "satellites"].map((name) => ({ name, weight: 1 }));
}

/** Peak load comes first, where it is one of them. */
export function goalsOf(problem: Problem, { objectives }: Pick<PlanOptions, "objectives">): Goal[] {
  return choicesOf(problem, objectives)
    .map((choice) => ({ objective: objectiveOf(choice), weight: choice.weight }))
    .sort((x, y) => Number(y.objective === PEAK_LOAD) - Number(x.objective === PEAK_LOAD));
}

/** The state as these goals need it scored. */
export function sceneFor(goals: Goal[], setting: Setting, state: number): StateScene {
  return { ...setting.aimedScene(state), state, withMeans: goals.some(({ objective }) => objective.readsMeans) };
}

/** The columns that fronts.csv needs beyond its own: none where those are the objectives already. */
export function frontColumns(problem: Problem, { method, objectives }: PlanOptions): string[] {
  if (method !== "guided") return [];
  const names = choicesOf(problem, objectives).map(({ name }) => name);
  if (!problem.demand.ground && names.every((name) => name === PEAK_LOAD.name || name === LONGEST_PATH.name)) return [];
  return names.map((name) => NAMED_OBJECTIVES.find((named) => named.name === name)?.column ?? ownColumn(name));
}
