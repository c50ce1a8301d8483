import type { BySeries, ByWiring } from "../metrics/measure.js";
import type { Unserved } from "../routing/totals.js";
import type { Checkpoint, Wiring } from "../search/state-range.js";

export interface FrontPoint {
  maxLoad: number;
  maxPathKm: number;
  chosen: boolean;
  /** Where links have capacities. The front is then one of utilisation and path, and in that order. */
  maxUtilisation?: number;
  /** By their columns, the objectives that the front is one of, where they are not the measures above. */
  objectives?: Record<string, number>;
  /** From the state before, where the member with the fewest was chosen. */
  changes?: { added: number; removed: number };
}

export interface PlannedState extends Wiring {
  state: number;
  checkpoint?: Checkpoint;
  metrics: BySeries;
  unserved?: ByWiring<Unserved>;
  /** The front that the choice was made from, by rising load. Exactly one point is chosen. */
  front: FrontPoint[];
  /** How the links fail to hold the network together as the scenario asks; absent where they do. */
  whySplit?: string;
  /** Whether the plain scorer had to stand in for the kernel. */
  beyondKernel?: true;
}
