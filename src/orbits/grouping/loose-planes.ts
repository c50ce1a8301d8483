// Planes whose nodes are not held together: they show only as clusters with much wider gaps between them.
import { apartDeg, fromWidestGap, median, splitAtGaps, wrapDeg } from "./clusters.js";
import { isRing, membersOf, type Plane, planeOf, usualSize } from "./find-planes.js";
import type { MeanOrbit } from "./mean-orbit.js";

/** A ring may drift this far from the equator, as geostationary satellites do. */
export const MAX_EQUATORIAL_DEG = 5;
/** Most of a ring is closer than this. */
const USUAL_EQUATORIAL_DEG = 1;
/** Tried in turn as the widest gap within a plane. */
const NODE_GAPS_DEG = [15, 10, 6, 4, 2.5, 1.5, 0.8, 0.4];
const MAX_PLANE_WIDTH_DEG = 25;
/** Of the distance between the closest two planes. */
const MAX_WIDTH_SHARE = 0.4;
/** Of the mean distance between planes, for the closest two. */
const MIN_SPACING_SHARE = 0.4;
const MIN_PLACED_SHARE = 0.75;
const MAX_CHANCE = 1e-4;
/** A cluster this much smaller than the usual plane is a part-filled plane only where it stands in a free place. */
const MIN_SIZE_SHARE = 0.25;
const FREE_PLACE_SHARE = 0.75;

const nodeOf = ({ nodeDeg }: { nodeDeg: number }) => nodeDeg;
export const widthDeg = ({ members }: Plane) => wrapDeg(members[members.length - 1].nodeDeg - members[0].nodeDeg);

/** From each node to the next, without the widest gap, which may be a star's seam. */
export function spacingsDeg(items: { nodeDeg: number }[]): number[] {
  const { ordered } = fromWidestGap(items, nodeOf);
  return ordered.slice(1).map(({ nodeDeg }, at) => wrapDeg(nodeDeg - ordered[at].nodeDeg));
}

/** The planes among orbits of about one altitude and inclination. None unless they stand clearly apart. */
export function findLoosePlanes(orbits: MeanOrbit[]): Plane[] {
  if (median(orbits.map((orbit) => orbit.inclinationDeg)) <= USUAL_EQUATORIAL_DEG) {
    const members = orbits.filter((orbit) => orbit.inclinationDeg <= MAX_EQUATORIAL_DEG);
    return members.length >= 3 ? [{ ...planeOf(members), nodeDeg: 0 }] : [];
  }
  const tried = NODE_GAPS_DEG.map((gapDeg) => clearPlanes(splitAtGaps(orbits, nodeOf, gapDeg).map(planeOf)));
  return tried.reduce((so, planes) => (membersOf(planes).length > membersOf(so).length ? planes : so));
}

/** Roughly, that random nodes would do as much: some start the planes, and the others fall within their width. */
function logChance(planes: Plane[], widthDeg: number, clusters: Plane[]): number {
  const count = membersOf(clusters).length;
  const choices = planes.reduce((sum, _, at) => sum + Math.log((count - at) / (at + 1)), 0);
  return choices + (membersOf(planes).length - planes.length) * Math.log((planes.length * widthDeg) / 360);
}

function clearPlanes(clusters: Plane[]): Plane[] {
  const minSize = Math.max(2, MIN_SIZE_SHARE * usualSize(clusters));
  const planes = clusters.filter(({ members }) => members.length >= minSize);
  if (membersOf(planes).length < MIN_PLACED_SHARE * membersOf(clusters).length) return [];
  // One or two batches that have just been launched are no planes yet.
  if (planes.length < 3 && !planes.some(isRing)) return [];
  const maxWidthDeg = Math.max(...planes.map(widthDeg));
  if (maxWidthDeg > MAX_PLANE_WIDTH_DEG || logChance(planes, maxWidthDeg, clusters) > Math.log(MAX_CHANCE)) return [];
  if (planes.length === 1) return planes;

  const spacings = spacingsDeg(planes);
  const closestDeg = Math.min(...spacings);
  const meanDeg = spacings.reduce((sum, deg) => sum + deg) / spacings.length;
  if (maxWidthDeg > MAX_WIDTH_SHARE * closestDeg || closestDeg < MIN_SPACING_SHARE * meanDeg) return [];
  // Two planes of three, or of a star, may be neighbours or have a free place between them.
  const freeDeg = FREE_PLACE_SHARE * Math.min(closestDeg, 360 / (planes.length + 1));
  for (const cluster of clusters.toSorted((a, b) => b.members.length - a.members.length)) {
    if (planes.every((plane) => apartDeg(plane.nodeDeg, cluster.nodeDeg) >= freeDeg)) planes.push(cluster);
  }
  return planes;
}

/** Cuts the orbits at the widest gaps between their nodes. There are fewer planes if there are fewer such gaps. */
export function splitIntoPlanes(orbits: MeanOrbit[], count: number): Plane[] {
  if (orbits.length === 0) return [];
  const { ordered } = fromWidestGap(orbits, nodeOf);
  const gaps = spacingsDeg(orbits).map((deg, at) => ({ deg, end: at + 1 }));
  const widest = gaps
    .filter(({ deg }) => deg > 0)
    .sort((a, b) => b.deg - a.deg)
    .slice(0, count - 1);
  const starts = [0, ...widest.map(({ end }) => end).sort((a, b) => a - b)];
  return starts.map((start, at) => planeOf(ordered.slice(start, starts[at + 1])));
}
