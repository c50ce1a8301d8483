/** What one topology scores in one state. */
export interface RouteStats {
  maxLoad: number;
  maxPathKm: number;
  /** Weighted by demand; 0 where no demand is carried. */
  meanPathKm: number;
  maxLinkKm: number;
  unreachablePairs: number;
  /** Where links have capacities: the largest share of one in use, and the least to spare, negative in overload. */
  maxUtilisation?: number;
  leastResidualGbps?: number;
  /** Set by a search that must leave none: the single losses that would split the network. */
  weakPoints?: number;
  /** Set where the kernel could not hold the topology, so that the plain scorer stood in. */
  beyondKernel?: true;
}

/** The load objective: utilisation where links have capacities, and otherwise the busiest link's load. */
export function congestionOf({ maxLoad, maxUtilisation }: RouteStats): number {
  return maxUtilisation ?? maxLoad;
}
