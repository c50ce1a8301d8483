import { linkKey } from "../../../links/link-list.js";
import type { LinkRate } from "../../../routing/capacity.js";
import { linkRateOf } from "../../../routing/capacity.js";
import type { Access } from "../../../routing/gateways/access.js";
import { CUT } from "../../../tuning/cut.js";
import type { Horizon } from "../../core/horizon.js";
import type { StateProblem } from "../../core/state-problem.js";

/** The supply and the links' rates at one moment of the horizon. */
export interface Outlook {
  /** The weights add up to 1. */
  weight: number;
  positionsEcefKm: Float64Array;
  access: Access;
  rateOf: LinkRate;
}

/** One for each moment, soonest first. */
export function outlooksOf({ horizon, commoditiesIn }: StateProblem): Outlook[] {
  return horizon.moments.map(({ state, aheadS, weight }) => {
    const commodities = commoditiesIn(state);
    if (commodities.form !== "supply") throw new RangeError("Only a supply has a smallest cut.");
    const { snapshot, access } = commodities;
    const capacityOf = linkRateOf(snapshot);
    const growth = 1 + CUT.rateGrowthPerS * aheadS;
    const rateOf: LinkRate = (a, b) => growth * Math.min(access.offeredGbps, capacityOf(a, b));
    return { weight, positionsEcefKm: snapshot.positionsEcefKm, access, rateOf };
  });
}

/** A function that gives a link's rate in each outlook that it lasts until. */
export function linkRatesOf(horizon: Horizon, outlooks: Outlook[]): (a: number, b: number) => number[] {
  const known = new Map<number, number[]>();
  return (a, b) => {
    let rates = known.get(linkKey(a, b));
    if (!rates) {
      rates = outlooks.slice(0, horizon.momentsLasted(a, b)).map(({ rateOf }) => rateOf(a, b));
      known.set(linkKey(a, b), rates);
    }
    return rates;
  };
}
