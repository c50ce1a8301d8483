import type { LinkRules, Span } from "../../model/rules.js";
import type { Constellation, Propagator } from "../../orbits/constellation.js";
import { Outages } from "../outages.js";
import { holdsBetween, type Limit, limitsOf, slackOf } from "./limits.js";
import { type LineOfSight, LinesOfSight } from "./line-of-sight.js";
import { allOf, terminalsIn } from "./matching.js";

const MAX_MASKS_KEPT = 2_000_000;
/** Moments of a state that are searched for the one to name in a message. */
const MESSAGE_STEPS = 128;

/** Which terminals of a satellite can follow another throughout a state. It knows nothing of the Earth between them. */
export class Terminals {
  /** False where every terminal can serve every link at all times. */
  readonly limited: boolean;
  /** By satellite. */
  private readonly counts: Uint8Array;
  private readonly limits: (Limit[] | undefined)[] = [];
  private readonly outages: Outages;
  private readonly sights: LinesOfSight;
  /** By state, then by observer and target. */
  private readonly masks = new Map<number, Map<number, number>>();
  private masksKept = 0;

  constructor(
    private readonly constellation: Constellation,
    private readonly span: Span,
    { terminals, groups = [], outages = [] }: LinkRules,
    propagate: Propagator,
  ) {
    this.limited = groups.length > 0 || outages.some(({ kind }) => kind === "terminal");
    this.counts = new Uint8Array(constellation.satellites.length).fill(terminals);
    for (const group of groups) {
      const limits = limitsOf(group);
      for (const satellite of group.satellites) {
        this.counts[satellite] = group.count;
        this.limits[satellite] = limits;
      }
    }
    this.outages = new Outages(outages);
    this.sights = new LinesOfSight(propagate, constellation.startMs);
  }

  count(satellite: number): number {
    return this.counts[satellite];
  }

  /** The mask of the terminals that are not out. */
  inService(satellite: number, state: number): number {
    return allOf(this.counts[satellite]) & ~this.outages.terminalsOut(satellite, state);
  }

  /** By satellite, how many terminals are in service in all of a run of states. */
  countsInService(state: number, states: number): Uint8Array {
    if (!this.limited) return this.counts.slice();
    return this.counts.map((count, satellite) => {
      let mask = allOf(count);
      for (let each = state; each < state + states; each++) mask &= this.inService(satellite, each);
      return terminalsIn(mask).length;
    });
  }

  mask(observer: number, target: number, state: number): number {
    const inService = this.inService(observer, state);
    if (!this.limits[observer]?.length) return inService;
    if (this.masksKept > MAX_MASKS_KEPT) {
      this.masks.clear();
      this.masksKept = 0;
    }
    const known = this.masks.get(state) ?? new Map<number, number>();
    const key = observer * this.counts.length + target;
    let mask = known.get(key);
    if (mask === undefined) {
      mask = inService;
      for (const { terminal } of this.broken(observer, target, state)) {
        mask &= terminal === undefined ? 0 : ~(1 << terminal);
        if (mask === 0) break;
      }
      this.masks.set(state, known.set(key, mask));
      this.masksKept++;
    }
    return mask;
  }

  /** For how many states in a row, from `state` on and up to `most`, one of these terminals can follow the target. */
  lifetime(
    observer: number,
    target: number,
    state: number,
    most: number,
    among = allOf(this.counts[observer]),
  ): number {
    let able = among;
    for (let lasted = 0; lasted < most; lasted++) {
      able &= this.mask(observer, target, state + lasted);
      if (able === 0) return lasted;
    }
    return most;
  }

  /** Names the limit that keeps all of these terminals from the target, or null where one can follow it. */
  why(observer: number, target: number, state: number, among = allOf(this.counts[observer])): string | null {
    if (this.mask(observer, target, state) & among) return null;
    const able = among & this.inService(observer, state);
    const out = terminalsIn(among & ~able).map((terminal) => `terminal ${terminal} of satellite ${observer} is out`);
    if (able === 0) return out.join(", and ");
    const broken = [...this.broken(observer, target, state)];
    const shared = broken.find(({ terminal }) => terminal === undefined);
    const [nearest] = (shared ? [shared] : broken.filter(({ terminal = 0 }) => able & (1 << terminal)))
      .map((limit) => this.worst(limit, observer, target, state))
      .sort((x, y) => y.slack - x.slack);
    return [...(shared ? [] : out), nearest.text].join(", and ");
  }

  private *broken(observer: number, target: number, state: number): Generator<Limit> {
    const sightAt = (timeS: number): LineOfSight => this.sights.at(observer, target, timeS);
    const from = sightAt(state * this.span.stateS);
    const to = sightAt((state + 1) * this.span.stateS);
    const own = this.constellation.satellites[observer].place;
    const other = this.constellation.satellites[target].place;
    const inPlane = own !== null && own.shell === other?.shell && own.plane === other.plane;
    for (const limit of this.limits[observer] ?? []) {
      if (!(limit.crossPlaneOnly && inPlane) && !holdsBetween(limit, from, to, sightAt)) yield limit;
    }
  }

  private worst(limit: Limit, observer: number, target: number, state: number): { slack: number; text: string } {
    const [sight] = Array.from({ length: MESSAGE_STEPS + 1 }, (_, step) =>
      this.sights.at(observer, target, (state + step / MESSAGE_STEPS) * this.span.stateS),
    ).sort((x, y) => (slackOf(limit, x) || 0) - (slackOf(limit, y) || 0));
    const slack = slackOf(limit, sight);
    const when = `at ${Math.round(sight.timeS)} s`;
    if (Number.isNaN(slack)) return { slack: 0, text: `they meet ${when}, so no terminal can point` };
    const what = limit.say(String(Number(limit.measure(sight).toPrecision(4))), target);
    const verdict = slack < 0 ? `and ${limit.key} is ${limit.bound}` : `too near its ${limit.key} of ${limit.bound}`;
    return { slack, text: `satellite ${observer} ${what} ${when}, ${verdict}` };
  }
}
