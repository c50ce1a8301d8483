import type { Scores } from "../../analysis/score/scores.js";
import type { StateRecord } from "../../planning/plan.js";
import { largest, type PlanRecord } from "../../planning/plan-record.js";
import { worstScores } from "../ground-measures.js";
import type { Measures, TimelinePoint } from "./data.js";
import { groupsOf, MAX_POINTS } from "./thinning.js";

/** The first state's count of new links is 0 by definition, and would draw as a dip. */
export function measuresOf(
  state: number,
  outcome: Pick<StateRecord, "stats" | "linksAdded">,
  ground?: Scores,
): Measures {
  const { maxLoad, maxPathKm } = outcome.stats;
  return { maxLoad, maxPathKm, linksAdded: state > 0 ? outcome.linksAdded : null, ...(ground && { ground }) };
}

function worst(group: (Measures | null)[]): Measures | null {
  if (!group.every((measures) => measures !== null)) return null;
  const added = group.flatMap(({ linksAdded }) => linksAdded ?? []);
  const ground = group.map((measures) => measures.ground).filter((scores) => scores !== undefined);
  return {
    maxLoad: largest(group.map(({ maxLoad }) => maxLoad)),
    maxPathKm: largest(group.map(({ maxPathKm }) => maxPathKm)),
    linksAdded: added.length > 0 ? largest(added) : null,
    ...(ground.length > 0 && { ground: worstScores(ground) }),
  };
}

/** A point at each state's midpoint. In a long plan a point is the worst of several states, so no spike is lost. */
export function timelineOf({ states, problem, ground }: PlanRecord): TimelinePoint[] {
  return groupsOf(states, MAX_POINTS).map((group) => ({
    timeS: (group[0].state + group.length / 2) * problem.span.stateS,
    plan: worst(group.map((row) => measuresOf(row.state, row, ground?.states[row.state].plan))) as Measures,
    grid: worst(group.map(({ state, grid }) => grid && measuresOf(state, grid, ground?.states[state].grid))),
    bound: worst(group.map(({ bounds }) => bounds && { ...bounds, linksAdded: null })),
  }));
}

export function timelineNote({ states }: PlanRecord): string[] {
  const size = Math.ceil(states.length / MAX_POINTS);
  return size > 1 ? [`Each point of the charts over time is the worst of ${size} states in a row.`] : [];
}
