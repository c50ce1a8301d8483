import type { Candidates } from "../../links/candidates.js";
import { linkKey } from "../../links/link-list.js";
import { mix, type Random } from "../../model/random.js";
import type { Snapshot } from "../../routing/snapshot.js";
import type { RouteStats } from "../../routing/stats.js";
import { type Member, objectivesOf, StateScorer } from "../member.js";
import { wireAtRandom } from "../methods/random.js";
import { Topology } from "../topology/topology.js";
import type { WorkBudget } from "../work-budget.js";
import { crossOver, mutate } from "./operators.js";
import { bestFront, type Ranked, survivors, tournament } from "./ranking.js";

const CROSSOVER_CHANCE = 0.5;
const MAX_REMEMBERED = 2 ** 21;

interface Individual extends Ranked {
  chosen: number[];
  stats: RouteStats;
}

export interface Nsga2Settings {
  population: number;
  /** One unit of work is a generation. */
  budget: WorkBudget;
  /** Called with the front of the first population, as generation 0, and after each generation. */
  onGeneration?: (generation: number, front: RouteStats[]) => void;
}

/** Equal for equal sets of links, in any order. A clash, one in 2³¹, only costs a child its turn. */
function fingerprint(chosen: number[]): number {
  let sum = 0;
  for (let at = 0; at < chosen.length; at += 2) sum = (sum + mix(linkKey(chosen[at], chosen[at + 1]))) | 0;
  return sum >> 1;
}

/** The paper's search of one state, from a random start. Returns its Pareto front. */
export function searchNsga2(
  candidates: Candidates,
  snapshot: Snapshot,
  random: Random,
  settings: Nsga2Settings,
): Member[] {
  const { population: size, budget, onGeneration } = settings;
  const scorer = new StateScorer(candidates, snapshot);
  const topology = new Topology(candidates);
  const seen = new Set<number>();

  /** A topology met before is in the population already, or lost to those that are. */
  const admit = (group: Individual[]): void => {
    const chosen = topology.chosenLinks();
    const print = fingerprint(chosen);
    if (seen.has(print)) return;
    seen.add(print);
    const stats = scorer.stats(chosen);
    const { objectives, violation } = objectivesOf(stats);
    group.push({ chosen, stats, objectives, violation, rank: 0, crowding: 0 });
  };

  let population: Individual[] = [];
  for (let born = 0; born < size && (born === 0 || !budget.overdue); born++) {
    wireAtRandom(topology, random);
    admit(population);
  }
  for (let generation = 0; ; generation++) {
    const parents = survivors(population, size);
    onGeneration?.(
      generation,
      bestFront(parents).map(({ stats }) => stats),
    );
    if (budget.used >= 1) return bestFront(parents).map(({ chosen, stats }) => scorer.member(chosen, stats));

    population = [...parents];
    for (let born = 0; born < size && !budget.overdue; born++) {
      const mother = tournament(parents, random).chosen;
      if (random.chance(CROSSOVER_CHANCE)) crossOver(topology, mother, tournament(parents, random).chosen, random);
      else topology.reset(mother);
      mutate(topology, random);
      admit(population);
    }
    budget.spend(1);
    if (seen.size > MAX_REMEMBERED) seen.clear();
  }
}
