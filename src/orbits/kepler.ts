import { MU_KM3_S2 } from "./earth.js";
import { dot, norm, type Vector } from "./vector.js";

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
    const [sin, cos] = [Math.sin(turnRad), Math.cos(turnRad)];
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
