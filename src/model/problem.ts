import type { Constellation } from "../orbits/constellation.js";
import type { Demand, DemandKind } from "./demand.js";
import type { LinkRules, Span } from "./rules.js";

/** More satellites than this are refused: scoring one state grows with the square of their number. */
export const MAX_SATELLITES = 60_000;

/** Which satellites fly when, and under which rules. */
export type ProblemWithoutDemand = Omit<Problem, "demand">;

/** Everything a plan depends on besides its options. Plain data, so that it can be sent to a thread. */
export interface Problem<Kind extends DemandKind = DemandKind> {
  constellation: Constellation;
  span: Span;
  rules: LinkRules;
  demand: Demand<Kind>;
}
