import type { Propagator } from "../../orbits/constellation.js";
import { EARTH_RADIUS_KM, MU_KM3_S2 } from "../../orbits/earth.js";
import { type OrbitalFrame, orbitalFrame, sunDirectionTeme } from "../../orbits/orbital-frame.js";
import { angleDeg, cross, DEGREES_PER_RADIAN, dot, minus, norm, scaled, type Vector } from "../../orbits/vector.js";

/** How one satellite sees another at a moment. */
export interface LineOfSight {
  timeS: number;
  rangeKm: number;
  /** Of one relative to the other, in TEME. */
  speedKmS: number;
  /** A unit vector in the observer's orbital frame: forward, right, up. */
  direction: Vector;
  /** How fast `direction` turns. */
  trackingDegS: number;
  fromSunDeg: number;
  /** The observer's own, geocentric. */
  latitudeDeg: number;
}

/** The most that each part of a line of sight can change in a second, at any moment between two of them. */
export interface MaxRates {
  rangeKmS: number;
  /** Of the direction, both in the orbital frame and against the Sun. */
  turnDegS: number;
  trackingDegS2: number;
  latitudeDegS: number;
}

/*
 * Nothing in orbit accelerates faster than surface gravity, or goes round faster than it would at escape speed on
 * the surface. The last 1% covers the Earth's oblateness.
 */
const PARTING_KM_S2 = (2.02 * MU_KM3_S2) / EARTH_RADIUS_KM ** 2;
const SPIN_RAD_S = Math.sqrt(PARTING_KM_S2 / EARTH_RADIUS_KM);

/**
 * With d the offset in the turning frame and r its length, the direction turns at |d × d′| / r² ≤ |d′| / r = T. That
 * rate changes by at most |d″| / r + T², and |d″| holds gravity and the Coriolis, centrifugal and Euler terms.
 */
export function maxRatesBetween(from: LineOfSight, to: LineOfSight): MaxRates {
  const lengthS = to.timeS - from.timeS;
  const rangeKmS = Math.max(from.speedKmS, to.speedKmS) + (PARTING_KM_S2 * lengthS) / 2;
  const leastKm = Math.max(0, (from.rangeKm + to.rangeKm - rangeKmS * lengthS) / 2);
  const turnRadS = rangeKmS / leastKm + SPIN_RAD_S;
  return {
    rangeKmS,
    turnDegS: turnRadS * DEGREES_PER_RADIAN,
    trackingDegS2: (PARTING_KM_S2 / leastKm + (turnRadS + SPIN_RAD_S) ** 2 + SPIN_RAD_S ** 2) * DEGREES_PER_RADIAN,
    latitudeDegS: SPIN_RAD_S * DEGREES_PER_RADIAN,
  };
}

const MAX_FRAMES_KEPT = 150_000;

interface Moment {
  timeS: number;
  sun: Vector;
  frames: Map<number, OrbitalFrame>;
}

/** Works out lines of sight. All links are checked at the same few moments, so frames are kept. */
export class LinesOfSight {
  private readonly moments = new Map<number, Moment>();
  private framesKept = 0;

  constructor(
    private readonly propagate: Propagator,
    private readonly startMs: number,
  ) {}

  at(observer: number, target: number, timeS: number): LineOfSight {
    const moment = this.moment(timeS);
    const own = this.frame(moment, observer);
    const other = this.frame(moment, target);
    const offsetKm = minus(other.positionKm, own.positionKm);
    const velocityKmS = minus(other.velocityKmS, own.velocityKmS);
    const rangeKm = norm(offsetKm);
    const line = scaled(offsetKm, 1 / rangeKm);
    const inFrameKmS = minus(velocityKmS, cross(own.spinRadS, offsetKm));
    return {
      timeS,
      rangeKm,
      speedKmS: norm(velocityKmS),
      direction: [dot(line, own.forward), dot(line, own.right), dot(line, own.up)],
      trackingDegS: (norm(cross(line, inFrameKmS)) / rangeKm) * DEGREES_PER_RADIAN,
      fromSunDeg: angleDeg(line, moment.sun),
      latitudeDeg: Math.asin(own.up[2]) * DEGREES_PER_RADIAN,
    };
  }

  private moment(timeS: number): Moment {
    if (this.framesKept > MAX_FRAMES_KEPT) {
      this.moments.clear();
      this.framesKept = 0;
    }
    let moment = this.moments.get(timeS);
    if (!moment) {
      moment = { timeS, sun: sunDirectionTeme(this.startMs + 1000 * timeS), frames: new Map() };
      this.moments.set(timeS, moment);
    }
    return moment;
  }

  private frame({ timeS, frames }: Moment, satellite: number): OrbitalFrame {
    let frame = frames.get(satellite);
    if (!frame) {
      frame = orbitalFrame(this.propagate, satellite, timeS);
      frames.set(satellite, frame);
      this.framesKept++;
    }
    return frame;
  }
}
