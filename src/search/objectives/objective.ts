import type { TopologyView } from "../../model/topology-view.js";
import { OBJECTIVES } from "../../tuning/objectives.js";
import type { MoveEstimate } from "./move-estimate.js";
import type { NormWeights } from "./norm.js";
import { peakSharesOf, type ScoredTopology } from "./scored.js";

export interface Naming {
  name: string;
  /** In fronts.csv. */
  column: string;
  label: string;
}

/** Something for the guided search to make small. */
export interface SearchObjective extends Naming {
  /** Its exact value. */
  measure(view: ScoredTopology): number;
  /** What a climb follows: a smooth stand-in for the logarithm of the value. */
  surrogate(view: ScoredTopology, normWeights: NormWeights): number;
  /** A function that tells how a move from this topology would change the surrogate. */
  forecaster(view: ScoredTopology): (after: MoveEstimate) => number;
  /** How far a value is behind the least, on the surrogate's scale. */
  regret(value: number, least: number, view: ScoredTopology): number;

  /** By link, how much it is worth trying moves there. */
  focusWeights?(views: ScoredTopology[]): Float64Array;
  /** Whether trials must find the changes of the mean stretch and hops, and of every load however small. */
  readsStretch?: boolean;
  readsLoads?: boolean;
}

/** Finite at 0, so that two values of 0 are no different. */
export const logOf = (value: number): number => Math.log(Math.max(Number.MIN_VALUE, value));

export const relativeRegret = (value: number, least: number): number => logOf(value) - logOf(least);

/** Busy links have the most traffic to serve better, and idle ones the terminals to do it with. */

const weighAll = (views: ScoredTopology[]): Float64Array =>
  peakSharesOf(views).map((share) => OBJECTIVES.idleFocus + Math.sqrt(share));

/** An objective from its measure alone. A maximum ignores all links but one, so it needs a `smooth` stand-in too. */
export function measured(
  naming: Naming,
  measure: (topology: TopologyView) => number,
  { smooth = measure, ...more }: Partial<SearchObjective> & { smooth?: (topology: TopologyView) => number } = {},
): SearchObjective {
  const surrogate = (topology: TopologyView): number => logOf(smooth(topology));
  const forecaster = (view: ScoredTopology): ((after: MoveEstimate) => number) => {
    const before = surrogate(view);
    return (after) => surrogate(after) - before;
  };
  return {
    ...naming,
    measure,
    surrogate,
    forecaster,
    regret: relativeRegret,
    focusWeights: weighAll,

    ...more,
  };
}
