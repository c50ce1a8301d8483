import type { DemandModel } from "../../demand/model.js";
import { scoreAny } from "../../routing/any-links.js";
import { sceneOf } from "../../routing/scene.js";
import type { Plan } from "../plan.js";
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
    const scene = sceneOf({ ...plan.problem, demand }, state);
    return (links) => {
      const figures = scoreAny(scene, terminals, links);
      return {
        max_load: figures.maxLoad,
        max_path_km: figures.maxPathKm,
        mean_path_km: figures.meanPathKm,
        unreachable_pairs: figures.unreachablePairs,
        ...(capacity && { max_utilisation: figures.maxUtilisation ?? null }),
      };
    };
  });
  return summarised(capacity ? [...COLUMNS, UTILISATION] : COLUMNS, states);
}
