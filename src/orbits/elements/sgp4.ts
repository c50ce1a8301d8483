import { checkForDecay, json2satrec, type PositionAndVelocity, type SatRec, sgp4 } from "satellite.js";
import type { MeanElements, Propagator } from "../constellation.js";
import { DEGREES_PER_RADIAN } from "../vector.js";

/** The six elements under their names in an OMM, in its order. */
export function keplerianKeys(set: MeanElements) {
  return {
    MEAN_MOTION: set.meanMotionRevPerDay,
    ECCENTRICITY: set.eccentricity,
    INCLINATION: set.inclinationDeg,
    RA_OF_ASC_NODE: set.ascendingNodeDeg,
    ARG_OF_PERICENTER: set.argumentOfPerigeeDeg,
    MEAN_ANOMALY: set.meanAnomalyDeg,
  };
}

/** One element set, ready to propagate. Times count from the plan's start. */
export class Sgp4Orbit {
  private readonly record: SatRec;
  private readonly epochToStartS: number;

  constructor(set: MeanElements, startMs: number) {
    // The epoch given here only places the Sun and Moon; time since the epoch is kept to the microsecond below.
    this.record = json2satrec({
      OBJECT_NAME: "",
      OBJECT_ID: "",
      NORAD_CAT_ID: 0,
      ELEMENT_SET_NO: 0,
      EPOCH: new Date(Math.round(set.epochMs)).toISOString(),
      ...keplerianKeys(set),
      BSTAR: set.bstarPerEarthRadius,
      // SGP4 does not use the derivatives of the mean motion.
      MEAN_MOTION_DOT: 0,
      MEAN_MOTION_DDOT: 0,
    });
    this.epochToStartS = (startMs - set.epochMs) / 1000;
  }

  /** The semi-major axis at the epoch, in WGS 72 Earth radii. */
  get semiMajorAxisRadii(): number {
    return this.record.a;
  }

  /** The secular rates of the ascending node, and of the satellite's angle past it. */
  get ratesDegPerDay(): { node: number; pastNode: number } {
    const { nodedot, argpdot, mdot } = this.record;
    return { node: 1440 * nodedot * DEGREES_PER_RADIAN, pastNode: 1440 * (argpdot + mdot) * DEGREES_PER_RADIAN };
  }

  /** In TEME. Null after decay, including long after, where the drag series gives a plausible orbit again. */
  at(timeS: number): PositionAndVelocity | null {
    const state = sgp4(this.record, (this.epochToStartS + timeS) / 60);
    return state && !checkForDecay(this.record) && Number.isFinite(state.position.x) ? state : null;
  }
}

export function sgp4Propagator(sets: MeanElements[], startMs: number): Propagator {
  const orbits = sets.map((set) => new Sgp4Orbit(set, startMs));
  return (index, timeS, outKm, at) => {
    const state = orbits[index].at(timeS);
    if (state === null) {
      outKm.fill(Number.NaN, at, at + 3);
      return;
    }
    outKm[at] = state.position.x;
    outKm[at + 1] = state.position.y;
    outKm[at + 2] = state.position.z;
  };
}
