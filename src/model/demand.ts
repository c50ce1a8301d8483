import type { During } from "./rules.js";

/** Demand levels in rows from 90° N southward, each row from 180° W eastward. Levels are finite and not negative. */
export type DemandMap = number[][];

/** What a pair's demand is divided by: the ground distance between the two, or the length of their route. */
export const DISTANCES = ["great-circle", "route"] as const;
export type DemandDistance = (typeof DISTANCES)[number];

/** A place on the ground that sends and receives traffic, and relays none. */
export interface Site {
  /** No two sites of a list share one. */
  name: string;
  latitudeDeg: number;
  longitudeDeg: number;
  altitudeM: number;
  /** Its pull in the gravity model. */
  weight: number;
  /** In place of the one that the other sites share. */
  minElevationDeg?: number;
}

/** Who talks to whom on the ground. Plain data. */
export interface SiteDemand {
  sites: Site[];
  /** The demand between sites a and b, at a × sites + b and at b × sites + a. Half goes each way. The diagonal is 0. */
  traffic: Float64Array;
  minElevationDeg: number;
}

/** Weighted places, by column, since a raster has up to a million. Weights are not negative, and not all 0. */
export interface Users {
  latitudesDeg: Float64Array;
  longitudesDeg: Float64Array;
  weights: Float64Array;
  /** Absent where all are at sea level. */
  altitudesM?: Float64Array;
}

/** A gateway as its list has it. */
export interface GatewayRow extends Omit<Site, "weight"> {
  rateGbps?: number;
}

/** A place where traffic enters the network. */
export interface Gateway extends GatewayRow {
  /** The most that it sends to all satellites. */
  rateGbps: number;
  minElevationDeg: number;
  /** When it sends nothing. */
  outages: During[];
}

/** Traffic from gateways to users. Plain data. Rates are above 0; those between satellites are `LinkRules.capacity`. */
export interface GatewayDemand {
  users: Users;
  /** What all users ask for together, shared by weight. */
  offeredGbps: number;
  /** For users. */
  minElevationDeg: number;
  gateways: Gateway[];
  /** The most that one satellite sends to its users. */
  userLinkGbps: number;
  /** The most that one satellite takes from all gateways. */
  feederLinkGbps: number;
  /** What `gateways` were made from: the whole list, and the rate of a row that has none. */
  listed?: { rows: GatewayRow[]; gatewayGbps: number };
}

/** Every plan is also measured between its satellites, since plans of any traffic can be compared by that. */
export interface SatelliteDemand {
  grid: DemandMap;
  distance: DemandDistance;
  /** For the plan's own places, and for any others that it is asked about later. */
  minElevationDeg: number;
}

/** What each kind of demand holds besides that between satellites. */
interface DemandByKind {
  satellites: SatelliteDemand;
  sites: SiteDemand;
  gateways: GatewayDemand;
}

export type DemandKind = keyof DemandByKind;

/**
 * What a plan is made for. Plain data. Only `trafficOf` and the formats of demand look at `kind`.
 * Everything else asks those.
 */
export type Demand<Kind extends DemandKind = DemandKind> = {
  [One in Kind]: { kind: One } & SatelliteDemand & DemandByKind[One];
}[Kind];
