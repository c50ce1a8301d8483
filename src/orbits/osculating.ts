import { wrapDeg } from "./clusters.js";
import type { MeanElements } from "./constellation.js";
import { MU_KM3_S2 } from "./earth.js";
import { trueToMeanAnomalyRad } from "./kepler.js";
import { DAY_S } from "./period.js";
import { cross, DEGREES_PER_RADIAN, dot, minus, norm, scaled, unit, type Vector } from "./vector.js";

export type KeplerElements = Omit<MeanElements, "epochMs" | "bstarPerEarthRadius">;

/**
 * The two-body orbit through a position and velocity; null unless it is closed. Where the node or the perigee is
 * undefined it is arbitrary, and the angles measured from it make up for that.
 */
export function osculatingElements(positionKm: Vector, velocityKmS: Vector): KeplerElements | null {
  const momentum = cross(positionKm, velocityKmS);
  const toPerigee = minus(scaled(cross(velocityKmS, momentum), 1 / MU_KM3_S2), unit(positionKm));
  const eccentricity = norm(toPerigee);
  if (!(eccentricity < 1)) return null;

  const nodeRad = Math.atan2(momentum[0], -momentum[1]);
  const toNode: Vector = [Math.cos(nodeRad), Math.sin(nodeRad), 0];
  const ahead = cross(unit(momentum), toNode);
  const pastNodeRad = (vector: Vector) => Math.atan2(dot(vector, ahead), dot(vector, toNode));
  const trueRad = pastNodeRad(positionKm) - pastNodeRad(toPerigee);
  const semiMajorAxisKm = 1 / (2 / norm(positionKm) - dot(velocityKmS, velocityKmS) / MU_KM3_S2);
  const degrees = (angleRad: number) => wrapDeg(angleRad * DEGREES_PER_RADIAN);
  return {
    meanMotionRevPerDay: (Math.sqrt(MU_KM3_S2 / semiMajorAxisKm ** 3) * DAY_S) / (2 * Math.PI),
    eccentricity,
    inclinationDeg: Math.atan2(Math.hypot(momentum[0], momentum[1]), momentum[2]) * DEGREES_PER_RADIAN,
    ascendingNodeDeg: degrees(nodeRad),
    argumentOfPerigeeDeg: degrees(pastNodeRad(toPerigee)),
    meanAnomalyDeg: degrees(trueToMeanAnomalyRad(trueRad, eccentricity)),
  };
}
