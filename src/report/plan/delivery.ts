// The users, the gateways and a state's flow, as the page draws them.
import { largest } from "../../metrics/summarise.js";
import type { DeliveryDemand, DemandMap, Users } from "../../model/demand.js";
import type { Measurement } from "../../traffic/traffic.js";
import type { FrameFlow, ReportSites } from "./data.js";

const CELL_DEG = 2;
/** Users differ by orders of magnitude from cell to cell, so a level is a third of a power of ten. */
const LEVELS = 9;

export function usersMap({ latitudesDeg, longitudesDeg, weights }: Users): DemandMap {
  const rows = 180 / CELL_DEG;
  const columns = 360 / CELL_DEG;
  const sums = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (const [user, weight] of weights.entries()) {
    const row = Math.min(rows - 1, Math.floor((90 - latitudesDeg[user]) / CELL_DEG));
    sums[row][Math.floor((longitudesDeg[user] + 180) / CELL_DEG) % columns] += weight;
  }
  const most = largest(sums.map(largest));
  return sums.map((row) => row.map((sum) => Math.max(0, LEVELS + Math.ceil(3 * Math.log10(sum / most)))));
}

export function gatewaySites({ gateways, minElevationDeg }: DeliveryDemand): ReportSites {
  const most = largest(gateways.map(({ rateGbps }) => rateGbps));
  const list = gateways.map(({ outages, rateGbps, minElevationDeg: ownDeg, ...place }) => ({
    ...place,
    weight: rateGbps / most,
    ...(ownDeg !== minElevationDeg && { minElevationDeg: ownDeg }),
  }));
  return { own: true, list, minElevationDeg };
}

const short = (gbps: number): number => Number(gbps.toPrecision(3));
/** Less than this share of the most that a satellite lacks or a gateway sends is the flow's rounding. */
const NEGLIGIBLE = 1e-6;

export function frameFlowOf({ utilisations, unmetGbps, gatewayGbps }: NonNullable<Measurement["flow"]>): FrameFlow {
  const leastGbps = NEGLIGIBLE * Math.max(largest(unmetGbps), largest(gatewayGbps));
  const lacking = [...unmetGbps.entries()].filter(([, gbps]) => gbps > leastGbps);
  return {
    fullLinks: [...utilisations.keys()].filter((link) => utilisations[link] === 1),
    unmetGbps: Object.fromEntries(lacking.map(([satellite, gbps]) => [satellite, short(gbps)])),
    gatewayGbps: Array.from(gatewayGbps, short),
  };
}
