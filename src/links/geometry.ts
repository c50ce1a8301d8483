import type { LinkRules, Span } from "../model/rules.js";
import type { Constellation } from "../orbits/constellation.js";
import { distanceKm, EARTH_RADIUS_KM, MU_KM3_S2 } from "../orbits/earth.js";
import { Positions } from "../orbits/positions.js";
import { Outages } from "./outages.js";
import { lowestRadiusKm } from "./segment.js";
import { Terminals } from "./terminals/terminals.js";

/*
 * A link's slack is the smaller of its height above the grazing altitude and its range to spare. Between two
 * moments h apart, slack stays above the smaller of its two values less K h² / 8, where K bounds its curvature.
 * Nothing in orbit accelerates faster than surface gravity g or moves faster than escape speed (v² = 2 g R).
 * So a point of the segment has a radius whose curvature is at most v² / R + g = 3 g, and the range is convex
 * but for the two ends' accelerations, 2 g. The last 1% covers the Earth's oblateness. An ephemeris is held to
 * the same two limits when it is read, by `trackFault`.
 */
const CURVATURE_KM_S2 = (3.03 * MU_KM3_S2) / EARTH_RADIUS_KM ** 2;
/** An interval this short that is still in doubt comes within 25 cm of a limit, and counts as unusable. */
const SHORTEST_INTERVAL_S = 0.25;
/** Positions are kept for at most this many bytes' worth of state boundaries. */
const CACHE_BYTES = 128e6;
const MAX_CACHED = 256;

/** Whether two satellites can see each other throughout a state, are in service, and have terminals that can follow. */
export class LinkGeometry {
  readonly positions: Positions;
  readonly terminals: Terminals;
  readonly outages: Outages | null;
  private readonly grazingRadiusKm: number;
  private readonly rangeKm: number;
  /** A ring of positions at state boundaries; `cachedStates` says which state each entry holds. */
  private readonly cached: Float64Array[] = [];
  private readonly cachedStates: Int32Array;
  private readonly pairKm = new Float64Array(6);

  constructor(
    constellation: Constellation,
    readonly span: Span,
    private readonly rules: LinkRules,
  ) {
    this.positions = new Positions(constellation);
    this.terminals = new Terminals(constellation, span, rules, this.positions.propagate);
    this.outages = rules.outages ? new Outages(rules.outages) : null;
    this.grazingRadiusKm = EARTH_RADIUS_KM + rules.grazingAltitudeKm;
    this.rangeKm = rules.maxRangeKm ?? Infinity;
    const entries = Math.min(MAX_CACHED, Math.floor(CACHE_BYTES / (24 * this.positions.count)));
    this.cachedStates = new Int32Array(entries).fill(-1);
  }

  /** TEME positions at the start of a state. */
  boundaryKm(state: number): Float64Array {
    const entry = state % this.cachedStates.length;
    if (this.cachedStates[entry] !== state) {
      this.cached[entry] = this.positions.temeKm(state * this.span.stateS);
      this.cachedStates[entry] = state;
    }
    return this.cached[entry];
  }

  usable(a: number, b: number, state: number): boolean {
    return this.lifetime(a, b, state, 1) === 1;
  }

  /** For how many states in a row, from `state` on and up to `most`, the link is usable. */
  lifetime(first: number, second: number, state: number, most: number): number {
    const { outages, terminals } = this;
    const seen = this.sightLifetime(
      first,
      second,
      state,
      outages ? outages.lifetime(first, second, state, most) : most,
    );
    if (!terminals.limited) return seen;
    return terminals.lifetime(second, first, state, terminals.lifetime(first, second, state, seen));
  }

  private sightLifetime(first: number, second: number, state: number, most: number): number {
    const a = Math.min(first, second);
    const b = Math.max(first, second);
    const { stateS } = this.span;
    let startSlackKm = this.slackKm(this.boundaryKm(state), a, b);
    if (!(startSlackKm >= 0)) return 0;
    for (let lasted = 0; lasted < most; lasted++) {
      const endSlackKm = this.slackKm(this.boundaryKm(state + lasted + 1), a, b);
      if (!(endSlackKm >= 0)) return lasted;
      if (!this.holds(a, b, (state + lasted) * stateS, stateS, startSlackKm, endSlackKm)) return lasted;
      startSlackKm = endSlackKm;
    }
    return most;
  }

  /** Names the limit that the link breaks worst in the state, or null where it is usable. */
  whyUnusable(a: number, b: number, state: number): string | null {
    return (
      this.outages?.why(a, b, state) ??
      this.whyUnseen(a, b, state) ??
      this.terminals.why(a, b, state) ??
      this.terminals.why(b, a, state)
    );
  }

  private whyUnseen(a: number, b: number, state: number): string | null {
    if (this.sightLifetime(a, b, state, 1) === 1) return null;
    const steps = this.rules.visibility === "endpoints" ? 1 : 600;
    const times = Array.from({ length: steps + 1 }, (_, step) => (state + step / steps) * this.span.stateS);
    const slacks = times.map((timeS) => this.slackAtKm(a, b, timeS));
    const lost = slacks.findIndex(Number.isNaN);
    if (lost >= 0) return `one of them has no position at ${Math.round(times[lost])} s`;
    const timeS = times[slacks.indexOf(Math.min(...slacks))];
    this.slackAtKm(a, b, timeS);
    const apartKm = distanceKm(this.pairKm, 0, 1);
    const lowestKm = lowestRadiusKm(this.pairKm, 0, 1);
    const when = `at ${Math.round(timeS)} s`;
    if (this.rangeKm - apartKm < lowestKm - this.grazingRadiusKm) {
      return `they are ${apartKm.toFixed(1)} km apart ${when}, and max_range_km is ${this.rangeKm}`;
    }
    const altitudeKm = lowestKm - EARTH_RADIUS_KM;
    const dip = altitudeKm < 0 ? "passes through the Earth" : `dips to ${altitudeKm.toFixed(1)} km`;
    return `the line between them ${dip} ${when}, and grazing_altitude_km is ${this.rules.grazingAltitudeKm}`;
  }

  private slackKm(positionsKm: Float64Array, a: number, b: number): number {
    const heightKm = lowestRadiusKm(positionsKm, a, b) - this.grazingRadiusKm;
    return this.rangeKm === Infinity ? heightKm : Math.min(heightKm, this.rangeKm - distanceKm(positionsKm, a, b));
  }

  private slackAtKm(a: number, b: number, timeS: number): number {
    this.positions.propagate(a, timeS, this.pairKm, 0);
    this.positions.propagate(b, timeS, this.pairKm, 3);
    return this.slackKm(this.pairKm, 0, 1);
  }

  /** Proves an interval from the slack at its ends, halving it until the bound decides. */
  private holds(a: number, b: number, fromS: number, lengthS: number, fromKm: number, toKm: number): boolean {
    if (Math.min(fromKm, toKm) >= (CURVATURE_KM_S2 * lengthS * lengthS) / 8) return true;
    if (this.rules.visibility === "endpoints") return true;
    if (lengthS <= SHORTEST_INTERVAL_S) return false;
    const halfS = lengthS / 2;
    const middleKm = this.slackAtKm(a, b, fromS + halfS);
    return (
      middleKm >= 0 &&
      this.holds(a, b, fromS, halfS, fromKm, middleKm) &&
      this.holds(a, b, fromS + halfS, halfS, middleKm, toKm)
    );
  }
}
