import { type DemandDistance, type DemandModel, demandLevels } from "../demand/model.js";
import { satellitesOut } from "../links/outages.js";
import type { LinkRules, Span } from "../links/rules.js";
import type { Constellation } from "../orbits/constellation.js";
import { distanceKm } from "../orbits/earth.js";
import { Positions } from "../orbits/positions.js";
import { type Capacities, capacitiesOf } from "./capacity.js";
import type { PackedGround } from "./ground/pairs.js";

/** What a topology is scored against: the satellites and their demand at a state's midpoint. Plain data. */
export interface Scene {
  positionsEcefKm: Float64Array;
  levels: Float64Array;
  distance: DemandDistance;
  /** The satellites that are out. Their levels are 0, they must hold no link, and their pairs are not counted. */
  out?: ReadonlySet<number>;
  capacities?: Capacities;
  /** For a `Router` alone: traffic between sites, which it routes in place of the demand between satellites. */
  ground?: PackedGround;
  /** For a `Router` alone: it is to find the mean stretch, and what each move does to all means. */
  withMeans?: boolean;
}

const positionsOf = new WeakMap<Constellation, Positions>();

export function sceneOf(
  {
    constellation,
    span,
    demand,
    rules,
  }: { constellation: Constellation; span: Span; demand: DemandModel; rules?: LinkRules },
  state: number,
): Scene {
  const positions = positionsOf.get(constellation) ?? new Positions(constellation);
  positionsOf.set(constellation, positions);
  const positionsEcefKm = positions.ecefKm((state + 0.5) * span.stateS);
  const capacities = rules && capacitiesOf(rules, positions.count, state);
  const levels = demandLevels(demand.grid, positionsEcefKm);
  const scene = { positionsEcefKm, levels, distance: demand.distance, ...(capacities && { capacities }) };
  return rules?.outages ? sceneWithout(scene, satellitesOut(rules, state)) : scene;
}

/** The scene with these satellites out too. */
export function sceneWithout(scene: Scene, satellites: Iterable<number>): Scene {
  const out = new Set([...(scene.out ?? []), ...satellites]);
  return { ...scene, levels: scene.levels.map((level, satellite) => (out.has(satellite) ? 0 : level)), out };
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
