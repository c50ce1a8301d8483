import type { GroundSummary } from "../analysis/score/ground-summary.js";
import type { Changes } from "./plan.js";
import type { LowerBounds, Outcome, PlannedState } from "./planned-state.js";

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

export interface Summary {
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

class OutcomeTotals {
  private readonly totals: MeanOutcome = { maxLoad: 0, maxPathKm: 0, meanPathKm: 0, linksAdded: 0, splitStates: 0 };
  private capacity: MeanOutcome["capacity"];

  add({ stats, linksAdded }: Outcome): void {
    this.totals.maxLoad += stats.maxLoad;
    this.totals.maxPathKm += stats.maxPathKm;
    this.totals.meanPathKm += stats.meanPathKm;
    this.totals.linksAdded += linksAdded;
    if (stats.unreachablePairs > 0) this.totals.splitStates++;
    const { maxUtilisation, leastResidualGbps = 0 } = stats;
    if (maxUtilisation === undefined) return;
    this.capacity ??= { maxUtilisation: 0, leastResidualGbps, overloadedStates: 0 };
    this.capacity.maxUtilisation += maxUtilisation;
    this.capacity.leastResidualGbps = Math.min(this.capacity.leastResidualGbps, leastResidualGbps);
    if (maxUtilisation > 1) this.capacity.overloadedStates++;
  }

  means(states: number, cycleChanges: Changes | null): MeanOutcome {
    const changes = cycleChanges ? states : states - 1;
    return {
      maxLoad: this.totals.maxLoad / states,
      maxPathKm: this.totals.maxPathKm / states,
      meanPathKm: this.totals.meanPathKm / states,
      linksAdded: (this.totals.linksAdded + (cycleChanges?.added ?? 0)) / Math.max(1, changes),
      splitStates: this.totals.splitStates,
      ...(this.capacity && { capacity: { ...this.capacity, maxUtilisation: this.capacity.maxUtilisation / states } }),
    };
  }
}

/** Sums up a plan as its states pass, without keeping them. */
export class Summariser {
  private readonly plan = new OutcomeTotals();
  private readonly grid = new OutcomeTotals();
  private readonly bounds: LowerBounds = { maxLoad: 0, maxPathKm: 0 };
  private readonly changes = { count: 0, maxLoad: 0, worstMaxLoad: 0, terminalLostS: 0 };
  private links = 0;
  private states = 0;

  add(planned: PlannedState): void {
    this.plan.add(planned);
    this.grid.add(planned.grid);
    this.bounds.maxLoad += planned.bounds.maxLoad;
    this.bounds.maxPathKm += planned.bounds.maxPathKm;
    this.links += planned.links.length / 2;
    this.states++;
    if (!planned.change) return;
    this.changes.count++;
    this.changes.maxLoad += planned.change.maxLoad;
    this.changes.worstMaxLoad = Math.max(this.changes.worstMaxLoad, planned.change.maxLoad);
    this.changes.terminalLostS += planned.change.terminalLostS;
  }

  /** The grid is not planned as a cycle, so `cycleChanges` counts against the plan alone. */
  summary(cycleChanges: Changes | null): Summary {
    const { count, maxLoad, ...rest } = this.changes;
    return {
      meanLinks: this.links / this.states,
      plan: this.plan.means(this.states, cycleChanges),
      grid: this.grid.means(this.states, null),
      bounds: { maxLoad: this.bounds.maxLoad / this.states, maxPathKm: this.bounds.maxPathKm / this.states },
      cycleChanges,
      ...(count > 0 && { changes: { meanMaxLoad: maxLoad / count, ...rest } }),
    };
  }
}
