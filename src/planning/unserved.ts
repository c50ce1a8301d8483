import { type ByWiring, byWiring, WIRINGS } from "../metrics/measure.js";
import type { Site } from "../model/demand.js";
import type { Gap, Gaps } from "../model/summary.js";
import type { Unserved } from "../routing/totals.js";

/** Gathers, state by state, the sites that lack service. */
export class GapTally {
  private readonly found = { uncovered: new Map<string, Gap>(), ...byWiring(() => new Map<string, Gap>()) };

  constructor(private readonly sites: Site[]) {}

  add(state: number, unserved?: ByWiring<Unserved>): void {
    if (!unserved) return;
    for (const site of unserved.plan.uncovered) this.note(this.found.uncovered, [site], state);
    for (const wiring of WIRINGS) {
      const pairs = unserved[wiring].unjoined;
      for (let at = 0; at < pairs.length; at += 2) this.note(this.found[wiring], pairs.slice(at, at + 2), state);
    }
  }

  gaps(): Gaps {
    return {
      uncovered: [...this.found.uncovered.values()],
      unjoined: byWiring((one) => [...this.found[one].values()]),
    };
  }

  private note(gaps: Map<string, Gap>, sites: number[], state: number): void {
    const gap = gaps.get(`${sites}`) ?? { sites: sites.map((site) => this.sites[site].name), states: [] };
    gap.states.push(state);
    gaps.set(`${sites}`, gap);
  }
}
