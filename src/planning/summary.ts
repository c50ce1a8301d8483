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
}

export interface Summary {
  meanLinks: number;
  plan: MeanOutcome;
  grid: MeanOutcome;
  bounds: LowerBounds;
  /** From the last state to the first; null unless the plan is a cycle. */
  cycleChanges: Changes | null;
}

class OutcomeTotals {
  private readonly totals: MeanOutcome = { maxLoad: 0, maxPathKm: 0, meanPathKm: 0, linksAdded: 0, splitStates: 0 };

  add({ figures, linksAdded }: Outcome): void {
    this.totals.maxLoad += figures.maxLoad;
    this.totals.maxPathKm += figures.maxPathKm;
    this.totals.meanPathKm += figures.meanPathKm;
    this.totals.linksAdded += linksAdded;
    if (figures.unreachablePairs > 0) this.totals.splitStates++;
  }

  means(states: number, cycleChanges: Changes | null): MeanOutcome {
    const changes = cycleChanges ? states : states - 1;
    return {
      maxLoad: this.totals.maxLoad / states,
      maxPathKm: this.totals.maxPathKm / states,
      meanPathKm: this.totals.meanPathKm / states,
      linksAdded: (this.totals.linksAdded + (cycleChanges?.added ?? 0)) / Math.max(1, changes),
      splitStates: this.totals.splitStates,
    };
  }
}

/** Sums up a plan as its states pass, without keeping them. */
export class Summariser {
  private readonly plan = new OutcomeTotals();
  private readonly grid = new OutcomeTotals();
  private readonly bounds: LowerBounds = { maxLoad: 0, maxPathKm: 0 };
  private links = 0;
  private states = 0;

  add(planned: PlannedState): void {
    this.plan.add(planned);
    this.grid.add(planned.grid);
    this.bounds.maxLoad += planned.bounds.maxLoad;
    this.bounds.maxPathKm += planned.bounds.maxPathKm;
    this.links += planned.links.length / 2;
    this.states++;
  }

  /** The grid is not planned as a cycle, so `cycleChanges` counts against the plan alone. */
  summary(cycleChanges: Changes | null): Summary {
    return {
      meanLinks: this.links / this.states,
      plan: this.plan.means(this.states, cycleChanges),
      grid: this.grid.means(this.states, null),
      bounds: { maxLoad: this.bounds.maxLoad / this.states, maxPathKm: this.bounds.maxPathKm / this.states },
      cycleChanges,
    };
  }
}
