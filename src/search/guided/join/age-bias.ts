import type { LinkGeometry } from "../../../links/geometry.js";
import { linkKey } from "../../../links/link-list.js";

/** A link that has been usable for this many states leaves a join time enough to add it. */
const AMPLE_STATES = 8;
const YOUTH_COST = 0.5;

/**
 * What a link of a join's target costs for having only just become usable by `state`, so that the join must add it
 * late. One that is not usable in the state before must be added in the last change, and costs `lastChangeCost` more.
 */
export function ageBias(geometry: LinkGeometry, state: number, lastChangeCost = 0): (a: number, b: number) => number {
  const known = new Map<number, number>();
  const most = Math.min(state, AMPLE_STATES);
  return (a, b) => {
    let age = known.get(linkKey(a, b));
    if (age === undefined) {
      for (age = 0; age < most && geometry.usable(a, b, state - 1 - age); ) age++;
      known.set(linkKey(a, b), age);
    }
    return YOUTH_COST * (1 - age / most) + (age === 0 ? lastChangeCost : 0);
  };
}
