import { covers } from "../../links/outages.js";
import type { Gateway, GatewayDemand } from "../../model/demand.js";
import { type GroundLink, siteSnapshotOf } from "../sites/snapshot.js";
import type { Snapshot } from "../snapshot.js";
import { userSharesOf } from "./user-shares.js";

/** The ground's side of a state, which no link between satellites changes. Plain data. */
export interface Access {
  /** What all users ask for together. */
  offeredGbps: number;
  /** By satellite, what its users ask of it, as far as its user link goes. */
  askedGbps: Float64Array;
  /** By satellite, the mean range of its users, weighted by demand, in whole metres. */
  userRangesM: Float64Array;
  /** By satellite, its users' share of all that is offered, before its user link limits that. */
  offeredShares: Float64Array;
  /** The demand of the users that see no satellite, as a share of all and as a rate. */
  unseenShare: number;
  unseenGbps: number;
  /** In the scenario's order. One that is out has a rate of 0. */
  gateways: { rateGbps: number; feederLinks: GroundLink[] }[];
  feederLinkGbps: number;
}

/** The satellites in service that a gateway sees. */
export function feederLinksOf(snapshot: Snapshot, gateway: Gateway): GroundLink[] {
  const demand = { sites: [{ ...gateway, weight: 0 }], traffic: new Float64Array(1) };
  return siteSnapshotOf(snapshot, { ...demand, minElevationDeg: gateway.minElevationDeg }).groundLinks[0];
}

export function accessOf(snapshot: Snapshot, delivery: GatewayDemand, state: number): Access {
  const { offeredGbps, userLinkGbps, feederLinkGbps } = delivery;
  const { shares, sharesKm, unseen } = userSharesOf(snapshot, delivery);
  return {
    offeredGbps,
    askedGbps: shares.map((share) => Math.min(userLinkGbps, share * offeredGbps)),
    userRangesM: shares.map((share, satellite) => Math.round((1000 * sharesKm[satellite]) / share) || 0),
    offeredShares: shares,
    unseenShare: unseen,
    unseenGbps: unseen * offeredGbps,
    gateways: delivery.gateways.map((gateway) => ({
      rateGbps: gateway.outages.some((outage) => covers(outage, state)) ? 0 : gateway.rateGbps,
      feederLinks: feederLinksOf(snapshot, gateway),
    })),
    feederLinkGbps,
  };
}

export const totalAskedGbps = ({ askedGbps }: Access): number => askedGbps.reduce((sum, gbps) => sum + gbps, 0);
