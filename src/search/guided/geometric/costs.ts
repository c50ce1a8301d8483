// Shortest paths crowd onto links that are shorter than the rest, and onto chains that run straight. So links share
// traffic evenly where all are about one length and each satellite's point far apart, as in a honeycomb.
import type { Candidates } from "../../../links/candidates.js";
import type { DemandMap } from "../../../model/demand.js";
import { demandLevels } from "../../../model/demand-map.js";

/** When a link is looked at, in minutes after the state's midpoint, or in states where those are longer. */
const AHEAD = [0, 2, 4, 7, 11, 16, 23, 32];
const MOMENTS = AHEAD.length;
/** In the same unit: a moment this far ahead counts for 1/e. */
const PATIENCE = 12;
/** By moment, its share of the time to come. */
const SHARES = AHEAD.map((ahead, at) => {
  const after = (moment: number): number => Math.exp(-(AHEAD[moment] + AHEAD[moment + 1] + 1) / 2 / PATIENCE) || 0;
  return (ahead === 0 ? 1 : after(at - 1)) - after(at);
});

/** The cost of a wrong length, for a link that is too long. */
const TOO_LONG = 6;
/** A link whose length costs more than this would be better replaced. */
const USUAL_LENGTH_COST = 1.2;
/** The cost of two links of one satellite that point the same way, and its value for a usual pair. */
const NARROW = 0.45;
const USUAL_NARROWNESS = 0.6;
/** Links are this much longer for each mean load that their region carries, so that passing traffic goes round it. */
const LONGER_WHERE_BUSY = 0.315;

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

/** What links cost by their geometry, over the half hour to come. Each moment counts by the load where it finds them. */
export class GeometricCosts {
  /** Whether a link can end while it is still short: at an outage, or where a terminal cannot follow it. */
  readonly mayEndEarly: boolean;
  private readonly places: Float32Array;
  /** By moment, the states from this one to the moment's own, both included. */
  private readonly statesTo: number[];

  /** `loads` is in the inertial frame. The Earth turns too little within the half hour to matter. */
  constructor(
    private readonly candidates: Candidates,
    readonly ideal: Ideal,
    loads: DemandMap,
  ) {
    const { geometry, satellites, state } = candidates;
    const { stateS } = geometry.span;
    this.mayEndEarly = geometry.terminals.limited || geometry.outages !== null;
    const aheadS = AHEAD.map((ahead) => ahead * Math.max(60, stateS));
    this.statesTo = aheadS.map((seconds) => Math.floor(1.5 + seconds / stateS));
    this.places = new Float32Array(STRIDE * MOMENTS * satellites);
    for (const [moment, seconds] of aheadS.entries()) {
      const positionsKm = geometry.positions.temeKm((state + 0.5) * stateS + seconds);
      for (const [satellite, load] of demandLevels(loads, positionsKm).entries()) {
        const at = STRIDE * (MOMENTS * satellite + moment);
        for (let axis = 0; axis < 3; axis++) this.places[at + axis] = positionsKm[3 * satellite + axis];
        this.places[at + 3] = SHARES[moment] * load;
        this.places[at + 4] = (ideal.lengthKm * (1 + LONGER_WHERE_BUSY * (load - 1))) / 2;
      }
    }
  }

  usableMoments(a: number, b: number): number {
    const { geometry, state } = this.candidates;
    const lifetime = geometry.lifetime(a, b, state, this.statesTo[MOMENTS - 1]);
    return Math.max(1, this.statesTo.filter((states) => states <= lifetime).length);
  }

  /** Sets `course` to that of a link from `a` to `b`, held for as many moments as is best, and returns its cost. */
  follow(course: Course, a: number, b: number, most = MOMENTS): number {
    const { places } = this;
    const { directions } = course;
    let sum = 0;
    let least = Infinity;
    course.moments = 0;
    for (let moment = 0; moment < most; moment++) {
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
      const wrong = ((km - idealKm) ** 2 * perKm) / idealKm;
      sum +=
        ((places[from + 3] + places[to + 3]) / 2) *
        ((km < idealKm ? this.ideal.tooShort : TOO_LONG) * wrong - USUAL_LENGTH_COST);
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
      sum += this.places[STRIDE * (MOMENTS * satellite + moment) + 3] * (narrowness - USUAL_NARROWNESS);
    }
    return NARROW * sum;
  }
}

export function cosine({ directions: one }: Course, { directions: other }: Course, moment: number): number {
  const at = 3 * moment;
  return one[at] * other[at] + one[at + 1] * other[at + 1] + one[at + 2] * other[at + 2];
}
