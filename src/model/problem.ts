import type { Constellation } from "../orbits/constellation.js";
import type { DemandModel } from "./demand.js";
import type { LinkRules, Span } from "./rules.js";

/** More satellites than this are refused: scoring one state grows with the square of their number. */
export const MAX_SATELLITES = 60_000;

/** Everything a plan depends on besides its options. Plain data, so that it can be sent to a thread. */
export interface Problem {
  constellation: Constellation;
  span: Span;
  rules: LinkRules;
  demand: DemandModel;
}

export type TrafficKind = "satellites" | "sites" | "delivery";

/** The traffic that a problem is planned for. */
export const trafficKindOf = ({ demand }: Pick<Problem, "demand">): TrafficKind =>
  demand.delivery ? "delivery" : demand.ground ? "sites" : "satellites";

/** Whether the load between satellites is measured against capacities. With users and gateways, those are theirs alone. */
export const hasUtilisation = ({ rules, demand }: Pick<Problem, "rules" | "demand">): boolean =>
  rules.capacity !== undefined && !demand.delivery;

/** Every plan is also measured between satellites, since plans of any traffic can be compared by that. */
export const trafficKindsOf = (problem: Pick<Problem, "demand">): TrafficKind[] => [
  ...new Set([trafficKindOf(problem), "satellites" as const]),
];
