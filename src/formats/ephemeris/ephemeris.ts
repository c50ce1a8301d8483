import { InputError } from "../../model/errors.js";
import { type Frame, toTemeKm } from "../../orbits/frames.js";
import { minus, norm, type Vector } from "../../orbits/vector.js";
import { naturalOrder } from "../input/folder.js";
import { quote } from "../input/text.js";
import { taiToUtcMs } from "../input/time-scale.js";
import type { Segment } from "./format.js";

/** All that the files say of one satellite. */
export interface Ephemeris {
  id: string;
  name: string;
  /** By their first times, each in rising order of time. */
  segments: Segment[];
}

export interface Sample {
  taiMs: number;
  frame: Frame;
  km: Vector;
}

/** Two predictions of one satellite for one moment are nearer than this. */
const SAME_SATELLITE_KM = 100;
const SAME_TIME_MS = 1;

/** With a date, and in order of time. An undated segment starts from `epochTaiMs`. */
export function inTimeOrder(segment: Segment, epochTaiMs: number): Segment {
  const { taiMs, positionsKm, undated } = segment;
  if (!undated && taiMs.every((timeMs, at) => at === 0 || taiMs[at - 1] <= timeMs)) return segment;
  const order = [...taiMs.keys()].sort((a, b) => taiMs[a] - taiMs[b]);
  return {
    ...segment,
    taiMs: order.map((at) => taiMs[at] + (undated ? epochTaiMs : 0)),
    positionsKm: order.flatMap((at) => positionsKm.slice(3 * at, 3 * at + 3)),
  };
}

/** In order of name. STK gives every satellite the same OBJECT_ID, so an id counts only together with the name. */
export function ephemeridesOf(segments: Segment[], epochTaiMs: number): Ephemeris[] {
  const groups = new Map<string, Segment[]>();
  for (const segment of segments) {
    const key = `${segment.name}\n${segment.objectId}`;
    const group = groups.get(key) ?? [];
    group.push(inTimeOrder(segment, epochTaiMs));
    groups.set(key, group);
  }
  const all = [...groups.values()].map((group) => group.sort((a, b) => a.taiMs[0] - b.taiMs[0]));
  const spellings: ((segment: Segment) => string)[] = [({ objectId }) => objectId, ({ name }) => name];
  const idOf =
    spellings.find((spell) => new Set(all.map(([first]) => spell(first)).filter(Boolean)).size === all.length) ??
    (({ name, objectId }: Segment) => `${name} ${objectId}`.trim());
  return all
    .map((group) => ({ id: idOf(group[0]), name: group[0].name, segments: group }))
    .sort((a, b) => naturalOrder(a.name, b.name) || naturalOrder(a.id, b.id));
}

export const firstMs = ({ segments }: Ephemeris): number => segments[0].taiMs[0];
export const lastMs = ({ segments }: Ephemeris): number =>
  segments.reduce((last, { taiMs }) => Math.max(last, taiMs[taiMs.length - 1]), -Infinity);

export function overlaps({ segments }: Ephemeris): boolean {
  return segments.some(({ taiMs }, at) => (segments[at - 1]?.taiMs.at(-1) ?? -Infinity) > taiMs[0] + SAME_TIME_MS);
}

function refuseTwins(earlier: Sample, later: Sample, { name, source }: Segment): void {
  const [p, q] = [earlier, later].map(({ km, frame, taiMs }) => toTemeKm(km, frame, taiToUtcMs(taiMs)));
  const apartKm = norm(minus(p, q));
  if (apartKm <= SAME_SATELLITE_KM) return;
  throw new InputError(
    `${source}: ${quote(name)} has two positions ${Math.round(apartKm)} km apart at ` +
      `${new Date(taiToUtcMs(later.taiMs)).toISOString()}. Give each satellite a name or a file name of its own.`,
  );
}

/** At rising times. Where segments overlap, the one that starts later holds for as long as it lasts. */
export function samplesOf({ segments }: Ephemeris): Sample[] {
  const samples: Sample[] = [];
  for (const segment of segments) {
    const { frame, taiMs: times, positionsKm: km } = segment;
    const replaced = samples.splice(samples.findLastIndex(({ taiMs }) => taiMs <= times[0] + SAME_TIME_MS) + 1);
    for (const [at, taiMs] of times.entries()) {
      const sample: Sample = { taiMs, frame, km: [km[3 * at], km[3 * at + 1], km[3 * at + 2]] };
      const twin = (samples.at(-1)?.taiMs ?? -Infinity) >= taiMs - SAME_TIME_MS && samples.pop();
      if (twin) refuseTwins(twin, sample, segment);
      samples.push(sample);
    }
    for (const sample of replaced) if (sample.taiMs > times[times.length - 1] + SAME_TIME_MS) samples.push(sample);
  }
  return samples;
}
