import { PlanError } from "../../../model/errors.js";
import type { Problem } from "../../../model/problem.js";
import type { MeanElements } from "../../../orbits/constellation.js";
import { refit } from "../../../orbits/elements/refit.js";
import { sgp4Propagator } from "../../../orbits/elements/sgp4.js";
import { Positions } from "../../../orbits/positions.js";
import { evenTimesS, type Interval, intervalOf, temeKmOf } from "../job.js";
import { asInTle, tleEpochMs } from "./tle-text.js";

/** How far exported orbits should stay from the plan's. */
export const MAX_DRIFT_KM = 1;
const MIN_CHECKS = 4;
const MAX_CHECKS = 200;
const CHECK_EVERY_S = 120;

/** The furthest that SGP4 puts a satellite from where the plan has it. */
export interface Drift {
  km: number;
  satellite: number;
  timeS: number;
  /** The furthest in the first state, where the orbits were fitted to that. */
  firstStateKm?: number;
}

/** Fits TLEs to a plan's positions, whatever those are computed from. */
export class Fitter {
  private readonly positions: Positions;

  constructor(private readonly problem: Problem) {
    this.positions = new Positions(problem.constellation);
  }

  /** One set for each satellite, all with the epoch at which the state starts, or without a state the plan. */
  over(state?: number): { sets: MeanElements[]; drift: Drift } {
    const { span } = this.problem;
    const interval = intervalOf(span, state);
    const sets = this.fit(interval);
    const drift = this.driftOf(sets, interval);
    if (state !== undefined || span.states === 1 || drift.km <= MAX_DRIFT_KM) return { sets, drift };

    // No orbits follow the whole plan, and a simulation begins at the start, so they should at least be right there.
    // Keeping the mean motions of the long fit stops the satellites from drifting apart later.
    const first = intervalOf(span, 0);
    const anchored = this.fit(first, sets);
    const firstStateKm = this.driftOf(anchored, first).km;
    if (firstStateKm > MAX_DRIFT_KM) return { sets, drift };
    return { sets: anchored, drift: { ...this.driftOf(anchored, interval), firstStateKm } };
  }

  driftOf(sets: MeanElements[], interval: Interval): Drift {
    const lengthS = interval.endS - interval.startS;
    const stepS = Math.max(lengthS / MAX_CHECKS, Math.min(lengthS / MIN_CHECKS, CHECK_EVERY_S));
    const timesS = evenTimesS(interval, stepS);
    const propagate = sgp4Propagator(sets, this.problem.constellation.startMs);
    const theirsKm = new Float64Array(3);
    let worst: Drift = { km: 0, satellite: 0, timeS: interval.startS };
    for (const satellite of sets.keys()) {
      for (const timeS of timesS) {
        const [x, y, z] = temeKmOf(this.problem, this.positions, satellite, timeS);
        propagate(satellite, timeS, theirsKm, 0);
        const km = Math.hypot(theirsKm[0] - x, theirsKm[1] - y, theirsKm[2] - z);
        if (Number.isNaN(km)) throw this.notAnOrbit(satellite);
        if (km > worst.km) worst = { km, satellite, timeS };
      }
    }
    return worst;
  }

  private fit({ startS, endS }: Interval, meanMotionsOf?: MeanElements[]): MeanElements[] {
    const { orbits, satellites, startMs: planStartMs } = this.problem.constellation;
    const startMs = planStartMs + 1000 * startS;
    return satellites.map((_, index) => {
      const temeKm = (sinceS: number) => temeKmOf(this.problem, this.positions, index, startS + sinceS);
      const given = {
        epochMs: tleEpochMs(startMs),
        bstarPerEarthRadius: orbits.kind === "elements" ? orbits.sets[index].bstarPerEarthRadius : 0,
        meanMotionRevPerDay: meanMotionsOf?.[index].meanMotionRevPerDay,
      };
      const set = refit({ startMs, lengthS: endS - startS, temeKm }, given);
      if (!set) throw this.notAnOrbit(index);
      return asInTle(set);
    });
  }

  private notAnOrbit(index: number): PlanError {
    const { name } = this.problem.constellation.satellites[index];
    return new PlanError(`Satellite ${index} (${name}) is on no orbit that SGP4 can follow. Plan again without it.`);
  }
}
