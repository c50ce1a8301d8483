// How a traffic is drawn and spoken of.

import type { Metrics } from "../metrics/measure.js";
import type { DemandMap, SatelliteDemand, Site } from "../model/demand.js";

export type Entries = [term: string, text: string][];

export interface Description {
  words: TrafficWords;
  headline: HeadlineWording;
  /** What is shaded on the ground; null for nothing. */
  map: DemandMap | null;
}

/** What the page says. Plain data. */
export interface TrafficWords {
  /** What one of the places on the page is called. */
  place: string;
  /** In the legend: a place, one that is cut off, and the load of a link. */
  placeKey: string;
  cutOffKey: string;
  loadKey: string;
  /** The unit of a load, where it has one. */
  loadUnit?: string;
  /** The two ends of the map's scale, where its levels mean nothing as numbers. */
  mapScale?: [low: string, high: string];
  /** For "What was planned", and for "Terms". */
  settings: Entries;
  terms: Entries;
}

/** The traffic's leading measures, and the sentences about them. */
export interface HeadlineWording {
  /** By a measure's key, the words before and after its amount. */
  clauses: Record<string, [start: string, noun: string]>;
  /** For a plan that has nothing to be set against. */
  alone(summary: Metrics): string;
  /** Comes before the first comparison. */
  opening(summary: Metrics): string;
}

export const MEAN_DELAY_CLAUSE: [string, string] = ["the average route takes", "time"];

/** How many of the largest urban areas a page offers for routes, where the plan has no sites of its own. */
export const STAND_IN_CITIES = 100;

/** Completes "the" or "The". */
export function levelsText({ distance }: SatelliteDemand): string {
  const divisor = distance === "route" ? "the length of their route" : "the ground distance between them";
  return `levels under two satellites, multiplied, over ${divisor}`;
}

/** Completes "Each". */
export function reachText(minElevationDeg: number, sites: Site[] = []): string {
  const own = sites.some((site) => site.minElevationDeg !== undefined) ? " (or at its own minimum elevation)" : "";
  return `reaches any satellite at ${minElevationDeg}° or more${own}, with no limit on traffic, and relays nothing`;
}
