import { sunPos } from "satellite.js";
import type { Propagator } from "./constellation.js";
import { cross, dot, minus, scaled, unit, type Vector } from "./vector.js";

/** A satellite that keeps one face to the Earth and one to its direction of flight. All vectors are in TEME. */
export interface OrbitalFrame {
  positionKm: Vector;
  velocityKmS: Vector;
  /** Level, in the plane of the orbit. */
  forward: Vector;
  /** Against the orbit's normal: to the right of the direction of flight, seen from above. */
  right: Vector;
  up: Vector;
  spinRadS: Vector;
}

/** A central difference over this step gives a velocity in low orbit to under 1 mm/s. */
const STEP_S = 1;
const scratchKm = new Float64Array(3);

export function orbitalFrame(propagate: Propagator, satellite: number, timeS: number): OrbitalFrame {
  const at = (offsetS: number): Vector => {
    propagate(satellite, timeS + offsetS, scratchKm, 0);
    return [scratchKm[0], scratchKm[1], scratchKm[2]];
  };
  const positionKm = at(0);
  const velocityKmS = scaled(minus(at(STEP_S / 2), at(-STEP_S / 2)), 1 / STEP_S);
  const spinRadS = scaled(cross(positionKm, velocityKmS), 1 / dot(positionKm, positionKm));
  const up = unit(positionKm);
  const right = scaled(unit(spinRadS), -1);
  return { positionKm, velocityKmS, forward: cross(up, right), right, up, spinRadS };
}

/** From the Earth's centre, by the Astronomical Almanac's short series: good to 0.01° from 1950 to 2050. */
export function sunDirectionTeme(unixMs: number): Vector {
  const { x, y, z } = sunPos(unixMs / 86_400_000 + 2440587.5).rsun;
  return unit([x, y, z]);
}
