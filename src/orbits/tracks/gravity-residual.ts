import type { Track } from "../constellation.js";
import { EARTH_RADIUS_KM, J2, MU_KM3_S2 } from "../earth.js";
import { median } from "../grouping/clusters.js";
import { minus, norm, scaled, type Vector } from "../vector.js";

/** Long enough for gravity to outweigh rounding, and short enough for the formula to hold to some metres. */
const STEP_S = 240;

function gravityKmS2(km: Vector, j2: number): Vector {
  const radiusKm = norm(km);
  const oblateness = 1.5 * j2 * (EARTH_RADIUS_KM / radiusKm) ** 2;
  const level = 1 + oblateness * (1 - 5 * (km[2] / radiusKm) ** 2);
  return scaled([km[0] * level, km[1] * level, km[2] * (level + 2 * oblateness)], -MU_KM3_S2 / radiusKm ** 3);
}

/** For samples in threes, how far the middle one is from where gravity puts it: Numerov's formula for unequal steps. */
function residualsKm({ timesS, positionsTemeKm: km }: Track, j2: number): number[] {
  const farEnough = timesS.findIndex((timeS) => timeS - timesS[0] >= STEP_S);
  const stride = Math.min(farEnough < 0 ? Infinity : farEnough, (timesS.length - 1) >> 1);
  const residuals: number[] = [];
  for (let at = stride; stride > 0 && at + stride < timesS.length; at += stride) {
    const p = timesS[at] - timesS[at - stride];
    const q = timesS[at + stride] - timesS[at];
    if (!(p > 0 && q > 0)) continue;
    const terms = [
      [at - stride, q, q * (p * p + p * q - q * q)],
      [at, -(p + q), (p + q) * (p * p + 3 * p * q + q * q)],
      [at + stride, p, p * (q * q + p * q - p * p)],
    ];
    let sum: Vector = [0, 0, 0];
    for (const [sample, ofPosition, ofGravity] of terms) {
      const positionKm: Vector = [km[3 * sample], km[3 * sample + 1], km[3 * sample + 2]];
      sum = minus(sum, minus(scaled(positionKm, ofPosition), scaled(gravityKmS2(positionKm, j2), ofGravity / 12)));
    }
    residuals.push(norm(sum) / (p + q));
  }
  return residuals;
}

/** How far the tracks usually are from free fall, round a sphere or an oblate Earth. Infinite for too few samples. */
export function gravityResidualKm(tracks: Track[]): number {
  return Math.min(...[0, J2].map((j2) => median(tracks.flatMap((track) => residualsKm(track, j2))) ?? Infinity));
}
