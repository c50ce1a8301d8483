// Small networks with users and gateways, made in memory.
import fc from "fast-check";
import type { GatewayDemand } from "../../src/model/demand.js";
import { Random } from "../../src/model/random.js";
import type { Access } from "../../src/routing/gateways/access.js";
import { anyShape, networkOf, range } from "../support/problems.js";

/** Any links and any ground side. Half have whole rates, so that ties and degenerate pivots abound. */
export const anyDeliveryNetwork = fc.tuple(anyShape, fc.boolean()).map(([shape, whole]) => {
  const { snapshot, links, terminals } = networkOf(shape);
  const random = new Random(shape.seed, 1);
  const upTo = (most: number): number => (whole ? 1 + random.below(most) : 0.01 + most * random.fraction());
  const satellites = range(shape.satellites);
  const access: Access = {
    askedGbps: Float64Array.from(satellites, () => (random.chance(0.6) ? upTo(8) : 0)),
    userRangesM: Float64Array.from(satellites, () => 5e5 + random.below(3e6)),
    unseenGbps: 0,
    gateways: range(1 + random.below(6)).map(() => ({
      rateGbps: random.chance(0.1) ? 0 : upTo(40),
      feederLinks: satellites
        .filter(() => random.chance(0.12))
        .map((satellite) => ({ satellite, lengthM: 5e5 + random.below(1e6) })),
    })),
    feederLinkGbps: upTo(20),
  };
  snapshot.capacities = {
    gbpsPerLoad: 1,
    bySatelliteGbps: Float64Array.from(satellites, () => upTo(5)),
    byLinkGbps: new Map(),
    ...(!whole && { byRange: { fullRateKm: 6000, positionsEcefKm: snapshot.positionsEcefKm } }),
  };
  return { snapshot, links, terminals, access, random };
});

/** Users scattered over the whole Earth, and gateways in one half of it. */
export function deliveryOf(seed: number, users = 300, gateways = 6, more: Partial<GatewayDemand> = {}): GatewayDemand {
  const random = new Random(seed);
  const column = (from: number, to: number) =>
    Float64Array.from(range(users), () => from + (to - from) * random.fraction());
  return {
    users: { latitudesDeg: column(-60, 60), longitudesDeg: column(-180, 180), weights: column(0, 9) },
    offeredGbps: 2000,
    minElevationDeg: 10,
    gateways: range(gateways).map((at) => ({
      name: `Gateway ${at}`,
      latitudeDeg: 100 * random.fraction() - 50,
      longitudeDeg: 150 * random.fraction(),
      altitudeM: 0,
      rateGbps: 400,
      minElevationDeg: 10,
      outages: [],
    })),
    userLinkGbps: 60,
    feederLinkGbps: 100,
    ...more,
  };
}
