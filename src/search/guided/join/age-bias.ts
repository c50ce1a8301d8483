import type { Candidates } from "../../../links/candidates.js";
import { linkKey } from "../../../links/link-list.js";

/** A link that has been usable for this many states leaves a join time enough to add it. */
const AMPLE_STATES = 8;
const YOUTH_COST = 0.5;

/** What a link costs in a segment's first state for having only just come into view, so that a join must add it late. */
export function ageBias({ geometry, state }: Candidates): (a: number, b: number) => number {
  const known = new Map<number, number>();
  const most = Math.min(state, AMPLE_STATES);
  return (a, b) => {
    let age = known.get(linkKey(a, b));
    if (age === undefined) {
      for (age = 0; age < most && geometry.usable(a, b, state - 1 - age); ) age++;
      known.set(linkKey(a, b), age);
    }
    return YOUTH_COST * (1 - age / most);
  };
}
