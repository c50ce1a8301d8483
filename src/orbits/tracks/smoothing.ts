// Rounded samples jitter, and the jitter looks like acceleration. Local polynomial regression averages it out.
import type { Track } from "../constellation.js";
import { EARTH_RADIUS_KM } from "../earth.js";
import { linearLeastSquares } from "../elements/least-squares.js";
import { altitudeToPeriodS } from "../period.js";

/** The share of an orbit that one polynomial is fitted to. */
export const SMOOTHING_ORBITS = 1 / 8;
/** Samples further than this from their polynomial are not rounded but wrong. Rounding to 0.01° gives about 1 km. */
const MAX_RESIDUAL_KM = 2;
const MAX_TRUNCATION_KM = 0.002;

/** The lowest degree that follows a circular orbit this far either way, by the error bound of Chebyshev's points. */
function degreeFor(halfArcRad: number, radiusKm: number): number {
  let degree = 1;
  for (let errorKm = (radiusKm * halfArcRad ** 2) / 4; errorKm > MAX_TRUNCATION_KM; degree++) {
    errorKm *= halfArcRad / (2 * (degree + 2));
  }
  return degree;
}

/** The x, y, z triples at some of the track's own times. Null where rounding cannot explain its samples. */
export function smoothedKm({ timesS, positionsTemeKm: km }: Track, wantedS: number[]): number[] | null {
  const firstS = timesS[0];
  const lastS = timesS[timesS.length - 1];
  const smoothed: number[] = [];
  for (const timeS of wantedS) {
    const own = timesS.indexOf(timeS);
    const radiusKm = Math.hypot(...km.slice(3 * own, 3 * own + 3));
    const periodS = altitudeToPeriodS(radiusKm - EARTH_RADIUS_KM);
    const halfS = Math.min(SMOOTHING_ORBITS * periodS, lastS - firstS) / 2;
    const centreS = Math.max(firstS + halfS, Math.min(lastS - halfS, timeS));
    const window = [...timesS.keys()].filter((at) => Math.abs(timesS[at] - centreS) <= halfS + 1e-6);
    const degree = degreeFor((2 * Math.PI * halfS) / periodS, radiusKm);
    if (window.length <= degree + 1) return null;
    const powers = Array.from({ length: degree + 1 }, (_, power) =>
      window.map((at) => ((timesS[at] - timeS) / halfS) ** power),
    );
    for (const axis of [0, 1, 2]) {
      const [valueKm] = linearLeastSquares(
        powers,
        window.map((at) => km[3 * at + axis]),
      );
      if (!(Math.abs(valueKm - km[3 * own + axis]) <= MAX_RESIDUAL_KM)) return null;
      smoothed.push(valueKm);
    }
  }
  return smoothed;
}
