import type { During, LinkRules, Outage } from "../model/rules.js";

export function covers({ firstState, lastState }: During, state: number): boolean {
  return firstState <= state && state <= lastState;
}

/** The satellites that are out in all of a run of states: they have no links and no demand, and need no path. */
export function satellitesOut({ outages = [] }: Pick<LinkRules, "outages">, state: number, states = 1): Set<number> {
  let whole = outages.filter(({ kind }) => kind === "satellite");
  let out = new Set<number>();
  for (let each = state; each < state + states && whole.length > 0; each++) {
    out = new Set(whole.filter((outage) => covers(outage, each)).map(({ satellite }) => satellite));
    whole = whole.filter(({ satellite }) => out.has(satellite));
  }
  return out;
}

/** The satellites that cannot keep a link on entering a state, being out in it or in the one before. */
export function satellitesOutAtChange(rules: LinkRules, state: number): Set<number> {
  return new Set([...satellitesOut(rules, state - 1), ...satellitesOut(rules, state)]);
}

const NONE: Outage[] = [];

/** A scenario's outages, looked up by satellite. */
export class Outages {
  private readonly bySatellite = new Map<number, Outage[]>();

  constructor(outages: Outage[]) {
    for (const outage of outages) this.bySatellite.set(outage.satellite, [...this.of(outage.satellite), outage]);
  }

  /** For how many states in a row, from `state` on and up to `most`, neither the link nor an end of it is out. */
  lifetime(a: number, b: number, state: number, most: number): number {
    return Math.min(this.endLifetime(a, b, state, most), this.endLifetime(b, a, state, most));
  }

  why(a: number, b: number, state: number): string | null {
    const outage = [...this.stopping(a, b), ...this.stopping(b, a)].find((each) => covers(each, state));
    if (!outage) return null;
    return `${outage.kind === "link" ? "the link" : `satellite ${outage.satellite}`} is out ${spell(outage)}`;
  }

  /** One bit for each terminal of the satellite that is out on its own. */
  terminalsOut(satellite: number, state: number): number {
    let mask = 0;
    for (const outage of this.of(satellite)) {
      if (outage.kind === "terminal" && covers(outage, state)) mask |= 1 << outage.terminal;
    }
    return mask;
  }

  private of(satellite: number): Outage[] {
    return this.bySatellite.get(satellite) ?? NONE;
  }

  private stopping(satellite: number, other: number): Outage[] {
    const own = this.of(satellite);
    if (own === NONE) return NONE;
    return own.filter((outage) => outage.kind === "satellite" || (outage.kind === "link" && outage.other === other));
  }

  private endLifetime(satellite: number, other: number, state: number, most: number): number {
    let lasts = most;
    for (const { firstState, lastState } of this.stopping(satellite, other)) {
      if (lastState >= state) lasts = Math.min(lasts, Math.max(0, firstState - state));
    }
    return lasts;
  }
}

function spell({ firstState, lastState }: During): string {
  if (lastState === Infinity) return `from state ${firstState} on`;
  return firstState === lastState ? `in state ${firstState}` : `in states ${firstState} to ${lastState}`;
}
