// Link geometry proves a link usable between two moments from two facts of any orbit: it accelerates no faster than
// surface gravity, and moves no faster than escape speed. Samples can say anything, so for them both are checked.
import type { Track } from "../constellation.js";
import { EARTH_RADIUS_KM, MU_KM3_S2 } from "../earth.js";
import { DECAY_ALTITUDE_KM } from "../elements/decay.js";
import { semiMajorAxisKm } from "../kepler.js";
import { minus, norm, scaled, type Vector } from "../vector.js";
import { curveOf, type TrackCurve } from "./track.js";

export const MAX_ACCELERATION_KM_S2 = (1.01 * MU_KM3_S2) / EARTH_RADIUS_KM ** 2;
export const MAX_SPEED_KM_S = Math.sqrt((2 * MU_KM3_S2) / EARTH_RADIUS_KM);
/** A plan starts on a whole millisecond, and a sample need not. */
export const COVER_SLACK_S = 0.001;

const differences = (points: Vector[], factor: number): Vector[] =>
  points.slice(1).map((point, at) => scaled(minus(point, points[at]), factor));

/** A polynomial stays within the hull of its Bézier points, and so do its derivatives within theirs. */
function isWithinLimits(curve: TrackCurve, sample: number): boolean {
  const stepS = curve.track.timesS[sample + 1] - curve.track.timesS[sample];
  const pointsAt = (end: number, towardS: number): Vector[] => {
    const km = curve.positionKm(end);
    const kmS = curve.velocityKmS(end);
    const kmS2 = curve.accelerationKmS2(end);
    const second = minus(km, scaled(kmS, (-2 * towardS) / 5));
    return [km, minus(km, scaled(kmS, -towardS / 5)), minus(second, scaled(kmS2, -(towardS ** 2) / 20))];
  };
  const velocities = differences([...pointsAt(sample, stepS), ...pointsAt(sample + 1, -stepS).reverse()], 5 / stepS);
  return (
    velocities.every((kmS) => norm(kmS) <= MAX_SPEED_KM_S) &&
    differences(velocities, 4 / stepS).every((kmS2) => norm(kmS2) <= MAX_ACCELERATION_KM_S2)
  );
}

/** Why the track cannot be planned on from 0 to `spanS`, or null. */
export function trackFault(track: Track, spanS: number): string | null {
  const { timesS } = track;
  const curve = curveOf(track);
  if (timesS[0] > COVER_SLACK_S || timesS[timesS.length - 1] < spanS - COVER_SLACK_S) {
    return "its samples do not cover the plan";
  }
  for (const [sample, timeS] of timesS.entries()) {
    const when = `about ${Math.max(0, Math.round(timeS))} s after the start`;
    const altitudeKm = norm(curve.positionKm(sample)) - EARTH_RADIUS_KM;
    const isInPlan = timeS < spanS && timesS[sample + 1] > 0;
    if ((isInPlan || Math.abs(timeS - spanS) <= COVER_SLACK_S) && altitudeKm < DECAY_ALTITUDE_KM) {
      return `it is below ${DECAY_ALTITUDE_KM} km ${when}`;
    }
    const escapes = !(semiMajorAxisKm(curve.positionKm(sample), curve.velocityKmS(sample)) > 0);
    if (escapes || (isInPlan && !isWithinLimits(curve, sample))) {
      return `its samples move as no orbit does ${when}: look for a jump, too few digits, or a wrong unit or frame`;
    }
  }
  return null;
}
