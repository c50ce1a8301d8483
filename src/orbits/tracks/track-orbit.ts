import type { Track } from "../constellation.js";
import { EARTH_RADIUS_KM, J2 } from "../earth.js";
import { median, wrapDeg } from "../grouping/clusters.js";
import type { MeanOrbit } from "../grouping/mean-orbit.js";
import { semiMajorAxisKm } from "../kepler.js";
import { orbitalFrame } from "../orbital-frame.js";
import { cross, DEGREES_PER_RADIAN, dot, norm, scaled, unit, type Vector } from "../vector.js";
import { curveOf, trackPropagator } from "./track.js";

/** An orbit this near the equator has no node to speak of. */
const EQUATORIAL_DEG = 0.2;

/** At each sample, the semi-major axis that its energy stands for, with this oblateness in the potential. */
function axesKm(track: Track, j2: number): number[] {
  const curve = curveOf(track);
  return track.timesS.map((_, sample) => {
    const km = curve.positionKm(sample);
    const radiusKm = norm(km);
    const bulge = (j2 * EARTH_RADIUS_KM ** 2 * (3 * (km[2] / radiusKm) ** 2 - 1)) / radiusKm ** 3;
    return 1 / (1 / semiMajorAxisKm(km, curve.velocityKmS(sample)) - bulge);
  });
}

function spreadOf(values: number[]): number {
  const middle = median(values);
  return median(values.map((value) => Math.abs(value - middle)));
}

/** Rounded, so that a design's plane or slot at 0° is not found at 359.9999° and numbered last. */
const angleDeg = (y: number, x: number): number => wrapDeg(Number((Math.atan2(y, x) * DEGREES_PER_RADIAN).toFixed(2)));

function anglesAtStart(track: Track): Omit<MeanOrbit, "altitudeKm"> {
  const { up, right } = orbitalFrame(trackPropagator([track]), 0, 0);
  const normal = scaled(right, -1);
  const inclinationDeg = Math.acos(Math.max(-1, Math.min(1, normal[2]))) * DEGREES_PER_RADIAN;
  const isEquatorial = Math.min(inclinationDeg, 180 - inclinationDeg) < EQUATORIAL_DEG;
  const node: Vector = isEquatorial ? [1, 0, 0] : unit([-normal[1], normal[0], 0]);
  return {
    inclinationDeg: Number(inclinationDeg.toFixed(4)),
    nodeDeg: angleDeg(node[1], node[0]),
    pastNodeDeg: angleDeg(dot(up, cross(normal, node)), dot(up, node)),
  };
}

/**
 * Oblateness swings the two-body semi-major axis by some 10 km in each orbit, which would tear a shell apart. Energy
 * does not swing, so the potential is used, a sphere's or J2's, in which the fleet's energies are the steadier.
 */
export function meanOrbitsOf(tracks: Track[]): MeanOrbit[] {
  const [round, oblate] = [0, J2].map((j2) => tracks.map((track) => axesKm(track, j2)));
  const steadier = median(round.map(spreadOf)) <= median(oblate.map(spreadOf)) ? round : oblate;
  return tracks.map((track, at) => ({ altitudeKm: median(steadier[at]) - EARTH_RADIUS_KM, ...anglesAtStart(track) }));
}
