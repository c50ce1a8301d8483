import type { DemandModel } from "../../model/demand.js";
import type { Plan } from "../../planning/plan.js";
import { scoreAny } from "../../routing/satellites/any-links.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { type Column, type Rescored, summarised } from "./scores.js";
import { measureStates, type StateChoice } from "./wirings.js";

const COLUMNS: Column[] = [
  { name: "max_load", label: "Busiest link's load" },
  { name: "max_path_km", label: "Longest path, km" },
  { name: "mean_path_km", label: "Mean path, km" },
  { name: "unreachable_pairs", label: "Pairs with no path, worst", overStates: "worst" },
];
const UTILISATION: Column = { name: "max_utilisation", label: "Highest utilisation" };

/** Scores a stored plan under a demand between satellites. */
export function scoreUnderGrid(plan: Plan, demand: DemandModel, choice: StateChoice = {}): Rescored {
  const { terminals, capacity } = plan.problem.rules;
  const states = measureStates(plan, choice, (state) => {
    const snapshot = snapshotOf({ ...plan.problem, demand }, state);
    return (links) => {
      const stats = scoreAny(snapshot, terminals, links);
      return {
        max_load: stats.maxLoad,
        max_path_km: stats.maxPathKm,
        mean_path_km: stats.meanPathKm,
        unreachable_pairs: stats.unreachablePairs,
        ...(capacity && { max_utilisation: stats.maxUtilisation ?? null }),
      };
    };
  });
  return summarised(capacity ? [...COLUMNS, UTILISATION] : COLUMNS, states);
}
