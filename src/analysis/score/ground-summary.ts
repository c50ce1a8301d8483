/** One site or a pair, by name, that lacked service in these states. */
export interface Gap {
  sites: string[];
  states: number[];
}

/** What a plan, and the grid beside it, give under demand between places on the ground. */
export interface GroundSummary {
  /**
   * By the columns of ground.csv: the worst of any state for `unserved_pairs` and those that begin with `max_`, and
   * otherwise the mean. Null where nothing is served; `throughput` is Infinity where no demand crosses a link.
   */
  plan: Record<string, number | null>;
  grid: Record<string, number | null>;
  /** "Gbit/s" or "link capacities". */
  throughputUnit: string;
  /** Single sites that have demand and no satellite in view, whatever the links. */
  uncovered: Gap[];
  /** Pairs that have demand and satellites in view, but no path between those. */
  unjoined: { plan: Gap[]; grid: Gap[] };
}
