import type { Problem } from "../../../model/problem.js";
import { distanceKm, EARTH_RADIUS_KM, temeToEcef } from "../../../orbits/earth.js";
import { sgp4Propagator } from "../../../orbits/elements/sgp4.js";
import { evenTimesS } from "../job.js";
import type { Snapshot } from "./snapshots.js";

const SAMPLE_S = 30;
/**
 * Gravity bends a link's length by at most 0.02 km/s², so between two samples it peaks at most 2.3 km above them.
 * The rest allows for Hypatia's own SGP4, which is not ours to the last digit.
 */
const MARGIN_KM = 5;
/** Over a period of 225 min SGP4 adds the Sun and the Moon, and its versions agree less well there. */
const DEEP_SPACE_REV_PER_DAY = 1440 / 225;
const DEEP_SPACE_MARGIN = { minKm: 60, ofRadius: 0.004 };

/** How the exported orbits move during one snapshot. */
export interface Flight {
  /** From the Earth's centre, lowest first. */
  meanRadiiKm: Float64Array;
  /** By satellite. */
  minRadiiKm: Float64Array;
  longestLinkKm: number;
  /** The positions at the middle of each state. */
  midpointsEcefKm(): Iterable<Float64Array>;
}

export function flightOf({ constellation, span }: Problem, { interval, sets, links }: Snapshot): Flight {
  const propagate = sgp4Propagator(sets, constellation.startMs);
  function temeKmAt(timeS: number): Float64Array {
    const temeKm = new Float64Array(3 * sets.length);
    for (let index = 0; index < sets.length; index++) propagate(index, timeS, temeKm, 3 * index);
    return temeKm;
  }
  const meanRadiiKm = new Float64Array(sets.length);
  const minRadiiKm = new Float64Array(sets.length).fill(Infinity);
  const timesS = evenTimesS(interval, SAMPLE_S);
  let longestLinkKm = 0;
  for (const timeS of timesS) {
    const temeKm = temeKmAt(timeS);
    for (let index = 0; index < sets.length; index++) {
      const radiusKm = Math.hypot(temeKm[3 * index], temeKm[3 * index + 1], temeKm[3 * index + 2]);
      meanRadiiKm[index] += radiusKm / timesS.length;
      minRadiiKm[index] = Math.min(minRadiiKm[index], radiusKm);
    }
    for (const { a, b } of links) longestLinkKm = Math.max(longestLinkKm, distanceKm(temeKm, a, b));
  }
  function* midpointsEcefKm() {
    for (let timeS = interval.startS + span.stateS / 2; timeS < interval.endS; timeS += span.stateS) {
      yield temeToEcef(temeKmAt(timeS), constellation.startMs + 1000 * timeS);
    }
  }
  return { meanRadiiKm: meanRadiiKm.sort(), minRadiiKm, longestLinkKm, midpointsEcefKm };
}

/**
 * Hypatia aborts when a link outgrows this. It is the scenario's own limit, so that it still guards a run that goes on
 * past the state, but raised to whatever the exported orbits need.
 */
export function linkLimitKm({ rules }: Problem, { sets }: Snapshot, { meanRadiiKm, longestLinkKm }: Flight): number {
  const highestKm = meanRadiiKm[sets.length - 1];
  const isDeep = sets.some(({ meanMotionRevPerDay }) => meanMotionRevPerDay <= DEEP_SPACE_REV_PER_DAY);
  const marginKm = isDeep ? Math.max(DEEP_SPACE_MARGIN.minKm, DEEP_SPACE_MARGIN.ofRadius * highestKm) : MARGIN_KM;
  const horizonKm = 2 * Math.sqrt(Math.max(0, highestKm ** 2 - (EARTH_RADIUS_KM + rules.grazingAltitudeKm) ** 2));
  return Math.max(Math.min(horizonKm, rules.maxRangeKm ?? Infinity), longestLinkKm + marginKm);
}
