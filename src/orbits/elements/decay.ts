import type { PositionAndVelocity } from "satellite.js";
import { EARTH_RADIUS_KM, MU_KM3_S2 } from "../earth.js";
import type { Sgp4Orbit } from "./sgp4.js";

/** SGP4 flies a satellite down to the ground, but none survives below this. */
export const DECAY_ALTITUDE_KM = 100;
/** An orbit whose perigee stays above this at every screening time needs no closer look. */
const SAFE_PERIGEE_KM = 200;
const SCREENING_STEPS = 4;
const STEP_S = 30;

/** The first time in the span, to 30 s, at which the satellite has decayed. Null if it lasts. */
export function decayTimeS(orbit: Sgp4Orbit, spanS: number): number | null {
  const screened = Array.from({ length: SCREENING_STEPS + 1 }, (_, step) => orbit.at((step * spanS) / SCREENING_STEPS));
  if (screened.every((state) => state && perigeeAltitudeKm(state) > SAFE_PERIGEE_KM)) return null;

  for (let step = 0; step <= Math.ceil(spanS / STEP_S); step++) {
    const timeS = Math.min(spanS, step * STEP_S);
    const at = orbit.at(timeS)?.position;
    if (!at || Math.hypot(at.x, at.y, at.z) < EARTH_RADIUS_KM + DECAY_ALTITUDE_KM) return timeS;
  }
  return null;
}

/** Of the two-body orbit through this position and velocity. */
function perigeeAltitudeKm({ position: r, velocity: v }: PositionAndVelocity): number {
  const radiusKm = Math.hypot(r.x, r.y, r.z);
  const speedSquared = v.x ** 2 + v.y ** 2 + v.z ** 2;
  const semiLatusKm = (radiusKm ** 2 * speedSquared - (r.x * v.x + r.y * v.y + r.z * v.z) ** 2) / MU_KM3_S2;
  const eccentricity = Math.sqrt(Math.max(0, 1 - semiLatusKm * (2 / radiusKm - speedSquared / MU_KM3_S2)));
  return semiLatusKm / (1 + eccentricity) - EARTH_RADIUS_KM;
}
