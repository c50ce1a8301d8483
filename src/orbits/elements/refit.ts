import type { MeanElements } from "../constellation.js";
import { osculatingElements } from "../kepler.js";
import { DAY_S } from "../period.js";
import { minus, norm, scaled, type Vector } from "../vector.js";
import { leastSquares, type Residuals, rootMeanSquare } from "./least-squares.js";
import { Sgp4Orbit } from "./sgp4.js";

/** One satellite's motion, of whatever origin, from `startMs` for `lengthS`. */
export interface Motion {
  startMs: number;
  lengthS: number;
  temeKm(sinceStartS: number): Vector;
}

/** The elements that a fit does not choose. */
export type Given = Pick<MeanElements, "epochMs" | "bstarPerEarthRadius"> & { meanMotionRevPerDay?: number };

/** Of the position in km, then of the velocity in km/s. */
const NUDGES = [0.1, 0.1, 0.1, 1e-4, 1e-4, 1e-4];
/** A mean motion is held by counting each revolution a day that it is off as this many km of error. */
const HOLDING_KM = 1e4;
/** About what a TLE's four decimals of a degree can hold. */
const ENOUGH_KM = 0.005;
const VELOCITY_STEP_S = 0.1;
/** A fit over one stretch of time is a good first guess for a stretch this many times as long. */
const GROWTH = 6;

/** Above this, a little less than 225 minutes, SGP4 adds the Sun's and the Moon's pull. */
const DEEP_SPACE_PERIOD_S = 13_400;
const CLOSE_KM = 0.1;
const TILTS_RAD = [1e-4, 1e-3, 1e-2].flatMap((tilt) => [
  [tilt, 0],
  [-tilt, 0],
  [0, tilt],
  [0, -tilt],
]);

/**
 * SGP4 jumps where a high orbit's node passes 0°, and has a pole at an inclination of 180°. A fit that is caught
 * there is tried again in the guess's own plane, and then from planes tilted a little.
 */
function bestOfSeveral(missesKm: Residuals, guess: number[], nudges: number[], enoughKm: number): number[] {
  const [x, y, z, vx, vy, vz] = guess;
  const starts = [
    [guess, nudges],
    [guess, nudges.map((nudge, at) => (at % 3 === 2 ? 0 : nudge))],
    ...TILTS_RAD.map(([up, on]) => [[x, y, z + up * norm([x, y, z]), vx, vy, vz + on * norm([vx, vy, vz])], nudges]),
  ];
  let best = { values: guess, km: Infinity };
  for (const [start, steps] of starts) {
    const values = leastSquares(missesKm, start, steps, enoughKm);
    const km = rootMeanSquare(missesKm(values));
    if (km < best.km) best = { values, km };
    if (best.km < CLOSE_KM) break;
  }
  return best.values;
}

/** Chebyshev's points. They crowd the ends, where a fit is worst, and cannot fall in step with the orbit. */
function fitTimesS(lengthS: number, periodS: number): number[] {
  const gaps = Math.min(40, 3 + Math.ceil((8 * lengthS) / periodS));
  return Array.from({ length: gaps + 1 }, (_, at) => (lengthS * (1 - Math.cos((Math.PI * at) / gaps))) / 2);
}

/**
 * The SGP4 elements that follow the motion most closely; null if it is no closed orbit.
 * The unknowns are a position and velocity whose two-body elements serve as the mean ones. Unlike the elements
 * themselves, these stay well defined for a circular or an equatorial orbit.
 */
export function refit(motion: Motion, { meanMotionRevPerDay, ...fixed }: Given): MeanElements | null {
  const setOf = ([x, y, z, vx, vy, vz]: number[]): MeanElements | null => {
    const elements = osculatingElements([x, y, z], [vx, vy, vz]);
    return elements && { ...elements, ...fixed };
  };
  const firstKm = motion.temeKm(0);
  let unknowns = [...firstKm, ...scaled(minus(motion.temeKm(VELOCITY_STEP_S), firstKm), 1 / VELOCITY_STEP_S)];
  const guess = setOf(unknowns);
  if (!guess) return null;

  const periodS = DAY_S / guess.meanMotionRevPerDay;
  const isRough = periodS > DEEP_SPACE_PERIOD_S || guess.inclinationDeg > 179;
  for (let lengthS = periodS; ; lengthS *= GROWTH) {
    const timesS = fitTimesS(Math.min(lengthS, motion.lengthS), periodS);
    const wantedKm = timesS.map((timeS) => motion.temeKm(timeS));
    const missesKm = (values: number[]): number[] | null => {
      const set = setOf(values);
      if (!set) return null;
      const orbit = new Sgp4Orbit(set, motion.startMs);
      const misses = meanMotionRevPerDay ? [HOLDING_KM * (set.meanMotionRevPerDay - meanMotionRevPerDay)] : [];
      for (const [at, [x, y, z]] of wantedKm.entries()) {
        const found = orbit.at(timesS[at])?.position;
        if (!found) return null;
        misses.push(found.x - x, found.y - y, found.z - z);
      }
      return misses;
    };
    unknowns = (isRough ? bestOfSeveral : leastSquares)(missesKm, unknowns, NUDGES, ENOUGH_KM);
    if (lengthS >= motion.lengthS) return setOf(unknowns);
  }
}
