import type { Track } from "../../orbits/constellation.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { toTemeKm } from "../../orbits/frames.js";
import { altitudeToPeriodS } from "../../orbits/period.js";
import { SMOOTHING_ORBITS, smoothedKm } from "../../orbits/tracks/smoothing.js";
import { STENCIL } from "../../orbits/tracks/track.js";
import { COVER_SLACK_S, trackFault } from "../../orbits/tracks/track-validity.js";
import { norm } from "../../orbits/vector.js";
import { utcToTaiMs } from "../input/time-scale.js";
import { type Ephemeris, type Sample, samplesOf } from "./ephemeris.js";

/** Sparser samples cannot be interpolated to within a kilometre. */
const MIN_PER_ORBIT = 15;
/** Denser ones add nothing but the noise of their rounding. */
const MAX_PER_ORBIT = 120;

/** The samples around the plan's start that have no gap among them. */
export interface Arc {
  /** From the plan's start. */
  endS: number;
  /** Why it goes no further. */
  ending: string;
  /** Its part for the time from 0 to `spanS`, with the samples on either side that shape that part. */
  track(spanS: number): Track;
}

/** Of a circular orbit through the sample, so that an eccentric one needs more samples where it is low. */
const orbitS = ({ km }: Sample): number => altitudeToPeriodS(norm(km) - EARTH_RADIUS_KM);
const apartS = (from: Sample, to: Sample): number => (to.taiMs - from.taiMs) / 1000;
const longestStepS = (from: Sample, to: Sample): number => Math.min(orbitS(from), orbitS(to)) / MIN_PER_ORBIT;

function thinned(samples: Sample[]): Sample[] {
  const last = samples[samples.length - 1];
  const shortS = apartS(samples[0], last) / (2 * STENCIL);
  const kept = [samples[0]];
  for (const sample of samples.slice(1, -1)) {
    const minStepS = Math.min(shortS, orbitS(sample) / MAX_PER_ORBIT);
    if (apartS(kept[kept.length - 1], sample) >= minStepS && apartS(sample, last) >= minStepS / 2) kept.push(sample);
  }
  return samples.length > 1 ? [...kept, last] : kept;
}

/** To the millimetre and the microsecond, which keeps a stored plan short. */
const rounded = (value: number): number => Math.round(1e6 * value) / 1e6 + 0;

/** Or why the satellite has no position at the start. */
export function arcAt(ephemeris: Ephemeris, startMs: number): Arc | string {
  const all = samplesOf(ephemeris);
  const timeS = ({ taiMs }: Sample) => rounded((taiMs - utcToTaiMs(startMs)) / 1000);
  const atStart = all.findLastIndex((sample) => timeS(sample) <= COVER_SLACK_S);
  if (atStart < 0) return `its ephemeris begins ${Math.ceil(timeS(all[0]))} s after the start`;
  const endsArc = (at: number) => !all[at + 1] || apartS(all[at], all[at + 1]) > longestStepS(all[at], all[at + 1]);
  let from = atStart;
  let to = atStart;
  while (from > 0 && !endsArc(from - 1)) from--;
  while (!endsArc(to)) to++;

  const last = all[to];
  const next = all[to + 1];
  const endS = timeS(last);
  const when = `${Math.abs(Math.round(endS))} s ${endS < 0 ? "before" : "after"} the start`;
  const ending = next
    ? `from ${when} its samples are ${Math.round(apartS(last, next))} s apart, too far to interpolate: export one at least every ${Math.floor(longestStepS(last, next))} s`
    : `its ephemeris ends ${when}`;
  if (endS <= COVER_SLACK_S) return ending;
  const arc = all.slice(from, to + 1);
  const samples = thinned(arc);
  if (samples.length < STENCIL) return `it has ${samples.length} samples in a row, and interpolation takes ${STENCIL}`;
  // Thinning cannot part these far enough to hide their rounding.
  const isShortAndDense = samples.length < arc.length && apartS(arc[0], last) < SMOOTHING_ORBITS * orbitS(last);

  function track(spanS: number): Track {
    const first = Math.max(0, samples.findLastIndex((sample) => timeS(sample) <= 0) - STENCIL);
    const part = samples.slice(first, samples.findLastIndex((sample) => timeS(sample) <= spanS) + 2 + STENCIL);
    // The Earth is turned by the time since the start, as it will be turned back, so a leap second makes no jump.
    const temeKm = (sample: Sample) => toTemeKm(sample.km, sample.frame, startMs + 1000 * timeS(sample));
    const written = { timesS: part.map(timeS), positionsTemeKm: part.flatMap(temeKm).map(rounded) };
    if (!isShortAndDense && !trackFault(written, Math.min(spanS, endS))) return written;
    const near = arc.filter(({ taiMs }) => taiMs >= part[0].taiMs && taiMs <= part[part.length - 1].taiMs);
    const dense = { timesS: near.map(timeS), positionsTemeKm: near.flatMap(temeKm) };
    const positionsTemeKm = smoothedKm(dense, written.timesS)?.map(rounded);
    return positionsTemeKm ? { ...written, positionsTemeKm } : written;
  }
  return { endS, ending, track };
}
