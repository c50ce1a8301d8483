import type { Candidates } from "../../links/candidates.js";
import { clamp } from "../../metrics/summarise.js";
import type { SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import { setsLinkWeights } from "../../routing/routing.js";
import { CHANGES } from "../../tuning/changes.js";
import { SEARCH_UNDER_WEIGHTS } from "../../tuning/link-weights.js";
import { pathWeightOf, preferredObjectives } from "../objectives/choices.js";
import { leads } from "../objectives/named.js";
import { choosableLinks, usualNewLinks } from "./change-budget.js";

/** What each objective, and the cost of changes, count for. */
export interface Weights {
  /** By objective. */
  by: number[];
  /** Whether the first objective is peak load or delivered traffic, against which the others are weighed. */
  hasLead: boolean;
  /** How much those others count beside it, 1 being the default. */
  pathWeight: number;
  change: number;
  /** How near the norm of the loads may come to their peak, from 0 to 1. */
  maxSharpness: number;
}

/** A tight cap makes changes dear, so that lasting links are chosen. A loose one makes them cheap. */
function changePriceOf({ maxNewLinks }: SearchOptions, candidates: Candidates): number {
  const tightness = maxNewLinks === null ? 1 : usualNewLinks(candidates) / maxNewLinks;
  const factor = clamp(tightness, 1 / CHANGES.maxPriceFactor, CHANGES.maxPriceFactor);
  return (CHANGES.price * factor) / choosableLinks(candidates);
}

export function weightsOf(problem: Problem, options: SearchOptions, candidates: Candidates): Weights {
  const choices = preferredObjectives(problem, options);
  const hasLead = leads(choices[0]);
  const { pathFactor, maxSharpness } = setsLinkWeights(options.routing)
    ? SEARCH_UNDER_WEIGHTS
    : { pathFactor: 1, maxSharpness: 1 };
  return {
    by: choices.map((choice) => (leads(choice) ? choice.weight : pathFactor * choice.weight)),
    hasLead,
    pathWeight: hasLead ? pathFactor * pathWeightOf(problem, options) : Infinity,
    change: changePriceOf(options, candidates),
    maxSharpness,
  };
}

/** The weights with each but the leading one multiplied by a factor of its own. */
export function reweighted<Some extends Weights>(weights: Some, factorOf: (axis: number) => number): Some {
  const by = weights.by.map((weight, axis) => (weights.hasLead && axis === 0 ? weight : factorOf(axis) * weight));
  return { ...weights, by };
}

/** The weights with the others counting so many times as much beside the leading one, if there is one. */
export function withPathFactor<Some extends Weights>(weights: Some, factor: number): Some {
  return weights.hasLead ? reweighted(weights, () => factor) : weights;
}
