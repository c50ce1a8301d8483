import type { BySeries, Series } from "../metrics/measure.js";
import { byWiring } from "../metrics/measure.js";
import { GROUPS } from "../metrics/measures.js";
import { partOf } from "../metrics/select.js";
import { summariseSeries } from "../metrics/summarise.js";
import { capacityUnitOf } from "../metrics/tables.js";
import type { Problem } from "../model/problem.js";
import type { Changes } from "../model/rules.js";
import type { PlannedState } from "./planned-state.js";
import type { Gaps } from "./unserved.js";
import { GapTally } from "./unserved.js";

/** Means over the states, except `splitStates`, which counts those with unreachable pairs. */
export interface MeanOutcome {
  maxLoad: number;
  maxPathKm: number;
  meanPathKm: number;
  /** Over the changes from one state to the next; 0 where there is no such change. */
  linksAdded: number;
  splitStates: number;
  /** Where links have capacities. The residual is the least of any state. */
  capacity?: { maxUtilisation: number; leastResidualGbps: number; overloadedStates: number };
}

/** Over the changes from one state to the next, where new links take time to acquire. */
export interface ChangeSummary {
  meanMaxLoad: number;
  worstMaxLoad: number;
  /** In all. */
  terminalLostS: number;
}

/** Values that no connected topology can beat. */
export interface LowerBounds {
  maxLoad: number;
  maxPathKm: number;
}

/** What a plan, and the grid beside it, give between sites, by the columns of ground.csv. */
export interface GroundSummary extends Gaps {
  plan: Record<string, number | null>;
  grid: Record<string, number | null>;
  /** "Gbit/s" or "link capacities". */
  throughputUnit: string;
}

export interface Summary {
  /** Every measure over the states, by its key. The other members repeat some of these. */
  metrics: BySeries;
  /** How many states there are. */
  states: number;
  meanLinks: number;
  plan: MeanOutcome;
  grid: MeanOutcome;
  bounds: LowerBounds;
  /** From the last state to the first; null unless the plan is a cycle. */
  cycleChanges: Changes | null;
  changes?: ChangeSummary;
  /** Where the plan is for ground demand. The other figures are always those between satellites. */
  ground?: GroundSummary;
}

function meanOutcomeOf(metrics: Record<string, number>): MeanOutcome {
  const {
    max_utilisation: maxUtilisation,
    least_residual_gbps: leastResidualGbps,
    overloaded_states: overloadedStates,
  } = metrics;
  return {
    maxLoad: metrics.max_load,
    maxPathKm: metrics.max_path_km,
    meanPathKm: metrics.mean_path_km,
    linksAdded: metrics.links_added,
    splitStates: metrics.states_with_unreachable_pairs,
    ...(maxUtilisation !== undefined && { capacity: { maxUtilisation, leastResidualGbps, overloadedStates } }),
  };
}

/** @internal Sums up a plan as its states pass, keeping only their metrics. */
export class Summariser {
  private readonly states: BySeries[] = [];
  private readonly gaps: GapTally;

  constructor(private readonly problem: Problem) {
    this.gaps = new GapTally(problem.demand.ground?.sites);
  }

  add({ state, metrics, unserved }: PlannedState): void {
    this.states.push(metrics);
    this.gaps.add(state, unserved);
  }

  summary(cycleChanges: Changes | null): Summary {
    const metrics = summariseSeries(this.states, cycleChanges);
    const { plan, grid, bound } = metrics as Record<Series, Record<string, number>>;
    const { change_max_load: meanMaxLoad, worst_change_max_load: worstMaxLoad, terminal_lost_s: terminalLostS } = plan;
    const ground = {
      ...byWiring((wiring) => partOf(GROUPS.sites, metrics[wiring])),
      throughputUnit: capacityUnitOf(this.problem),
    };
    return {
      metrics,
      states: this.states.length,
      meanLinks: plan.links,
      plan: meanOutcomeOf(plan),
      grid: meanOutcomeOf(grid),
      bounds: { maxLoad: bound.max_load, maxPathKm: bound.max_path_km },
      cycleChanges,
      ...(worstMaxLoad !== undefined && { changes: { meanMaxLoad, worstMaxLoad, terminalLostS } }),
      ...(this.problem.demand.ground && { ground: { ...ground, ...this.gaps.gaps() } }),
    };
  }
}
