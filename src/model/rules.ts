import type { TerminalGroup } from "./terminal-group.js";

export const MAX_TERMINALS = 8;

export interface LinkRules {
  /** Links one satellite can hold, 1 to MAX_TERMINALS. */
  terminals: number;
  /** `fixed`: in-plane neighbours stay linked wherever usable, and other terminals point out of the plane. */
  intraPlane: "fixed" | "free";
  grazingAltitudeKm: number;
  /** Null for no limit. */
  maxRangeKm: number | null;
  /** `continuous` proves a link for every moment of a state; `endpoints` is the paper's weaker rule. */
  visibility: "continuous" | "endpoints";
  betweenShells: boolean;
  // Each of the rest is absent where the scenario does not use it.
  groups?: TerminalGroup[];
  /** How long a new link carries nothing. Above 0, and less than a state. */
  setupS?: number;
  /** No single satellite or link may split the network. */
  redundant?: true;
  outages?: Outage[];
  /** Links that must be held, unless they or an end are out. */
  pins?: TimedLink[];
  capacity?: Capacity;
}

/** With a < b. */
export type TimedLink = During & { a: number; b: number };

/** A link's full capacity is the least of `linkGbps`, its two ends' rates and its caps. Every link has one. */
export interface Capacity {
  linkGbps: number | null;
  /** What one unit of load puts on a link, in each direction. */
  gbpsPerLoad: number;
  caps: (TimedLink & { gbps: number })[];
  /** Beyond this length, a link's capacity falls with the square of its length. */
  fullRateKm?: number;
}

/** A run of states, both included. `lastState` is Infinity for one that never ends. */
export interface During {
  firstState: number;
  lastState: number;
}

/** A satellite, one of its terminals, or its link to another, out of service. */
export type Outage = During & { satellite: number } & (
    | { kind: "satellite" }
    | { kind: "terminal"; terminal: number }
    | { kind: "link"; other: number }
  );

export interface Span {
  stateS: number;
  states: number;
}

/** Links as flat pairs of satellite indices: a₀, b₀, a₁, b₁, … Stored lists have a < b and are sorted. */
export type LinkList = Int32Array;

/** How the links of one state differ from those of another. */
export interface Changes {
  added: number;
  removed: number;
}

/** The time at which a state is scored, in seconds from the plan's start. */
export const midpointS = ({ stateS }: Span, state: number): number => (state + 0.5) * stateS;
