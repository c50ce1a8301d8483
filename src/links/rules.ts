export const MOST_TERMINALS = 8;

export interface LinkRules {
  /** Links one satellite can hold, 1 to MOST_TERMINALS. */
  terminals: number;
  /** `fixed`: in-plane neighbours stay linked wherever usable, and other terminals point out of the plane. */
  intraPlane: "fixed" | "free";
  grazingAltitudeKm: number;
  /** Null for no limit. */
  maxRangeKm: number | null;
  /** `continuous` proves a link for every moment of a state; `endpoints` is the paper's weaker rule. */
  visibility: "continuous" | "endpoints";
  betweenShells: boolean;
  outages?: Outage[];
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
