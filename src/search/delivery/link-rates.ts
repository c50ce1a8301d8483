import type { Candidates } from "../../links/candidates.js";
import { linkKey } from "../../links/link-list.js";
import type { Outlook } from "./outlooks.js";

/** A function that gives a link's rate in each outlook that it lasts until, soonest first. */
export function linkRatesOf({ geometry, state }: Candidates, outlooks: Outlook[]): (a: number, b: number) => number[] {
  const known = new Map<number, number[]>();
  const horizon = outlooks[outlooks.length - 1].lifetime;
  return (a, b) => {
    let rates = known.get(linkKey(a, b));
    if (!rates) {
      const lasts = geometry.lifetime(a, b, state, horizon);
      rates = outlooks.filter(({ lifetime }) => lifetime <= lasts).map(({ rateOf }) => rateOf(a, b));
      known.set(linkKey(a, b), rates);
    }
    return rates;
  };
}
