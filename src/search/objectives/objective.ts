import type { Blend } from "../guided/norm.js";
import type { Prospect } from "./prospect.js";
import type { Survey } from "./survey.js";
import { heatOf, type View } from "./view.js";

export interface Naming {
  name: string;
  /** In fronts.csv. */
  column: string;
  label: string;
}

/** Something for the guided search to make small. */
export interface Objective extends Naming {
  /** Its exact value. */
  measure(view: View): number;
  /** What a climb follows: a smooth stand-in for the logarithm of the value. */
  guide(view: View, blend: Blend): number;
  /** A function that tells how a move from this topology would change the guide. */
  forecaster(view: View): (after: Prospect) => number;
  /** How far a value is behind the least, on the guide's scale. */
  lag(value: number, least: number, view: View): number;
  /** By link, how much it is worth trying moves there. */
  blame?(views: View[]): Float64Array;
  /** Whether trials must find the changes of the means, and of every load however small. */
  readsMeans?: boolean;
  readsLoads?: boolean;
}

/** Finite at 0, so that two values of 0 are no different. */
export const logOf = (value: number): number => Math.log(Math.max(Number.MIN_VALUE, value));

export const lagInProportion = (value: number, least: number): number => logOf(value) - logOf(least);

/** Busy links have the most traffic to serve better, and idle ones the terminals to do it with. */
const EVEN_BLAME = 0.1;
const blameAll = (views: View[]): Float64Array => heatOf(views).map((share) => EVEN_BLAME + Math.sqrt(share));

/** An objective from its measure alone. A maximum ignores all links but one, so it needs a `smooth` stand-in too. */
export function measured(
  naming: Naming,
  measure: (survey: Survey) => number,
  { smooth = measure, ...more }: Partial<Objective> & { smooth?: (survey: Survey) => number } = {},
): Objective {
  const guide = (survey: Survey): number => logOf(smooth(survey));
  const forecaster = (view: View): ((after: Prospect) => number) => {
    const before = guide(view);
    return (after) => guide(after) - before;
  };
  return { ...naming, measure, guide, forecaster, lag: lagInProportion, blame: blameAll, readsMeans: true, ...more };
}
