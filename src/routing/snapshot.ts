import { satellitesOut } from "../links/outages.js";
import { largest } from "../metrics/summarise.js";
import type { DemandDistance, SatelliteDemand } from "../model/demand.js";
import { demandLevels } from "../model/demand-map.js";
import type { Problem } from "../model/problem.js";
import type { LinkList, LinkRules } from "../model/rules.js";
import { midpointS } from "../model/rules.js";
import type { Constellation } from "../orbits/constellation.js";
import { distanceKm } from "../orbits/earth.js";
import { Positions } from "../orbits/positions.js";
import { type Capacities, capacitiesOf } from "./capacity.js";

/** What a topology is scored against: the satellites and their demand at one instant. Plain data. */
export interface Snapshot {
  /** Absent from one that no problem gave. */
  state?: number;
  positionsEcefKm: Float64Array;
  levels: Float64Array;
  distance: DemandDistance;
  /** The satellites that are out. Their levels are 0, they must hold no link, and their pairs are not counted. */
  out?: ReadonlySet<number>;
  capacities?: Capacities;
  /** For a `Router` alone: it is to find the mean stretch, and what each move does to that and to the mean hops. */
  withStretch?: boolean;
}

export type StateSnapshot = Snapshot & { state: number };

const positionsOf = new WeakMap<Constellation, Positions>();

type Setting = Pick<Problem, "constellation" | "span"> & { demand: SatelliteDemand; rules?: LinkRules };

/** At any time, in seconds from the plan's start. Outages and capacities are those of the state that holds it. */
export function snapshotAt({ constellation, span, demand, rules }: Setting, timeS: number): StateSnapshot {
  const positions = positionsOf.get(constellation) ?? new Positions(constellation);
  positionsOf.set(constellation, positions);
  const state = Math.floor(timeS / span.stateS);
  const positionsEcefKm = positions.ecefKm(timeS);
  const levels = demandLevels(demand.grid, positionsEcefKm);
  const snapshot: StateSnapshot = { state, positionsEcefKm, levels, distance: demand.distance };
  if (rules?.capacity) {
    // A link keeps one rate for the whole state: that of its length at the midpoint.
    const middleS = midpointS(span, state);
    const middleKm = timeS === middleS ? positionsEcefKm : positions.ecefKm(middleS);
    snapshot.capacities = capacitiesOf(rules, middleKm, state) ?? undefined;
  }
  return rules?.outages ? snapshotWithout(snapshot, satellitesOut(rules, state)) : snapshot;
}

/** At a state's midpoint. */
export const snapshotOf = (setting: Setting, state: number): StateSnapshot =>
  snapshotAt(setting, midpointS(setting.span, state));

/** The snapshot with these satellites out too. */
export function snapshotWithout<Some extends Snapshot>(snapshot: Some, satellites: Iterable<number>): Some {
  const out = new Set([...(snapshot.out ?? []), ...satellites]);
  return { ...snapshot, levels: snapshot.levels.map((level, satellite) => (out.has(satellite) ? 0 : level)), out };
}

/** Whole metres, so that sums and ties are exact. */
export function linkLengthM(snapshot: Snapshot, a: number, b: number): number {
  return Math.max(1, Math.round(1000 * distanceKm(snapshot.positionsEcefKm, a, b)));
}

/** By link, what routing adds up: its length and its extra metres. */
export function linkWeightsM(snapshot: Snapshot, links: LinkList, extraM?: Uint32Array): Float64Array {
  const weightsM = new Float64Array(links.length / 2);
  for (let link = 0; link < weightsM.length; link++) {
    weightsM[link] = linkLengthM(snapshot, links[2 * link], links[2 * link + 1]) + (extraM?.[link] ?? 0);
  }
  return weightsM;
}

/** The direction of each satellite from the Earth's centre, as unit triples. */
export function directionsOf({ positionsEcefKm }: Snapshot): Float64Array {
  const directions = new Float64Array(positionsEcefKm.length);
  for (let at = 0; at < directions.length; at += 3) {
    const radiusKm = Math.hypot(positionsEcefKm[at], positionsEcefKm[at + 1], positionsEcefKm[at + 2]);
    for (let axis = at; axis < at + 3; axis++) directions[axis] = positionsEcefKm[axis] / radiusKm;
  }
  return directions;
}

export function longestLinkKm(snapshot: Snapshot, links: LinkList): number {
  return largest(linkWeightsM(snapshot, links)) / 1000;
}
