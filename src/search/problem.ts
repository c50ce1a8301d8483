import type { DemandModel } from "../demand/model.js";
import type { LinkRules, Span } from "../links/rules.js";
import type { Constellation } from "../orbits/constellation.js";

/** More satellites than this are refused: scoring one state grows with the square of their number. */
export const MOST_SATELLITES = 60_000;

/** Everything a plan depends on besides its options. Plain data, so that it can be sent to a thread. */
export interface Problem {
  constellation: Constellation;
  span: Span;
  rules: LinkRules;
  demand: DemandModel;
}
