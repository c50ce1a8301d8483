import type { MeanElements } from "./constellation.js";
import { MU_KM3_S2 } from "./earth.js";
import { wrapDeg } from "./grouping/clusters.js";
import { DAY_S } from "./period.js";
import { cross, DEGREES_PER_RADIAN, dot, minus, norm, scaled, unit, type Vector } from "./vector.js";

/** Negative for a satellite that escapes. */
export function semiMajorAxisKm(positionKm: Vector, velocityKmS: Vector): number {
  return 1 / (2 / norm(positionKm) - dot(velocityKmS, velocityKmS) / MU_KM3_S2);
}

/** Two-body motion on an ellipse, by Lagrange's f and g in the change of eccentric anomaly. */
export function coastKm(positionKm: Vector, velocityKmS: Vector, afterS: number): Vector {
  const radiusKm = norm(positionKm);
  const axisKm = semiMajorAxisKm(positionKm, velocityKmS);
  const rateRadS = Math.sqrt(MU_KM3_S2 / axisKm ** 3);
  const eCos = 1 - radiusKm / axisKm;
  const eSin = dot(positionKm, velocityKmS) / Math.sqrt(MU_KM3_S2 * axisKm);
  let turnRad = rateRadS * afterS;
  for (let step = 0, missRad = 1; step < 50 && Math.abs(missRad) > 1e-13; step++) {
    const sin = Math.sin(turnRad);
    const cos = Math.cos(turnRad);
    missRad = turnRad - eCos * sin + eSin * (1 - cos) - rateRadS * afterS;
    // Newton's method overshoots on very eccentric orbits unless its steps are held short.
    turnRad -= Math.max(-1, Math.min(1, missRad / (1 - eCos * cos + eSin * sin)));
  }
  const f = 1 - (axisKm / radiusKm) * (1 - Math.cos(turnRad));
  const gS = afterS - (turnRad - Math.sin(turnRad)) / rateRadS;
  const along = (axis: number) => f * positionKm[axis] + gS * velocityKmS[axis];
  return [along(0), along(1), along(2)];
}

export function trueToMeanAnomalyRad(trueRad: number, eccentricity: number): number {
  const eccentricRad = Math.atan2(
    Math.sqrt(1 - eccentricity ** 2) * Math.sin(trueRad),
    eccentricity + Math.cos(trueRad),
  );
  return eccentricRad - eccentricity * Math.sin(eccentricRad);
}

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
  const axisKm = semiMajorAxisKm(positionKm, velocityKmS);
  const degrees = (angleRad: number) => wrapDeg(angleRad * DEGREES_PER_RADIAN);
  return {
    meanMotionRevPerDay: (Math.sqrt(MU_KM3_S2 / axisKm ** 3) * DAY_S) / (2 * Math.PI),
    eccentricity,
    inclinationDeg: Math.atan2(Math.hypot(momentum[0], momentum[1]), momentum[2]) * DEGREES_PER_RADIAN,
    ascendingNodeDeg: degrees(nodeRad),
    argumentOfPerigeeDeg: degrees(pastNodeRad(toPerigee)),
    meanAnomalyDeg: degrees(trueToMeanAnomalyRad(trueRad, eccentricity)),
  };
}
