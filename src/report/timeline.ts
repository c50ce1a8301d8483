import { largest, type PlanRecord } from "../planning/compare-record.js";
import type { StateRecord } from "../planning/plan.js";
import type { Measures, TimelinePoint } from "./data.js";
import { groupsOf, MOST_POINTS } from "./thinning.js";

/** The first state's count of new links is 0 by definition, and would draw as a dip. */
export function measuresOf(state: number, outcome: Pick<StateRecord, "figures" | "linksAdded">): Measures {
  const { maxLoad, maxPathKm } = outcome.figures;
  return { maxLoad, maxPathKm, linksAdded: state > 0 ? outcome.linksAdded : null };
}

function worst(group: (Measures | null)[]): Measures | null {
  if (!group.every((measures) => measures !== null)) return null;
  const added = group.flatMap(({ linksAdded }) => linksAdded ?? []);
  return {
    maxLoad: largest(group.map(({ maxLoad }) => maxLoad)),
    maxPathKm: largest(group.map(({ maxPathKm }) => maxPathKm)),
    linksAdded: added.length > 0 ? largest(added) : null,
  };
}

/** A point at each state's midpoint. In a long plan a point is the worst of several states, so no spike is lost. */
export function timelineOf({ states, problem }: PlanRecord): TimelinePoint[] {
  return groupsOf(states, MOST_POINTS).map((group) => ({
    timeS: (group[0].state + group.length / 2) * problem.span.stateS,
    plan: worst(group.map((row) => measuresOf(row.state, row))) as Measures,
    grid: worst(group.map(({ state, grid }) => grid && measuresOf(state, grid))),
    bound: worst(group.map(({ bounds }) => bounds && { ...bounds, linksAdded: null })),
  }));
}

export function timelineNote({ states }: PlanRecord): string[] {
  const size = Math.ceil(states.length / MOST_POINTS);
  return size > 1 ? [`Each point of the charts over time is the worst of ${size} states in a row.`] : [];
}
