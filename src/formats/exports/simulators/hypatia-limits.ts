import { distanceKm, EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import { sgp4Propagator } from "../../../orbits/sgp4.js";
import { DEGREES_PER_RADIAN } from "../../../orbits/vector.js";
import { type ExportJob, evenTimesS } from "../job.js";
import type { Snapshot } from "./snapshots.js";

const SAMPLE_S = 30;
/**
 * Gravity bends a link's length by at most 0.02 km/s², so between two samples it peaks at most 2.3 km above them.
 * The rest allows for Hypatia's own SGP4, which is not ours to the last digit.
 */
const MARGIN_KM = 5;
/** Altitudes further apart than this ratio are poorly served by one range from the ground. */
const MAX_ALTITUDE_RATIO = 1.25;

/** From the ground to a satellite at this distance from the Earth's centre, seen at this elevation. */
function slantRangeKm(radiusKm: number, elevationDeg: number): number {
  const riseKm = EARTH_RADIUS_KM * Math.sin(elevationDeg / DEGREES_PER_RADIAN);
  return Math.sqrt(radiusKm ** 2 - EARTH_RADIUS_KM ** 2 + riseKm ** 2) - riseKm;
}

/**
 * Hypatia aborts when a link outgrows `linkKm`. That is the scenario's own limit, so that it still guards a run that
 * goes on past the state, but raised to whatever the exported orbits need.
 */
export function lengthLimits(
  { plan, warn }: ExportJob,
  { interval, sets, links }: Snapshot,
  minElevationDeg: number,
): { groundKm: number; linkKm: number } {
  const { constellation, rules } = plan.problem;
  const propagate = sgp4Propagator(sets, constellation.startMs);
  const temeKm = new Float64Array(3 * sets.length);
  const radiiKm = new Float64Array(sets.length);
  const timesS = evenTimesS(interval, SAMPLE_S);
  let longestKm = 0;
  for (const timeS of timesS) {
    for (let index = 0; index < sets.length; index++) {
      propagate(index, timeS, temeKm, 3 * index);
      radiiKm[index] += Math.hypot(temeKm[3 * index], temeKm[3 * index + 1], temeKm[3 * index + 2]) / timesS.length;
    }
    for (const { a, b } of links) longestKm = Math.max(longestKm, distanceKm(temeKm, a, b));
  }

  radiiKm.sort();
  const [lowestKm, medianKm, highestKm] = [0, sets.length >> 1, sets.length - 1].map((at) => radiiKm[at]);
  if (highestKm - EARTH_RADIUS_KM > MAX_ALTITUDE_RATIO * (lowestKm - EARTH_RADIUS_KM)) {
    warn(
      `Hypatia limits ground links by one length, which stands for ${minElevationDeg}° of elevation at the median ` +
        "altitude. Lower satellites are reached nearer the horizon, and higher ones less often.",
    );
  }
  const horizonKm = 2 * Math.sqrt(Math.max(0, highestKm ** 2 - (EARTH_RADIUS_KM + rules.grazingAltitudeKm) ** 2));
  return {
    groundKm: slantRangeKm(medianKm, minElevationDeg),
    linkKm: Math.max(Math.min(horizonKm, rules.maxRangeKm ?? Infinity), longestKm + MARGIN_KM),
  };
}
