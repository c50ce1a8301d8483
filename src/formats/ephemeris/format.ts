import type { Frame } from "../../orbits/frames.js";
import type { Vector } from "../../orbits/vector.js";

/** A run of one satellite's positions, as a file gives them. Velocities are not needed, and not read. */
export interface Segment {
  name: string;
  /** Empty where the format has none. */
  objectId: string;
  /** The file, for messages. */
  source: string;
  frame: Frame;
  /** Whether the file has no epoch, so that its times count from the plan's start. */
  undated: boolean;
  /** What a TAI clock shows, counted as Unix time is, so that no leap second falls between two samples. */
  taiMs: number[];
  /** An x, y, z triple for each time. */
  positionsKm: number[];
  /** Whether the file names no frame, so that `frame` is yet to be settled. */
  frameUnstated?: boolean;
  /** A table's latitude, longitude and altitude for each time, where it names no surface that they are measured on. */
  geographic?: number[];
}

export interface EphemerisFile {
  segments: Segment[];
  warnings: string[];
}

/** `text` has been through `decodeText`. `source` names it in messages, and `stem` names a satellite that has no name. */
export interface EphemerisFormat {
  name: string;
  recognises(text: string): boolean;
  parse(text: string, source: string, stem: string): EphemerisFile;
}

export function emptySegment(name: string, source: string, frame: Frame): Segment {
  return { name, objectId: "", source, frame, undated: false, taiMs: [], positionsKm: [] };
}

/** Wide enough for a launch and for the Moon, and narrow enough to tell metres from kilometres. */
const RADIUS_KM = { min: 6000, max: 1e6 };

/** Adds a sample, or says what is wrong with it. */
export function addSample(segment: Segment, taiMs: number, km: Vector): string | null {
  const radiusKm = Math.hypot(...km);
  if (!(radiusKm >= RADIUS_KM.min && radiusKm <= RADIUS_KM.max)) {
    return `this position is ${Number(radiusKm.toPrecision(6))} km from the Earth's centre, which is no orbit. Check the unit of distance.`;
  }
  segment.taiMs.push(taiMs);
  segment.positionsKm.push(...km);
  return null;
}

/** For a file's word, whatever its letter case; undefined for one that the table lacks. */
export function lookUp<T>(table: Record<string, T>, word: string): T | undefined {
  return Object.entries(table).find(([key]) => key.toLowerCase() === word.toLowerCase())?.[1];
}
