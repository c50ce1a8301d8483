import { joinedRuns, type LinkRun } from "../../links/link-runs.js";
import { InputError, option } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import type { Span } from "../../model/rules.js";
import type { Positions } from "../../orbits/positions.js";
import type { Vector } from "../../orbits/vector.js";
import type { Plan } from "../../planning/plan.js";
import { usableRuns } from "../../planning/rules/row-faults.js";
import { secondsCell } from "../output/csv.js";
import type { ExportOptions } from "./options.js";

/** What every format is made from. Its options have been checked. */
export interface ExportJob extends ExportOptions {
  plan: Plan;
  warn(text: string): void;
}

/** A file of a folder: its path within the folder, and its text, whole or made as it is written. */
export type FolderFile = [path: string, text: string | Iterable<string>];

/** In seconds from the plan's start. */
export interface Interval {
  startS: number;
  endS: number;
}

/** Of one state, or of the whole plan without one. */
export function intervalOf({ stateS, states }: Span, state?: number): Interval {
  return { startS: (state ?? 0) * stateS, endS: (state === undefined ? states : state + 1) * stateS };
}

/** From the start to the end, both included, in equal steps of at most `mostStepS`. */
export function evenTimesS({ startS, endS }: Interval, mostStepS: number): number[] {
  const steps = Math.max(1, Math.ceil((endS - startS) / mostStepS - 1e-9));
  return Array.from({ length: steps + 1 }, (_, step) => startS + ((endS - startS) * step) / steps);
}

export const unbrokenRuns = (plan: Plan): LinkRun[] => joinedRuns(usableRuns(plan));

/** When a link carries traffic. A new one must first be set up; those of the first state are up at the start. */
export function serviceOf({ span, rules }: Problem, { firstState, lastState }: LinkRun): Interval {
  const setupS = firstState > 0 ? (rules.setupS ?? 0) : 0;
  return { startS: firstState * span.stateS + setupS, endS: (lastState + 1) * span.stateS };
}

/** For a format that holds a single state. */
export function oneState({ plan, state, format, warn }: ExportJob): number {
  const { states } = plan.problem.span;
  if (state === undefined && states > 1)
    warn(`${format} holds state 0 of ${states}. Choose another with ${option("state")}.`);
  return state ?? 0;
}

export function noPosition({ constellation }: Problem, index: number, timeS: number): InputError {
  const { name } = constellation.satellites[index];
  return new InputError(
    `Satellite ${index} (${name}) has no position at ${secondsCell(timeS)} s. Plan again without it.`,
  );
}

const scratchKm = new Float64Array(3);

export function temeKmOf(problem: Problem, positions: Positions, index: number, timeS: number): Vector {
  positions.propagate(index, timeS, scratchKm, 0);
  if (!Number.isFinite(scratchKm[0])) throw noPosition(problem, index, timeS);
  return [scratchKm[0], scratchKm[1], scratchKm[2]];
}
