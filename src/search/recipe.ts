// Chooses a run's stages. Nothing later switches them: not the routing, the threads, nor the time that is left.

import { formatted, LIST } from "../metrics/format.js";
import type { SearchOptions } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import type { Recipe, StageName } from "../model/recipe.js";
import { setsLinkWeights } from "../routing/routing.js";
import { trafficOf } from "../traffic/kinds.js";
import { RECIPE } from "../tuning/work.js";
import { ordinaryWork } from "./effort.js";
import { preferredObjectives } from "./objectives/choices.js";

/** The objectives that lengths and angles stand in for. */
const GEOMETRIC_OBJECTIVES = ["peak-load", "longest-path", "mean-delay", "stretch"];

const beyondGeometry = (objectives: string[]): string[] =>
  objectives.filter((name) => !GEOMETRIC_OBJECTIVES.includes(name));

/** Whether routing alone could not place a state's new links, for the size of the fleet or for want of work. */
function needsGeometricStage(problem: Problem, options: SearchOptions, objectives: string[]): boolean {
  const satellites = problem.constellation.satellites.length;
  if (options.static) return false;
  if (satellites >= RECIPE.geometricFrom) return true;
  const isHurried = ordinaryWork(problem, options) < RECIPE.minScorings * satellites ** 2;
  return satellites >= RECIPE.hurriedFrom && isHurried && beyondGeometry(objectives).length === 0;
}

function guidedStages(problem: Problem, options: SearchOptions, objectives: string[]): StageName[] {
  if (trafficOf(problem).form === "supply") return ["first-guess", "cut"];
  return [needsGeometricStage(problem, options, objectives) ? "geometric" : "guess", "routed"];
}

export function recipeOf(problem: Problem, options: SearchOptions): Recipe {
  const tuning: StageName[] = setsLinkWeights(options.routing) ? ["link-weights"] : [];
  if (options.method !== "guided") return { stages: [options.method, ...tuning] };
  const objectives = preferredObjectives(problem, options).map(({ name }) => name);
  return { stages: [...guidedStages(problem, options, objectives), ...tuning], objectives };
}

/** Names the objectives that most links will not be chosen for. */
export function recipeWarning({ stages, objectives = [] }: Recipe): string | null {
  const unseen = beyondGeometry(objectives);
  if (!stages.includes("geometric") || unseen.length === 0) return null;
  return (
    `From ${formatted(RECIPE.geometricFrom)} satellites on, the geometric stage places most links, and it does not see ` +
    `${LIST.format(unseen)}. Only the few links that the routed stage places are chosen for that.`
  );
}
