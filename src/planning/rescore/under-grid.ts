import type { DemandModel } from "../../demand/model.js";
import type { LinkList } from "../../links/rules.js";
import { scoreFast } from "../../routing/fast.js";
import { scorePlain } from "../../routing/plain.js";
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

function mostLinksHeld(links: LinkList, satellites: number): number {
  const held = new Int32Array(satellites);
  return links.reduce((most, satellite) => Math.max(most, ++held[satellite]), 0);
}

/** Scores a stored plan under a demand between satellites. */
export function scoreUnderGrid(plan: Plan, demand: DemandModel, choice: StateChoice = {}): Rescored {
  const { terminals, capacity } = plan.problem.rules;
  const states = measureStates(plan, choice, (state) => {
    const scene = sceneOf({ ...plan.problem, demand }, state);
    return (links) => {
      // The kernel has room for a satellite's terminals only, and an edited plan may hold more links.
      const fits = mostLinksHeld(links, scene.levels.length) <= terminals;
      const figures = fits ? scoreFast(scene, terminals, links) : scorePlain(scene, links).figures;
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
