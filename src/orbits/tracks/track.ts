import type { Propagator, Track } from "../constellation.js";
import { coastKm } from "../kepler.js";
import type { Vector } from "../vector.js";

/** A sample's velocity and acceleration are those of the polynomial through this many samples around it. */
export const STENCIL = 7;

/**
 * A track's motion: between two samples, the quintic with their positions, velocities and accelerations. A sliding
 * Lagrange polynomial is as accurate, but has a corner at every sample, and link geometry needs bounded curvature.
 */
export class TrackCurve {
  /** Six to a sample: its velocity in km/s, then its acceleration in km/s². */
  private readonly rates: Float64Array;

  constructor(readonly track: Track) {
    this.rates = new Float64Array(6 * track.timesS.length);
    const weights = new Float64Array(STENCIL);
    for (let sample = 0; sample < track.timesS.length; sample++) this.differentiate(sample, weights);
  }

  positionKm(sample: number): Vector {
    const { positionsTemeKm: km } = this.track;
    return [km[3 * sample], km[3 * sample + 1], km[3 * sample + 2]];
  }

  velocityKmS(sample: number): Vector {
    return [this.rates[6 * sample], this.rates[6 * sample + 1], this.rates[6 * sample + 2]];
  }

  accelerationKmS2(sample: number): Vector {
    return [this.rates[6 * sample + 3], this.rates[6 * sample + 4], this.rates[6 * sample + 5]];
  }

  /** The samples cover the plan. Past them the satellite coasts, for a search that looks beyond the last state. */
  write(timeS: number, outKm: Float64Array, at: number): void {
    const { timesS, positionsTemeKm: km } = this.track;
    let from = 0;
    let to = timesS.length - 1;
    if (timeS < timesS[from] || timeS > timesS[to]) {
      const end = timeS < timesS[from] ? from : to;
      outKm.set(coastKm(this.positionKm(end), this.velocityKmS(end), timeS - timesS[end]), at);
      return;
    }
    while (to - from > 1) {
      const middle = (from + to) >> 1;
      if (timesS[middle] <= timeS) from = middle;
      else to = middle;
    }
    const { rates } = this;
    const stepS = timesS[to] - timesS[from];
    const u = (timeS - timesS[from]) / stepS;
    const w = 1 - u;
    const u3 = u * u * u;
    const w3 = w * w * w;
    for (let axis = 0; axis < 3; axis++) {
      const p = 6 * from + axis;
      const q = 6 * to + axis;
      outKm[at + axis] =
        km[3 * from + axis] +
        u3 * (1 + 3 * w + 6 * w * w) * (km[3 * to + axis] - km[3 * from + axis]) +
        stepS * (w3 * u * (1 + 3 * u) * rates[p] - u3 * w * (1 + 3 * w) * rates[q]) +
        0.5 * stepS * stepS * (w3 * u * u * rates[p + 3] + u3 * w * w * rates[q + 3]);
    }
  }

  /** By the barycentric formulas of Berrut and Trefethen (2004), section 9.3. */
  private differentiate(sample: number, weights: Float64Array): void {
    const { timesS, positionsTemeKm: km } = this.track;
    const first = Math.max(0, Math.min(sample - (STENCIL >> 1), timesS.length - STENCIL));
    let inverseSum = 0;
    for (let j = first; j < first + STENCIL; j++) {
      let product = 1;
      for (let k = first; k < first + STENCIL; k++) if (k !== j) product *= timesS[j] - timesS[k];
      weights[j - first] = 1 / product;
      if (j !== sample) inverseSum += 1 / (timesS[sample] - timesS[j]);
    }
    for (let j = first; j < first + STENCIL; j++) {
      if (j === sample) continue;
      const inverse = 1 / (timesS[sample] - timesS[j]);
      const slope = (weights[j - first] / weights[sample - first]) * inverse;
      for (let axis = 0; axis < 3; axis++) {
        const offKm = km[3 * j + axis] - km[3 * sample + axis];
        this.rates[6 * sample + axis] += slope * offKm;
        this.rates[6 * sample + 3 + axis] += 2 * slope * (inverseSum - inverse) * offKm;
      }
    }
  }
}

/** Many parts of a run make their own `Positions`. */
const curves = new WeakMap<Track, TrackCurve>();

export function curveOf(track: Track): TrackCurve {
  const curve = curves.get(track) ?? new TrackCurve(track);
  curves.set(track, curve);
  return curve;
}

export function trackPropagator(tracks: Track[]): Propagator {
  const all = tracks.map(curveOf);
  return (index, timeS, outKm, at) => all[index].write(timeS, outKm, at);
}
