import type { Pointing, TerminalGroup } from "../../model/terminal-group.js";
import { angleDeg, DEGREES_PER_RADIAN, type Vector } from "../../orbits/vector.js";
import { type LineOfSight, type MaxRates, maxRatesBetween } from "./line-of-sight.js";

/** A bound on one measure of a line of sight. */
export interface Limit {
  /** As the scenario spells it. */
  key: string;
  bound: number;
  isMinimum: boolean;
  measure(sight: LineOfSight): number;
  pace: keyof MaxRates;
  /** The measure's value in words, said of the observer. */
  say(value: string, target: number): string;
  /** The one terminal that it binds; absent where it binds all. */
  terminal?: number;
  crossPlaneOnly?: boolean;
}

type Stated = Omit<Limit, "bound"> & { bound: number | null };

function coneLimit({ azimuthDeg, elevationDeg, halfAngleDeg }: Pointing, terminal: number): Stated {
  const azimuthRad = azimuthDeg / DEGREES_PER_RADIAN;
  const elevationRad = elevationDeg / DEGREES_PER_RADIAN;
  const level = Math.cos(elevationRad);
  const axis: Vector = [level * Math.cos(azimuthRad), level * Math.sin(azimuthRad), Math.sin(elevationRad)];
  return {
    key: "half_angle_deg",
    bound: halfAngleDeg < 180 ? halfAngleDeg : null,
    isMinimum: false,
    measure: ({ direction }) => angleDeg(direction, axis),
    pace: "turnDegS",
    say: (value, target) => `sees ${target} at ${value}° from the axis of terminal ${terminal}`,
    terminal,
  };
}

export function limitsOf(group: TerminalGroup): Limit[] {
  const range = {
    measure: ({ rangeKm }: LineOfSight) => rangeKm,
    pace: "rangeKmS",
    say: (value: string, target: number) => `is ${value} km from ${target}`,
  } as const;
  const stated: Stated[] = [
    { key: "min_range_km", bound: group.minRangeKm || null, isMinimum: true, ...range },
    { key: "max_range_km", bound: group.maxRangeKm, isMinimum: false, ...range },
    {
      key: "cross_plane_latitude_deg",
      bound: group.crossPlaneLatitudeDeg === 90 ? null : group.crossPlaneLatitudeDeg,
      isMinimum: false,
      measure: ({ latitudeDeg }) => Math.abs(latitudeDeg),
      pace: "latitudeDegS",
      say: (value) => `is ${value}° from the equator`,
      crossPlaneOnly: true,
    },
    {
      key: "sun_exclusion_deg",
      bound: group.sunExclusionDeg || null,
      isMinimum: true,
      measure: ({ fromSunDeg }) => fromSunDeg,
      pace: "turnDegS",
      say: (value, target) => `sees ${target} at ${value}° from the Sun`,
    },
    {
      key: "max_tracking_deg_s",
      bound: group.maxTrackingDegS,
      isMinimum: false,
      measure: ({ trackingDegS }) => trackingDegS,
      pace: "trackingDegS2",
      say: (value, target) => `must track ${target} at ${value}°/s`,
    },
    ...(group.pointing ?? []).map(coneLimit),
  ];
  return stated.filter((limit): limit is Limit => limit.bound !== null);
}

/** Negative where the limit is broken, and NaN where two satellites meet. */
export function slackOf({ bound, isMinimum, measure }: Limit, sight: LineOfSight): number {
  return isMinimum ? measure(sight) - bound : bound - measure(sight);
}

/** An interval this short that is still in doubt counts as breaking the limit. */
const SHORTEST_INTERVAL_S = 0.25;

/** Proves a limit for every moment between two lines of sight, halving the interval until the fastest change cannot break it. */
export function holdsBetween(
  limit: Limit,
  from: LineOfSight,
  to: LineOfSight,
  sightAt: (timeS: number) => LineOfSight,
): boolean {
  const fromSlack = slackOf(limit, from);
  const toSlack = slackOf(limit, to);
  if (!(fromSlack >= 0 && toSlack >= 0)) return false;
  const lengthS = to.timeS - from.timeS;
  if (fromSlack + toSlack >= maxRatesBetween(from, to)[limit.pace] * lengthS) return true;
  if (lengthS <= SHORTEST_INTERVAL_S) return false;
  const middle = sightAt(from.timeS + lengthS / 2);
  return holdsBetween(limit, from, middle, sightAt) && holdsBetween(limit, middle, to, sightAt);
}
