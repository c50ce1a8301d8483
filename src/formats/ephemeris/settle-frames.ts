// Tables seldom say what their positions are measured in. The reading under which they fall as gravity pulls is taken.
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { type Frame, toTemeKm } from "../../orbits/frames.js";
import { geocentricToEcefKm } from "../../orbits/geodetic.js";
import { gravityResidualKm } from "../../orbits/tracks/gravity-residual.js";
import { inTimeOrder } from "./ephemeris.js";
import type { Segment } from "./format.js";

/** The scenario's keys under `constellation`. */
export interface TableKeys {
  frame?: Frame;
  surface?: "ellipsoid" | "sphere";
}

interface Reading {
  name: string;
  of(segment: Segment): Segment;
}

const MEAN_EARTH_RADIUS_KM = 6371;
/** The customary reading gives way only to one that fits this much better. */
const MAX_RESIDUAL_RATIO = 0.6;
const MAX_TRIED_SEGMENTS = 100;
const MAX_TRIED_SAMPLES = 2000;

const inFrame = (frame: Frame, name: string = frame): Reading => ({ name, of: (segment) => ({ ...segment, frame }) });

const ELLIPSOID: Reading = { name: "the ellipsoid", of: (segment) => segment };
const SPHERES = [EARTH_RADIUS_KM, MEAN_EARTH_RADIUS_KM].map(
  (radiusKm): Reading => ({
    name: `a sphere of ${radiusKm} km`,
    of({ geographic: lla = [], ...segment }) {
      const km = (at: number) => geocentricToEcefKm(lla[3 * at], lla[3 * at + 1], radiusKm + lla[3 * at + 2]);
      return { ...segment, positionsKm: segment.taiMs.flatMap((_, at) => km(at)) };
    },
  }),
);

/** The first reading is the customary one. */
function bestReading(segments: Segment[], readings: Reading[]): Reading {
  const stride = Math.ceil(segments.length / MAX_TRIED_SEGMENTS);
  const tried = segments.filter((_, at) => at % stride === 0);
  const residualsKm = readings.map((reading) =>
    gravityResidualKm(
      tried.map((segment) => {
        const { taiMs, positionsKm: km, frame } = inTimeOrder(reading.of(segment), 0);
        const timesMs = taiMs.slice(0, MAX_TRIED_SAMPLES);
        const temeKm = (ms: number, at: number) => toTemeKm([km[3 * at], km[3 * at + 1], km[3 * at + 2]], frame, ms);
        return { timesS: timesMs.map((ms) => (ms - taiMs[0]) / 1000), positionsTemeKm: timesMs.flatMap(temeKm) };
      }),
    ),
  );
  const minKm = Math.min(...residualsKm);
  return readings[residualsKm.findIndex((km) => !(minKm < MAX_RESIDUAL_RATIO * km))];
}

/** Off the equator, no orbit keeps one height above the ellipsoid. */
function keepsOneAltitude({ geographic: lla = [] }: Segment): boolean {
  return lla.every((value, at) => at % 3 !== 2 || value === lla[2]);
}

function surfacesOf(tables: Segment[], surface: TableKeys["surface"]): Reading[] {
  if (surface) return surface === "sphere" ? SPHERES : [ELLIPSOID];
  const leavesEquator = tables.some(({ geographic }) =>
    geographic?.some((deg, at) => at % 3 === 0 && Math.abs(deg) > 10),
  );
  return leavesEquator && tables.every(keepsOneAltitude) ? SPHERES : [ELLIPSOID, ...SPHERES];
}

export function unusedTableKeyWarnings({ frame, surface }: TableKeys, segments: Segment[], source: string): string[] {
  const warning = (key: string, table: string) =>
    `${source}: constellation.${key} is not used, as there is no ${table}.`;
  return [
    ...(frame && !segments.some((one) => one.frameUnstated)
      ? [warning("frame", "table of x, y and z without one")]
      : []),
    ...(surface && !segments.some((one) => one.geographic) ? [warning("surface", "table of latitudes")] : []),
  ];
}

/** Gives every table its frame or its surface, from the keys or else from its motion, and says what was inferred. */
export function settleFrames(
  segments: Segment[],
  keys: TableKeys,
  source: string,
): { segments: Segment[]; warnings: string[] } {
  const cartesian = segments.filter((one) => one.frameUnstated);
  const geographic = segments.filter((one) => one.geographic);
  const frames = keys.frame
    ? [inFrame(keys.frame)]
    : [inFrame("j2000", "inertial (J2000)"), inFrame("earth-fixed", "Earth-fixed")];
  const frame = bestReading(cartesian, frames);
  const surface = bestReading(geographic, surfacesOf(geographic, keys.surface));
  const warnings = unusedTableKeyWarnings(keys, segments, source);
  if (cartesian.length > 0 && !keys.frame) {
    warnings.push(
      `${cartesian[0].source} names no frame. By their motion, its positions are read as ${frame.name}. ` +
        "Set constellation.frame to state it.",
    );
  }
  if (surface !== ELLIPSOID && !keys.surface) {
    warnings.push(
      `${geographic[0].source}: by their motion, the latitudes and altitudes are read as on ${surface.name}, not on ` +
        "the ellipsoid. Set constellation.surface to state it.",
    );
  }
  const settle = (segment: Segment) =>
    segment.frameUnstated ? frame.of(segment) : segment.geographic ? surface.of(segment) : segment;
  return { segments: segments.map(settle), warnings };
}
