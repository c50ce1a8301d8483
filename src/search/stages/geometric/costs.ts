// Shortest paths crowd onto links that are shorter than the rest, and onto chains that run straight. So links share
// traffic evenly where all are about one length and each satellite's point far apart, as in a honeycomb.
import type { Candidates } from "../../../links/candidates.js";
import type { DemandMap } from "../../../model/demand.js";
import { demandLevels } from "../../../model/demand-map.js";
import { midpointS } from "../../../model/rules.js";
import { HORIZON } from "../../../tuning/changes.js";
import { GEOMETRIC_COSTS } from "../../../tuning/geometric.js";
import type { Horizon } from "../../core/horizon.js";

const MOMENTS = HORIZON.moments.length;
const { tooLong, usualLength, narrow, usualNarrowness, longerWhereBusy } = GEOMETRIC_COSTS;

/** Numbers for each satellite and moment: x, y, z, how much the moment counts there, and half the ideal length. */
const STRIDE = 5;

/** What links should be like where the load is at its mean. */
export interface Ideal {
  lengthKm: number;
  /** The cost of a wrong length, for a link that is too short. */
  tooShort: number;
}

/** A link's way from one of its ends, at each moment for which it is worth holding. */
export class Course {
  readonly directions = new Float32Array(3 * MOMENTS);
  moments = 0;
  /** Of its lengths. Below 0 for a good link, and the lower the longer it stays good. */
  cost = 0;
}

/** What links cost by their geometry, at the moments of the horizon. Each counts by the load where it finds them. */
export class GeometricCosts {
  private readonly places: Float32Array;

  /** `loads` is in the inertial frame. The Earth turns too little within the horizon to matter. */
  constructor(
    private readonly candidates: Candidates,
    readonly horizon: Horizon,
    readonly ideal: Ideal,
    loads: DemandMap,
  ) {
    const { geometry, satellites } = candidates;
    this.places = new Float32Array(STRIDE * MOMENTS * satellites);
    for (const [moment, { state, weight }] of horizon.moments.entries()) {
      const positionsKm = geometry.positions.temeKm(midpointS(geometry.span, state));
      for (const [satellite, load] of demandLevels(loads, positionsKm).entries()) {
        const at = STRIDE * (MOMENTS * satellite + moment);
        for (let axis = 0; axis < 3; axis++) this.places[at + axis] = positionsKm[3 * satellite + axis];
        this.places[at + 3] = weight * load;
        this.places[at + 4] = (ideal.lengthKm * (1 + longerWhereBusy * (load - 1))) / 2;
      }
    }
  }

  /** Sets `course` to that of a link from `a` to `b`, held for as many moments as is best, and returns its cost. */
  trace(course: Course, a: number, b: number, maxMoments = this.horizon.moments.length): number {
    const { places } = this;
    const { directions } = course;
    let sum = 0;
    let least = Infinity;
    course.moments = 0;
    for (let moment = 0; moment < maxMoments; moment++) {
      const from = STRIDE * (MOMENTS * a + moment);
      const to = STRIDE * (MOMENTS * b + moment);
      const x = places[to] - places[from];
      const y = places[to + 1] - places[from + 1];
      const z = places[to + 2] - places[from + 2];
      const km = Math.sqrt(x * x + y * y + z * z);
      if (moment > 0 && !(km <= this.candidates.rateReachKm)) break;
      const perKm = 1 / (km + 1);
      directions[3 * moment] = x * perKm;
      directions[3 * moment + 1] = y * perKm;
      directions[3 * moment + 2] = z * perKm;
      const idealKm = places[from + 4] + places[to + 4];
      // How far the length is from the ideal, by a measure that treats twice and half alike.
      const wrong = ((km - idealKm) ** 2 * perKm) / idealKm;
      const weight = (places[from + 3] + places[to + 3]) / 2;
      sum += weight * ((km < idealKm ? this.ideal.tooShort : tooLong) * wrong - usualLength);
      if (sum < least) {
        least = sum;
        course.moments = moment + 1;
      }
    }
    course.cost = least;
    return least;
  }

  /** Of two links at a satellite. The first one's course may be from its other end, with a `sign` of −1. */
  angleCost(satellite: number, one: Course, sign: number, other: Course): number {
    let sum = 0;
    for (let moment = 0, end = Math.min(one.moments, other.moments); moment < end; moment++) {
      const narrowness = (1 + sign * cosine(one, other, moment)) ** 2;
      sum += this.places[STRIDE * (MOMENTS * satellite + moment) + 3] * (narrowness - usualNarrowness);
    }
    return narrow * sum;
  }
}

export function cosine({ directions: one }: Course, { directions: other }: Course, moment: number): number {
  const at = 3 * moment;
  return one[at] * other[at] + one[at + 1] * other[at + 1] + one[at + 2] * other[at + 2];
}
