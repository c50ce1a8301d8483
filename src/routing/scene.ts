import { type DemandDistance, type DemandModel, demandLevels } from "../demand/model.js";
import type { Span } from "../links/rules.js";
import type { Constellation } from "../orbits/constellation.js";
import { distanceKm } from "../orbits/earth.js";
import { Positions } from "../orbits/positions.js";

/** What a topology is scored against: the satellites and their demand at a state's midpoint. Plain data. */
export interface Scene {
  positionsEcefKm: Float64Array;
  levels: Float64Array;
  distance: DemandDistance;
}

const positionsOf = new WeakMap<Constellation, Positions>();

export function sceneOf(
  { constellation, span, demand }: { constellation: Constellation; span: Span; demand: DemandModel },
  state: number,
): Scene {
  const positions = positionsOf.get(constellation) ?? new Positions(constellation);
  positionsOf.set(constellation, positions);
  const positionsEcefKm = positions.ecefKm((state + 0.5) * span.stateS);
  return { positionsEcefKm, levels: demandLevels(demand.grid, positionsEcefKm), distance: demand.distance };
}

/** Whole metres, so that sums and ties are exact. */
export function linkLengthM(scene: Scene, a: number, b: number): number {
  return Math.max(1, Math.round(1000 * distanceKm(scene.positionsEcefKm, a, b)));
}

/** The direction of each satellite from the Earth's centre, as unit triples. */
export function directionsOf({ positionsEcefKm }: Scene): Float64Array {
  const directions = new Float64Array(positionsEcefKm.length);
  for (let at = 0; at < directions.length; at += 3) {
    const radiusKm = Math.hypot(positionsEcefKm[at], positionsEcefKm[at + 1], positionsEcefKm[at + 2]);
    for (let axis = at; axis < at + 3; axis++) directions[axis] = positionsEcefKm[axis] / radiusKm;
  }
  return directions;
}
