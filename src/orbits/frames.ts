// Turns positions into TEME, the frame of SGP4 and of everything here, by the IAU 1976 precession and the IAU 1980
// nutation that define it. Frame bias and polar motion, each under 20 m in low orbit, are left out.
import { siderealAngleRad } from "./earth.js";
import type { Vector } from "./vector.js";

export type Frame = "j2000" | "mean-of-date" | "true-of-date" | "teme" | "earth-fixed";

const RAD_PER_DEG = Math.PI / 180;
const RAD_PER_ARCSEC = RAD_PER_DEG / 3600;
const J2000_MS = Date.UTC(2000, 0, 1, 12);
const CENTURY_MS = 36525 * 86_400_000;

/** The Moon's elongation, the Sun's and the Moon's anomalies, and the Moon's argument of latitude and node. */
const ARGUMENTS_DEG = [
  [297.85036, 445267.11148],
  [357.52772, 35999.05034],
  [134.96298, 477198.867398],
  [93.27191, 483202.017538],
  [125.04452, -1934.136261],
];

/** The terms over 0.01″: multiples of the arguments, then the nutation in longitude and in obliquity, in 0.0001″. */
const NUTATION = [
  [0, 0, 0, 0, 1, -171996, 92025],
  [-2, 0, 0, 2, 2, -13187, 5736],
  [0, 0, 0, 2, 2, -2274, 977],
  [0, 0, 0, 0, 2, 2062, -895],
  [0, 1, 0, 0, 0, 1426, 54],
  [0, 0, 1, 0, 0, 712, -7],
  [-2, 1, 0, 2, 2, -517, 224],
  [0, 0, 0, 2, 1, -386, 200],
  [0, 0, 1, 2, 2, -301, 129],
  [-2, -1, 0, 2, 2, 217, -95],
  [-2, 0, 1, 0, 0, -158, -1],
  [-2, 0, 0, 2, 1, 129, -70],
  [0, 0, -1, 2, 2, 123, -53],
];

/** Turns the axes, not the vector, as astronomy's rotations do. */
function aboutZ([x, y, z]: Vector, angleRad: number): Vector {
  const cos = Math.cos(angleRad);
  const sin = Math.sin(angleRad);
  return [cos * x + sin * y, cos * y - sin * x, z];
}

function aboutX([x, y, z]: Vector, angleRad: number): Vector {
  const [newY, newZ] = aboutZ([y, z, x], angleRad);
  return [x, newY, newZ];
}

function aboutY([x, y, z]: Vector, angleRad: number): Vector {
  const [newZ, newX] = aboutZ([z, x, y], angleRad);
  return [newX, y, newZ];
}

function precessed(km: Vector, t: number): Vector {
  const zetaRad = t * (2306.2181 + t * (0.30188 + t * 0.017998)) * RAD_PER_ARCSEC;
  const thetaRad = t * (2004.3109 - t * (0.42665 + t * 0.041833)) * RAD_PER_ARCSEC;
  const zRad = t * (2306.2181 + t * (1.09468 + t * 0.018203)) * RAD_PER_ARCSEC;
  return aboutZ(aboutY(aboutZ(km, -zetaRad), thetaRad), -zRad);
}

function nutationAt(t: number): { longitudeRad: number; obliquityRad: number } {
  const argumentsRad = ARGUMENTS_DEG.map(([atEpoch, rate]) => (atEpoch + rate * t) * RAD_PER_DEG);
  let longitude = 0;
  let obliquity = 0;
  for (const term of NUTATION) {
    const phaseRad = argumentsRad.reduce((sum, angleRad, at) => sum + term[at] * angleRad, 0);
    longitude += term[5] * Math.sin(phaseRad);
    obliquity += term[6] * Math.cos(phaseRad);
  }
  return { longitudeRad: 1e-4 * longitude * RAD_PER_ARCSEC, obliquityRad: 1e-4 * obliquity * RAD_PER_ARCSEC };
}

/** UTC stands in for TT, as these axes move under a millimetre in the minute between them. */
export function toTemeKm(km: Vector, frame: Frame, unixMs: number): Vector {
  if (frame === "teme") return km;
  if (frame === "earth-fixed") return aboutZ(km, -siderealAngleRad(unixMs));
  const t = (unixMs - J2000_MS) / CENTURY_MS;
  const { longitudeRad, obliquityRad } = nutationAt(t);
  const tiltRad = (84381.448 - t * (46.815 + t * (0.00059 - t * 0.001813))) * RAD_PER_ARCSEC;
  const nutated = (mean: Vector) => aboutX(aboutZ(aboutX(mean, tiltRad), -longitudeRad), -tiltRad - obliquityRad);
  const trueKm = frame === "true-of-date" ? km : nutated(frame === "j2000" ? precessed(km, t) : km);
  return aboutZ(trueKm, longitudeRad * Math.cos(tiltRad));
}
