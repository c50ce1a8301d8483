import { distanceKm } from "../../orbits/earth.js";
import type { Scene } from "../../routing/scene.js";
import type { Liking } from "../fill.js";
import type { Topology } from "../topology.js";
import type { Arena } from "./individual.js";

const ODD_LENGTH = 2;
const LENGTH_OVER_RICH_GROUND = 2;
const BOTH_ENDS_RICH = 1.1;
/** A few scenes are enough for a guess. */
const MOST_SCENES = 3;

/** Levels, scaled to run from 0 to 1; all 0 where demand is even. */
function richesOf({ levels }: Scene): Float64Array {
  const least = levels.reduce((low, level) => Math.min(low, level));
  const most = levels.reduce((high, level) => Math.max(high, level));
  return levels.map((level) => (level - least) / (most - least) || 0);
}

/**
 * A guess at a link's worth, made with no routing. Links of about one length share traffic evenly, as a short one
 * draws more than its part. Over rich ground a long link keeps passing traffic away, and one with both ends there
 * carries the own demand of both. A link that lasts saves changes.
 */
export function likingOf({ candidates, scenes, ledger }: Arena, usualKm: number): Liking {
  const seen = scenes.slice(0, MOST_SCENES).map((scene) => ({ ...scene, riches: richesOf(scene) }));
  const reachKm = Math.max(1, candidates.reachKm);
  return (a, b) => {
    let sum = 0;
    for (let at = 0; at < seen.length; at++) {
      const { positionsEcefKm, riches } = seen[at];
      const excess = (distanceKm(positionsEcefKm, a, b) - usualKm) / reachKm;
      sum += (LENGTH_OVER_RICH_GROUND * excess * (riches[a] + riches[b])) / 2 - ODD_LENGTH * Math.abs(excess);
      sum += BOTH_ENDS_RICH * ((riches[a] + riches[b]) / 2 - riches[a] * riches[b]);
    }
    return sum / seen.length - ledger.cost(a, b);
  };
}

/** The liking for links as long as those that a topology has chosen. */
export function likingAs(arena: Arena, topology: Topology): Liking {
  const chosen = topology.chosenLinks();
  let sumKm = 0;
  for (let at = 0; at < chosen.length; at += 2) {
    sumKm += distanceKm(arena.scenes[0].positionsEcefKm, chosen[at], chosen[at + 1]);
  }
  return likingOf(arena, chosen.length > 0 ? (2 * sumKm) / chosen.length : arena.candidates.reachKm / 2);
}
