import { InputError } from "../../../model/errors.js";
import type { Excluded } from "../../../orbits/elements/catalogue.js";
import { median } from "../../../orbits/grouping/clusters.js";
import { altitudeToPeriodS } from "../../../orbits/period.js";
import { whyNotSelected } from "../../../orbits/selection.js";
import { meanOrbitsOf } from "../../../orbits/tracks/track-orbit.js";
import { COVER_SLACK_S, trackFault } from "../../../orbits/tracks/track-validity.js";
import { isPlausibleTime } from "../../elements/format.js";
import { arcAt } from "../../ephemeris/arc.js";
import { type Ephemeris, ephemeridesOf, firstMs, lastMs, overlaps } from "../../ephemeris/ephemeris.js";
import type { Segment } from "../../ephemeris/format.js";
import { settleFrames } from "../../ephemeris/settle-frames.js";
import { taiToUtcMs, utcToTaiMs } from "../../input/time-scale.js";
import { isoTime } from "../schema/quantities.js";
import type { ScenarioFile } from "../schema/schema.js";
import { countStates } from "../span.js";
import { leftOutWarnings } from "../warnings.js";
import { checkCount, noneLeft, selectionOf } from "./choosing.js";
import { DESIGN_START, type Fleet } from "./from-shells.js";
import { groupSatellites } from "./grouping.js";

/** Keeps a plan's orbits.json within the size that can be read back. */
const MAX_SAMPLES = 4_000_000;
/** Shells and planes are found from this much of each ephemeris, whatever the plan's span. */
const SURVEY_S = 6000;

/** The earliest time at which the most satellites have begun and not ended. */
function fullestStartMs(ephemerides: Ephemeris[]): number {
  const [starts, ends] = [firstMs, lastMs].map((edge) => ephemerides.map(edge).sort((a, b) => a - b));
  let best = starts[0];
  let most = 0;
  let ended = 0;
  for (const [before, taiMs] of starts.entries()) {
    while (ends[ended] <= taiMs) ended++;
    if (before + 1 - ended > most) {
      best = taiMs;
      most = before + 1 - ended;
    }
  }
  return Math.round(taiToUtcMs(best));
}

export function fleetFromEphemerides(
  segments: Segment[],
  { time, constellation }: ScenarioFile,
  source: string,
): Fleet {
  const epoch = time.start ?? DESIGN_START;
  const settled = settleFrames(segments, constellation, source);
  const ephemerides = ephemeridesOf(settled.segments, utcToTaiMs(Date.parse(epoch)));
  const startMs = time.start ? Date.parse(time.start) : fullestStartMs(ephemerides);
  if (!isPlausibleTime(startMs)) throw new InputError(`${source}: the times begin at ${isoTime(startMs)}. Check them.`);
  const uncovered: Excluded[] = [];
  const unselected: Excluded[] = [];
  /** Returns no satellites, for `flatMap`. */
  const exclude = (list: Excluded[], { id, name }: Ephemeris, reason: string): [] => {
    list.push({ id, name, reason });
    return [];
  };
  const noneCovers = (list: Excluded[]) =>
    noneLeft(source, "has an ephemeris for the whole plan", list, `The plan starts at ${isoTime(startMs)}.`);

  const begun = ephemerides.flatMap((ephemeris) => {
    const arc = arcAt(ephemeris, startMs);
    return typeof arc === "string" ? exclude(uncovered, ephemeris, arc) : { ...ephemeris, ...arc };
  });
  if (begun.length === 0) throw noneCovers(uncovered);
  const orbits = meanOrbitsOf(begun.map(({ track }) => track(SURVEY_S)));
  const selection = selectionOf(constellation.select ?? {});
  const selected = begun.flatMap((satellite, at) => {
    const orbit = orbits[at];
    const unfit = satellite.endS < time.state_s - COVER_SLACK_S ? satellite.ending : trackFault(satellite.track(0), 0);
    if (unfit) return exclude(uncovered, satellite, unfit);
    const why = whyNotSelected(selection, { name: satellite.name, ...orbit });
    return why ? exclude(unselected, satellite, `not selected: ${why}`) : { ...satellite, orbit };
  });
  if (selected.length === 0) {
    throw unselected.length > 0
      ? noneLeft(source, "is selected", unselected, "Widen the selection.")
      : noneCovers(uncovered);
  }
  checkCount(selected.length, source);

  const orbitS = altitudeToPeriodS(Math.max(0, median(selected.map(({ orbit }) => orbit.altitudeKm))));
  const wanted = countStates(time, { orbitS, systemS: null }, source);
  const shortest = selected.reduce((so, satellite) => (satellite.endS < so.endS ? satellite : so));
  const covered = Math.floor((shortest.endS + COVER_SLACK_S) / time.state_s);
  const states = time.states === undefined ? Math.min(wanted, covered) : wanted;
  const spanS = states * time.state_s;

  let samples = 0;
  const kept = selected.flatMap((satellite) => {
    if (satellite.endS < spanS - COVER_SLACK_S) return exclude(uncovered, satellite, satellite.ending);
    const track = satellite.track(spanS);
    samples += track.timesS.length;
    if (samples > MAX_SAMPLES) {
      throw new InputError(`${source}: the plan would hold over ${MAX_SAMPLES} samples of orbits. Plan fewer states.`);
    }
    const why = trackFault(track, spanS);
    return why ? exclude(uncovered, satellite, why) : { ...satellite, track };
  });
  if (kept.length === 0) throw noneCovers(uncovered.toReversed());

  const { shells, satellites } = groupSatellites(kept, constellation.grouping, source);
  const overlapping = kept.find(overlaps);
  const undated = segments.find((segment) => segment.undated);
  return {
    constellation: {
      startMs,
      satellites,
      shells,
      orbits: { kind: "ephemeris", tracks: kept.map(({ track }) => track) },
    },
    states,
    excluded: [...uncovered, ...unselected],
    warnings: [
      ...settled.warnings,
      undated && `${undated.source} has no epoch, so its times count from ${epoch}. Set time.start to change that.`,
      overlapping &&
        `Ephemerides of one satellite overlap, as for ${overlapping.name}. The one that starts later is used.`,
      states < wanted && `The plan is shorter than an orbit because of ${shortest.name}: ${shortest.ending}.`,
      ...leftOutWarnings(uncovered),
    ].filter((text) => typeof text === "string"),
  };
}
