/** Where a satellite sits in its constellation. Planes count from 0 within a shell, slots within a plane. */
export interface Place {
  shell: number;
  /** Planes are numbered eastward by ascending node; in a star shell, from one side of the seam to the other. */
  plane: number;
  /** Slots are numbered in the direction of flight, without gaps. */
  slot: number;
}

export interface Satellite {
  /** The catalogue number, or the index in a Walker design. */
  id: string;
  name: string;
  /** Null for a satellite in no plane. */
  place: Place | null;
}

/** A delta shell's planes go all the way round; a star shell's cover half, leaving a seam. */
export type Pattern = "delta" | "star";

/** A shell of a design, or one found in element sets. */
export interface Shell {
  pattern: Pattern;
  planes: number;
  inclinationDeg: number;
  altitudeKm: number;
}

export interface WalkerShell extends Shell {
  perPlane: number;
  phasing: number;
  /** The arc that the planes share evenly, where it is not the pattern's 360° or 180°. */
  nodeArcDeg?: number;
  /** The right ascension of plane 0's ascending node at the start, where it is not 0°. */
  firstNodeDeg?: number;
  /** Whether the orbits drift as the Earth's oblateness makes them. */
  j2?: boolean;
}

/** SGP4 mean elements. */
export interface MeanElements {
  epochMs: number;
  meanMotionRevPerDay: number;
  eccentricity: number;
  inclinationDeg: number;
  ascendingNodeDeg: number;
  argumentOfPerigeeDeg: number;
  meanAnomalyDeg: number;
  bstarPerEarthRadius: number;
}

/** Samples of one satellite's ephemeris that cover the plan, at rising times. */
export interface Track {
  timesS: number[];
  /** An x, y, z triple for each time. */
  positionsTemeKm: number[];
}

/** What the satellites' motion is computed from. Element sets and tracks are in satellite order. */
export type Orbits =
  | { kind: "walker"; shells: WalkerShell[] }
  | { kind: "elements"; sets: MeanElements[] }
  | { kind: "ephemeris"; tracks: Track[] };

/** Plain data, so that it can be sent to a thread or stored. A satellite's index is its position in `satellites`. */
export interface Constellation {
  /** Unix time of the plan's start; every `timeS` counts from here. */
  startMs: number;
  satellites: Satellite[];
  shells: Shell[];
  orbits: Orbits;
}

/** Writes one satellite's TEME position into `outKm[at .. at + 2]`: NaN where it has none, as after decay. */
export type Propagator = (index: number, timeS: number, outKm: Float64Array, at: number) => void;
