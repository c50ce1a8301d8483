import { distanceKm } from "../../orbits/earth.js";
import type { Liking } from "../fill.js";
import type { Arena } from "./individual.js";

const LENGTH = 1;
const LENGTH_OVER_RICH_GROUND = 1;
const BOTH_ENDS_RICH = 1.1;
const DEBT = 1;
/** A few scenes are enough for a guess. */
const MOST_SCENES = 3;

/**
 * A guess at a link's worth, made with no routing. Long links save hops. Over rich ground they also keep passing
 * traffic away, and a link with both ends there carries the own demand of both. A link that lasts saves changes.
 */
export function likingOf({ candidates, scenes, ledger }: Arena): Liking {
  const seen = scenes.slice(0, MOST_SCENES).map(({ positionsEcefKm, levels }) => {
    const top = levels.reduce((most, level) => Math.max(most, level), 0) || 1;
    return { positionsEcefKm, shares: levels.map((level) => level / top) };
  });
  const reachKm = Math.max(1, candidates.reachKm);
  return (a, b) => {
    let sum = 0;
    for (const { positionsEcefKm, shares } of seen) {
      const length = distanceKm(positionsEcefKm, a, b) / reachKm;
      sum += length * (LENGTH + (LENGTH_OVER_RICH_GROUND * (shares[a] + shares[b])) / 2);
      sum -= BOTH_ENDS_RICH * shares[a] * shares[b];
    }
    return sum / seen.length - DEBT * ledger.cost(a, b);
  };
}
