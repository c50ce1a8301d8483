import { namesTerminals } from "../../links/terminals/assignment.js";
import type { SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import { recipeOf } from "../../search/recipe.js";

/** Long enough that a join is a small part of a segment, and short enough that a day of minutes makes sixteen. */
const USUAL_SEGMENT_STATES = 90;
/** Smaller constellations are planned too fast for cuts to pay. */
const MIN_CUT_SATELLITES = 500;

/** The segment length of a plan that states none: null, unless it is a long span of a large constellation. */
export function usualSegmentStates(problem: Problem, options: SearchOptions): number | null {
  const { constellation, span, rules } = problem;
  const isLong = span.states >= 2 * USUAL_SEGMENT_STATES && constellation.satellites.length >= MIN_CUT_SATELLITES;
  // Links for users and gateways are too short-lived for a join to put up ahead of time.
  if (recipeOf(problem, options).stages.includes("cut")) return null;
  // Only the guided search can steer terminals toward those of the next segment.
  const canJoin = options.method === "guided" || !namesTerminals(rules);
  return isLong && canJoin && !options.static && options.timeLimitS === null ? USUAL_SEGMENT_STATES : null;
}

/** The first state of each segment. Segments are as few as `segmentStates` allows, and as even as can be. */
export function cutsOf(states: number, segmentStates: number | null): number[] {
  const count = Math.ceil(states / (segmentStates ?? states));
  return Array.from({ length: count }, (_, segment) => Math.floor((segment * states) / count));
}
