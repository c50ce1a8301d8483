import { constants } from "satellite.js";
import type { MeanElements } from "../constellation.js";
import { EARTH_RADIUS_KM } from "../earth.js";
import { Sgp4Orbit } from "../elements/sgp4.js";
import { wrapDeg } from "./clusters.js";

/** What shells and planes are found from. Angles are those at the plan's start, from 0 to 360. */
export interface MeanOrbit {
  /** At the set's own epoch: a working satellite holds its altitude against the drag that SGP4 applies. */
  altitudeKm: number;
  inclinationDeg: number;
  nodeDeg: number;
  pastNodeDeg: number;
}

export function meanAltitudeKm(orbit: Sgp4Orbit): number {
  return orbit.semiMajorAxisRadii * constants.earthRadius - EARTH_RADIUS_KM;
}

/** For a satellite that has not decayed by `startMs`. */
export function meanOrbitAt(set: MeanElements, startMs: number): MeanOrbit {
  const orbit = new Sgp4Orbit(set, startMs);
  const mean = orbit.at(0)?.meanElements;
  if (!mean) throw new RangeError("A satellite that has decayed has no orbit.");
  return {
    altitudeKm: meanAltitudeKm(orbit),
    inclinationDeg: set.inclinationDeg,
    nodeDeg: wrapDeg(mean.Om * constants.rad2deg),
    pastNodeDeg: wrapDeg((mean.om + mean.mm) * constants.rad2deg),
  };
}
