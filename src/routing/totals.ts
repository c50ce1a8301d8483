// A flow summed over its paths.

/** How a quantity is spread over the traffic that arrives. A routing gives the parts that it finds at no extra cost. */
export interface Spread {
  mean: number;
  /** The least value that 95% of the traffic does not exceed. */
  p95?: number;
  worst?: number;
}

/** Plain data. */
export interface FlowTotals {
  /** By link, both directions added. */
  loads: Float64Array;
  /** The traffic that arrives, in the unit of the loads. */
  delivered: number;
  /** The share with no path: of the pairs of satellites in service, or of the demand on the ground. */
  unreachableShare: number;
  /** The pairs of endpoints that have no path. */
  unreachablePairs: number;
  /** Each is null where nothing arrives. Hops count any links to the ground. */
  pathKm: Spread | null;
  hops: Spread | null;
  /** A path's length over the great circle's. */
  stretch?: Spread | null;
  /** The satellites at the ends of the longest path. */
  longestEnds?: number[];
  /** Where pairs of places send: those that lack service, and the path of each pair with demand, or Infinity. */
  unserved?: Unserved;
  pairPathsM?: Float64Array;
  /** Where the flow keeps within the capacities, and so may leave demand unmet. */
  saturation?: Saturation;
}

/** The places that lack service, by their indices. */
export interface Unserved {
  /** Those that have demand and no satellite in view. */
  uncovered: number[];
  /** Flat pairs that have demand and satellites in view, but no path between those. */
  unjoined: number[];
}

export interface Saturation {
  /** By link, the share of its capacity in use: exactly 1 where it is full. */
  utilisations: Float64Array;
  /** By satellite, what it is asked for and does not get. */
  unmetGbps: Float64Array;
  /** By gateway, what it sends. */
  gatewayGbps: Float64Array;
}
