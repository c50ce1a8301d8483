import { apartDeg, fromWidestGap, groupAroundPeaks, median, splitAtGaps } from "./clusters.js";
import type { MeanOrbit } from "./mean-orbit.js";

/** Station keeping holds an altitude to about a kilometre, and operators stack layers as little as 3 km apart. */
const LAYER_HALF_WIDTH_KM = 1.2;
const NODE_GAP_DEG = 0.4;
/** An unbroken fan of nodes wider than this is a swarm. */
const WIDEST_PLANE_DEG = 3;
/** A cluster this much smaller than the usual plane is a few spares, or satellites passing through. */
const MIN_SHARE_OF_PLANE = 0.25;
const PLANES_OF_A_LAYOUT = 6;
/** A satellite this close to a plane's altitude and node is changing its slot. */
const JOIN_KM = 10;
const JOIN_DEG = 0.75;

export interface Plane {
  members: MeanOrbit[];
  altitudeKm: number;
  nodeDeg: number;
}

/** The planes among orbits of one inclination, as layers that each share an altitude, fullest first. */
export function findLayers(orbits: MeanOrbit[]): Plane[][] {
  const candidates = groupAroundPeaks(orbits, (orbit) => orbit.altitudeKm, LAYER_HALF_WIDTH_KM).map(planesOfLayer);
  const minSize = MIN_SHARE_OF_PLANE * usualSize(candidates[0]);
  return candidates
    .map((planes) => planes.filter((plane) => plane.members.length >= minSize))
    .filter((planes) => isLaidOut(planes) || planes.some(isRing));
}

/** Several planes that each hold more than one satellite are no accident, however sparse they are. */
export function isLaidOut(planes: Plane[]): boolean {
  return planes.filter(({ members }) => members.length > 1).length >= PLANES_OF_A_LAYOUT;
}

/** The size of the plane that the median satellite is in; 0 for no planes. */
export function usualSize(planes: Plane[]): number {
  return planes.length > 0 ? median(planes.flatMap(({ members }) => members.map(() => members.length))) : 0;
}

/** Adds each orbit that is in none of the planes to the nearest in altitude of those it almost shares. */
export function joinStrays(orbits: MeanOrbit[], planes: Plane[]): void {
  const placed = new Set(planes.flatMap((plane) => plane.members));
  for (const orbit of orbits.filter((orbit) => !placed.has(orbit))) {
    const offKm = (plane: Plane) => Math.abs(plane.altitudeKm - orbit.altitudeKm);
    const near = planes.filter(
      (plane) => offKm(plane) <= JOIN_KM && apartDeg(plane.nodeDeg, orbit.nodeDeg) <= JOIN_DEG,
    );
    near.sort((a, b) => offKm(a) - offKm(b))[0]?.members.push(orbit);
  }
}

function planesOfLayer(orbits: MeanOrbit[]): Plane[] {
  return splitAtGaps(orbits, (orbit) => orbit.nodeDeg, NODE_GAP_DEG)
    .filter((members) => members.every(({ nodeDeg }) => apartDeg(nodeDeg, members[0].nodeDeg) <= WIDEST_PLANE_DEG))
    .map(planeOf);
}

/** For members in eastward order of their nodes. */
export function planeOf(members: MeanOrbit[]): Plane {
  const altitudeKm = median(members.map((orbit) => orbit.altitudeKm));
  return { members, altitudeKm, nodeDeg: members[members.length >> 1].nodeDeg };
}

export const membersOf = (planes: Plane[]): MeanOrbit[] => planes.flatMap((plane) => plane.members);

/** Spread round the orbit, unlike a batch that has just been launched. */
export function isRing({ members }: Plane): boolean {
  return fromWidestGap(members, (orbit) => orbit.pastNodeDeg).gapDeg < 150;
}
