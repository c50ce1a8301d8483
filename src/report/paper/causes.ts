import { atLeastLoad, type Experiment, type Objective, objectiveIn, type PaperCase } from "../../analysis/paper.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { spread } from "./claims.js";

export const HOW_SEPARATED =
  "Each row changes one thing from the row above, and its factor is the ratio of their peak loads, seed by seed. " +
  "The first row is the paper's NSGA-II and the last its annealing. Every row tries as many topologies in a state, and none caps or prices link changes in its search.";

type Step = [label: string, plans: PaperCase, valueOf: (record: PlanRecord, objective: Objective) => number];

/** Annealing's front is its one topology. */
const STEPS: Step[] = [
  ["NSGA-II, in-plane links fixed, the member with the fewest changes", "nsga2", objectiveIn],
  ["The member with the least load instead", "nsga2", atLeastLoad],
  ["Annealing on load alone instead", "anneal-fixed", objectiveIn],
  ["In-plane links free instead", "anneal", objectiveIn],
];

/** What each difference between the paper's NSGA-II and its annealing does to the peak load. */
export function causesTable({ plans }: Experiment): string[][] {
  const over = (objective: Objective) => STEPS.map(([, name, of]) => plans[name].map((one) => of(one, objective)));
  const loads = over("maxLoad");
  const paths = over("maxPathKm");
  const rows = STEPS.map(([label], at) => {
    const factors = at > 0 && loads[at].map((load, seed) => load / loads[at - 1][seed]);
    return [label, spread(loads[at]), factors ? spread(factors, (factor) => factor.toFixed(2)) : "", spread(paths[at])];
  });
  return [["Search and rules", "Peak load", "Factor", "Longest path, km"], ...rows];
}
