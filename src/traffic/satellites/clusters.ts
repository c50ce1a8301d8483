// Satellites near each other in place and level, taken together, so that a bound need not visit every pair.

import { largest } from "../../metrics/summarise.js";
import { MIN_GROUND_KM } from "../../model/demand-map.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { directionsOf, type Snapshot } from "../../routing/snapshot.js";

/** Means are weighted by level, and distances are along the ground. */
export interface Cluster {
  members: number[];
  levelSum: number;
  levelSquares: number;
  minLevel: number;
  maxLevel: number;
  /** The members' mean direction, as a unit vector. */
  centre: number[];
  radiusKm: number;
  /** The mean squared distance from the centre. */
  varianceKm2: number;
  /** The most by which the members' offsets from the centre fail to cancel. */
  driftKm: number;
}

const FIRST_CELL_RAD = 0.05;
const CELL_GROWTH = 1.1;

const apartKm = (p: number[], q: number[]): number =>
  EARTH_RADIUS_KM * Math.acos(Math.max(-1, Math.min(1, p[0] * q[0] + p[1] * q[1] + p[2] * q[2])));

function clusterOf(members: number[], levels: Float64Array, directionOf: (one: number) => number[]): Cluster {
  const weighted = (value: (one: number) => number) => members.reduce((sum, one) => sum + levels[one] * value(one), 0);
  const levelSum = weighted(() => 1);
  const mean = [0, 1, 2].map((axis) => weighted((one) => directionOf(one)[axis]) / levelSum);
  const centre = mean.map((part) => part / Math.hypot(...mean));
  const offKm = (one: number): number => (members.length > 1 ? apartKm(centre, directionOf(one)) : 0);
  const radiusKm = Math.max(...members.map(offKm));
  return {
    members,
    levelSum,
    levelSquares: weighted((one) => levels[one]),
    minLevel: Math.min(...members.map((one) => levels[one])),
    maxLevel: Math.max(...members.map((one) => levels[one])),
    centre,
    radiusKm,
    varianceKm2: weighted((one) => offKm(one) ** 2) / levelSum,
    // The sines of the offsets cancel, and an angle exceeds its sine by at most a sixth of its cube.
    driftKm: radiusKm ** 3 / EARTH_RADIUS_KM ** 2 / 6,
  };
}

/** Those of the satellites that have demand, each alone or else in cells wide enough to make at most `maxCount`, 8 or more. */
export function clustersOf(snapshot: Snapshot, satellites: number[], maxCount: number): Cluster[] {
  const { levels } = snapshot;
  const all = directionsOf(snapshot);
  const directionOf = (one: number): number[] => [all[3 * one], all[3 * one + 1], all[3 * one + 2]];
  const senders = satellites.filter((one) => levels[one] > 0);
  const maxLevel = largest(levels);
  let groups = senders.map((one) => [one]);
  for (let cellRad = FIRST_CELL_RAD; groups.length > maxCount; cellRad *= CELL_GROWTH) {
    const cells = new Map<number, number[]>();
    for (const one of senders) {
      // Lighter satellites matter less, and get wider cells.
      const levelClass = Math.floor((Math.log(maxLevel) - Math.log(levels[one])) / cellRad / 2);
      const sizeRad = cellRad * Math.exp(levelClass * cellRad);
      const key = directionOf(one).reduce((sum, part) => 64 * sum + Math.floor(part / sizeRad), levelClass);
      if (!cells.get(key)?.push(one)) cells.set(key, [one]);
    }
    groups = [...cells.values()];
  }
  return groups.map((members) => clusterOf(members, levels, directionOf));
}

/** Over the pairs from one cluster to another, or to itself. Each value errs only to the safe side. */
export interface Between {
  pairs: number;
  nearestKm: number;
  minDemand: number;
  maxDemand: number;
  /** At least this. Its error is of the second order in the clusters' radii. */
  demandSum: number;
}

export function between(from: Cluster, to: Cluster): Between {
  const centresKm = apartKm(from.centre, to.centre);
  const nearestKm = Math.max(0, centresKm - from.radiusKm - to.radiusKm);
  const farthestKm = Math.max(MIN_GROUND_KM, centresKm + from.radiusKm + to.radiusKm);
  // On a sphere the mean squared distance is at most what it would be on a plane.
  let rmsKm = Math.sqrt(centresKm * centresKm + from.varianceKm2 + to.varianceKm2) + from.driftKm + to.driftKm;
  if (nearestKm < MIN_GROUND_KM) {
    // Raising short distances adds most where all pairs lie at the two extremes.
    const farShare = Math.min(1, (rmsKm ** 2 - nearestKm ** 2) / (farthestKm ** 2 - nearestKm ** 2));
    rmsKm = Math.sqrt(MIN_GROUND_KM ** 2 + farShare * (farthestKm ** 2 - MIN_GROUND_KM ** 2));
  }
  const pairs = from.members.length * (to.members.length - Number(from === to));
  const minDemand = (from.minLevel * to.minLevel) / farthestKm;
  // The mean of 1 / distance is at least 1 / its root mean square. No satellite sends to itself.
  const sum = (from.levelSum * to.levelSum) / rmsKm - (from === to ? from.levelSquares / MIN_GROUND_KM : 0);
  const maxDemand = (from.maxLevel * to.maxLevel) / Math.max(MIN_GROUND_KM, nearestKm);
  return { pairs, nearestKm, minDemand, maxDemand, demandSum: Math.max(sum, pairs * minDemand) };
}
