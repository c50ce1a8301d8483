/** WGS 84 equatorial radius; the model's Earth is a sphere of this size. */
export const EARTH_RADIUS_KM = 6378.137;
/** WGS 84 gravitational parameter. */
export const MU_KM3_S2 = 398600.4418;
/** The Earth's oblateness, in EGM96. */
export const J2 = 1.08262668e-3;
export const LIGHT_KM_S = 299792.458;

/** Greenwich mean sidereal time (IAU 1982), with UTC standing in for UT1. */
export function siderealAngleRad(unixMs: number): number {
  const centuries = (unixMs / 86_400_000 + 2440587.5 - 2451545) / 36525;
  const turnedS =
    67310.54841 + (876600 * 3600 + 8640184.812866) * centuries + 0.093104 * centuries ** 2 - 6.2e-6 * centuries ** 3;
  return (2 * Math.PI * (turnedS % 86400)) / 86400;
}

/** Turns x, y, z triples from TEME to Earth-fixed, in place. */
export function temeToEcef(positionsKm: Float64Array, unixMs: number): Float64Array {
  const angleRad = siderealAngleRad(unixMs);
  const cos = Math.cos(angleRad);
  const sin = Math.sin(angleRad);
  for (let at = 0; at < positionsKm.length; at += 3) {
    const x = positionsKm[at];
    const y = positionsKm[at + 1];
    positionsKm[at] = cos * x + sin * y;
    positionsKm[at + 1] = cos * y - sin * x;
  }
  return positionsKm;
}

/** Distance between satellites `a` and `b` in an array of x, y, z triples. */
export function distanceKm(positionsKm: Float64Array, a: number, b: number): number {
  const x = positionsKm[3 * a] - positionsKm[3 * b];
  const y = positionsKm[3 * a + 1] - positionsKm[3 * b + 1];
  const z = positionsKm[3 * a + 2] - positionsKm[3 * b + 2];
  return Math.sqrt(x * x + y * y + z * z);
}
