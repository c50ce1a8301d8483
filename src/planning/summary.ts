import { randomStatesOf } from "../metrics/baselines.js";
import { type BySeries, byWiring, type Series } from "../metrics/measure.js";
import { GROUPS } from "../metrics/measures.js";
import { holdsGroup, partOf } from "../metrics/select.js";
import { summariseSeries } from "../metrics/summarise.js";
import { capacityUnitOf } from "../metrics/tables.js";
import type { Problem } from "../model/problem.js";
import type { Changes } from "../model/rules.js";
import type { MeanOutcome, Summary } from "../model/summary.js";
import { trafficOf } from "../traffic/kinds.js";
import type { PlannedState } from "./planned-state.js";
import { GapTally } from "./unserved.js";

function meanOutcomeOf(metrics: Record<string, number>): MeanOutcome {
  const { max_utilisation: maxUtilisation, least_residual_gbps: leastResidualGbps } = metrics;
  const capacity = { maxUtilisation, leastResidualGbps, overloadedStates: metrics.overloaded_states };
  return {
    maxLoad: metrics.max_load,
    maxPathKm: metrics.max_path_km,
    meanPathKm: metrics.mean_path_km,
    linksAdded: metrics.links_added,
    splitStates: metrics.states_with_unreachable_pairs,
    ...(maxUtilisation !== undefined && { capacity }),
  };
}

/** Sums up a plan as its states pass, keeping only their metrics. */
export class Summariser {
  private readonly states: BySeries[] = [];
  private readonly gaps: GapTally;

  constructor(private readonly problem: Problem) {
    this.gaps = new GapTally(trafficOf(problem).places());
  }

  add({ state, metrics, unserved }: PlannedState): void {
    this.states.push(metrics);
    this.gaps.add(state, unserved);
  }

  summary(cycleChanges: Changes | null): Summary {
    const metrics = summariseSeries(this.states, cycleChanges);
    const { plan, grid, random, bound } = metrics as Record<Series, Record<string, number>>;
    const { change_max_load: meanMaxLoad, worst_change_max_load: worstMaxLoad, terminal_lost_s: terminalLostS } = plan;
    const ground = {
      ...byWiring((wiring) => partOf(GROUPS.sites, metrics[wiring])),
      random: partOf(GROUPS.sites, random),
      throughputUnit: capacityUnitOf(this.problem),
    };
    return {
      metrics,
      states: this.states.length,
      meanLinks: plan.links,
      plan: meanOutcomeOf(plan),
      grid: meanOutcomeOf(grid),
      random: meanOutcomeOf(random),
      randomStates: randomStatesOf(this.states),
      bounds: { maxLoad: bound.max_load, maxPathKm: bound.max_path_km },
      cycleChanges,
      ...(worstMaxLoad !== undefined && { changes: { meanMaxLoad, worstMaxLoad, terminalLostS } }),
      ...(holdsGroup(plan, GROUPS.sites) && { ground: { ...ground, ...this.gaps.gaps() } }),
    };
  }
}
