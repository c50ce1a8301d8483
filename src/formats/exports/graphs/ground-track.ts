import { eciToGeodetic } from "satellite.js";
import { DEGREES_PER_RADIAN, minus, scaled, type Vector } from "../../../orbits/vector.js";
import { rounded } from "../json-list.js";

export type LongitudeLatitude = [longitudeDeg: number, latitudeDeg: number];

/** A map joins points with straight lines, so a curve needs a point this often. */
const MAX_STEP_DEG = 5;
/** Over a pole the longitude jumps, however short the step. */
const MAX_HALVINGS = 10;

/** On the WGS 84 ellipsoid, which maps assume. The model's sphere differs by up to 0.2° of latitude. */
export function geodetic([x, y, z]: Vector): { latitudeDeg: number; longitudeDeg: number; altitudeKm: number } {
  // On the axis itself the altitude would be 0 divided by 0.
  const { latitude, height } = eciToGeodetic({ x: Math.max(1e-3, Math.hypot(x, y)), y: 0, z }, 0);
  return {
    latitudeDeg: rounded(latitude * DEGREES_PER_RADIAN, 5),
    longitudeDeg: rounded(Math.atan2(y, x) * DEGREES_PER_RADIAN, 5),
    altitudeKm: rounded(height, 3),
  };
}

const between = (from: Vector, to: Vector, share: number): Vector => minus(from, scaled(minus(from, to), share));

/** Under a segment that does not cross the antimeridian, though it may end there. */
function line(from: Vector, to: Vector): LongitudeLatitude[] {
  const side = from[1] + to[1] < 0 ? -1 : 1;
  const under = (pointKm: Vector): LongitudeLatitude => {
    const { longitudeDeg, latitudeDeg } = geodetic(pointKm);
    return [Math.abs(longitudeDeg) === 180 ? 180 * side : longitudeDeg, latitudeDeg];
  };
  const after = (start: Vector, end: Vector, halvings: number): LongitudeLatitude[] => {
    const first = under(start);
    const last = under(end);
    const isShort = first.every((deg, axis) => Math.abs(deg - last[axis]) <= MAX_STEP_DEG);
    if (isShort || halvings === MAX_HALVINGS) return [last];
    const middle = between(start, end, 0.5);
    return [...after(start, middle, halvings + 1), ...after(middle, end, halvings + 1)];
  };
  return [under(from), ...after(from, to, 0)];
}

/** The ground under a straight link, as one line, or as two where it crosses the antimeridian (RFC 7946, 3.1.9). */
export function groundTrack(fromKm: Vector, toKm: Vector): LongitudeLatitude[][] {
  if (fromKm[1] * toKm[1] >= 0) return [line(fromKm, toKm)];
  const [x, , z] = between(fromKm, toKm, fromKm[1] / (fromKm[1] - toKm[1]));
  const parts = [line(fromKm, [x, 0, z]), line([x, 0, z], toKm)];
  return x < 0 ? parts : [[...parts[0], ...parts[1].slice(1)]];
}
