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
}

/** Who talks to whom on the ground. Plain data. */
export interface SiteDemand {
  sites: Site[];
  /** The demand between sites a and b, at a × sites + b and at b × sites + a. Half goes each way. The diagonal is 0. */
  traffic: Float64Array;
  minElevationDeg: number;
}

export interface DemandModel {
  grid: DemandMap;
  distance: DemandDistance;
  /** Where given, the plan is made for this. The map then serves only the measures between satellites. */
  ground?: SiteDemand;
}
