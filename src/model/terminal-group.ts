/** A cone in the orbital frame. Azimuth runs from the direction of flight to the right, elevation up from level. */
export interface Pointing {
  azimuthDeg: number;
  elevationDeg: number;
  halfAngleDeg: number;
}

/** The terminals that some satellites carry. Null is no limit. */
export interface TerminalGroup {
  /** A satellite is in at most one group. */
  satellites: number[];
  /** At most the rules' `terminals`. */
  count: number;
  /** Each terminal's field of regard; null where all can point anywhere. */
  pointing: Pointing[] | null;
  minRangeKm: number | null;
  maxRangeKm: number | null;
  /** How fast the line of sight may turn in the orbital frame. */
  maxTrackingDegS: number | null;
  sunExclusionDeg: number | null;
  /** Nearer the poles than this, a satellite links only within its plane. */
  crossPlaneLatitudeDeg: number | null;
  rateGbps: number | null;
}
