import { clamp } from "../../../metrics/summarise.js";
import { CUT } from "../../../tuning/cut.js";
import type { Outlook } from "./outlooks.js";

const RAMP = CUT.feederRamp;
/** At this price a gateway sends next to nothing. */
const MAX_GATEWAY_PRICE = 1 + 4 * RAMP;

/**
 * What users and gateways add to a `RelaxedCut`. A gateway that is asked for more than its rate raises a price of its
 * own, so that it feeds the satellites that need it most. Arrays are by `satellite × outlooks + outlook`.
 */
export class GroundTerms {
  private readonly askedGbps: Float64Array;
  /** 0 where no gateway is in view. */
  private readonly feederGbps: Float64Array;
  /** About the price of the cheapest gateway in view. */
  private readonly feederPrices: Float64Array;
  private readonly gatewayPrices: Float64Array[];

  constructor(
    private readonly outlooks: Outlook[],
    private readonly satellites: number,
  ) {
    const count = outlooks.length;
    this.askedGbps = new Float64Array(satellites * count);
    this.feederGbps = this.askedGbps.slice();
    this.feederPrices = this.askedGbps.slice();
    this.gatewayPrices = outlooks.map(({ access }) => new Float64Array(access.gateways.length));
    outlooks.forEach(({ access }, outlook) => {
      for (const [satellite, gbps] of access.askedGbps.entries()) this.askedGbps[satellite * count + outlook] = gbps;
      for (const { feederLinks } of access.gateways.filter(({ rateGbps }) => rateGbps > 0)) {
        for (const { satellite } of feederLinks) this.feederGbps[satellite * count + outlook] = access.feederLinkGbps;
      }
    });
  }

  /** What a satellite's users ask, less what it takes from gateways at this price. */
  shortfallGbps(at: number, price: number): number {
    return this.askedGbps[at] - this.takenGbps(at, price);
  }

  /** The fastest that the shortfall can fall as the price rises. */
  slope(at: number): number {
    return this.feederPrices[at] > 0 ? this.feederGbps[at] / RAMP : 0;
  }

  /** A satellite's part of the cut, up to a constant: the integral of its shortfall, negated. */
  cutGbps(at: number, price: number): number {
    const open = Math.max(0, price - this.feederPrices[at] + RAMP);
    const taken = open > RAMP ? open - RAMP / 2 : (open * open) / (2 * RAMP);
    return this.feederGbps[at] * taken - this.askedGbps[at] * price;
  }

  /** Moves each gateway's price toward that at which it sends its rate. Satellites prefer the cheaper gateways. */
  priceGateways(prices: Float64Array): void {
    const count = this.outlooks.length;
    const totals = new Float64Array(this.satellites);
    this.outlooks.forEach(({ access: { gateways } }, outlook) => {
      const own = this.gatewayPrices[outlook];
      const shares = own.map((price, gateway) => (gateways[gateway].rateGbps > 0 ? Math.exp(-price / RAMP) : 0));
      totals.fill(0);
      gateways.forEach(({ feederLinks }, gateway) => {
        for (const { satellite } of feederLinks) totals[satellite] += shares[gateway];
      });
      totals.forEach((total, satellite) => {
        if (total > 0) this.feederPrices[satellite * count + outlook] = total < 1 ? -RAMP * Math.log(total) : 0;
      });
      gateways.forEach(({ rateGbps, feederLinks }, gateway) => {
        if (rateGbps === 0) return;
        let sentGbps = 0;
        for (const { satellite } of feederLinks) {
          const at = satellite * count + outlook;
          sentGbps += (this.takenGbps(at, prices[at]) * shares[gateway]) / totals[satellite];
        }
        const step = (RAMP / 2) * clamp(Math.log(sentGbps / rateGbps), -1, 1);
        own[gateway] = clamp(own[gateway] + step, 0, MAX_GATEWAY_PRICE);
      });
    });
  }

  private takenGbps(at: number, price: number): number {
    return this.feederGbps[at] && this.feederGbps[at] * clamp(1 + (price - this.feederPrices[at]) / RAMP, 0, 1);
  }
}
