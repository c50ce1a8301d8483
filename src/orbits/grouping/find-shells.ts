import type { Place, Shell } from "../constellation.js";
import { apartDeg, fromWidestGap, groupAroundPeaks, median, wrapDeg } from "./clusters.js";
import { findLayers, isLaidOut, joinStrays, membersOf, type Plane, usualSize } from "./find-planes.js";
import { MAX_EQUATORIAL_DEG } from "./loose-planes.js";
import { withLooseShells } from "./loose-shells.js";
import type { MeanOrbit } from "./mean-orbit.js";

const INCLINATION_HALF_WIDTH_DEG = 0.15;
/** Some shells fly each plane at its own altitude, so a layer of a few distinct planes joins a shell this close. */
const LAYER_STEP_KM = 10;
const DISTINCT_PLANES_DEG = 2;
/** Nodes that leave more than half the equator empty make a star. */
const STAR_GAP_DEG = 181;

export interface FoundShells {
  /** Fullest first. */
  shells: Shell[];
  /** In the order of the orbits; null for one in no plane. */
  places: (Place | null)[];
}

/** Finds shells and planes from the orbits alone: by inclination, then altitude, then ascending node. */
export function findShells(orbits: MeanOrbit[]): FoundShells {
  const tight = groupAroundPeaks(orbits, (orbit) => orbit.inclinationDeg, INCLINATION_HALF_WIDTH_DEG).flatMap(
    shellsOfInclination,
  );
  const found = withLooseShells(orbits, tight).sort((a, b) => membersOf(b).length - membersOf(a).length);
  return numberPlaces(orbits, found);
}

/** Numbers the planes of each shell, and the slots of each plane. */
export function numberPlaces(orbits: MeanOrbit[], found: Plane[][]): FoundShells {
  const places = new Map<MeanOrbit, Place>();
  const shells = found.map((planes, shell): Shell => {
    const fromSeam = fromWidestGap(planes, (plane) => plane.nodeDeg);
    const isStar = planes.length > 1 && fromSeam.gapDeg > STAR_GAP_DEG;
    const eastward = isStar ? fromSeam.ordered : planes.toSorted((a, b) => a.nodeDeg - b.nodeDeg);
    for (const [plane, { members, nodeDeg }] of eastward.entries()) {
      const inFlightOrder = members.toSorted((a, b) => phaseDeg(a, nodeDeg) - phaseDeg(b, nodeDeg));
      for (const [slot, orbit] of inFlightOrder.entries()) places.set(orbit, { shell, plane, slot });
    }
    return {
      pattern: isStar ? "star" : "delta",
      planes: planes.length,
      inclinationDeg: median(membersOf(planes).map((orbit) => orbit.inclinationDeg)),
      altitudeKm: median(membersOf(planes).map((orbit) => orbit.altitudeKm)),
    };
  });
  return { shells, places: orbits.map((orbit) => places.get(orbit) ?? null) };
}

/** Near the equator the nodes of one ring point anywhere, so its satellites are measured from one of them. */
function phaseDeg({ inclinationDeg, nodeDeg, pastNodeDeg }: MeanOrbit, planeNodeDeg: number): number {
  return inclinationDeg <= MAX_EQUATORIAL_DEG ? wrapDeg(pastNodeDeg + (nodeDeg - planeNodeDeg)) : pastNodeDeg;
}

function shellsOfInclination(orbits: MeanOrbit[]): Plane[][] {
  const layers = findLayers(orbits);
  const stacked: Plane[][] = [];
  for (const layer of layers.toSorted((a, b) => a[0].altitudeKm - b[0].altitudeKm)) {
    const below = stacked.findLast((shell) => continues(shell, layer));
    if (below) below.push(...layer);
    else stacked.push([...layer]);
  }
  // A lone plane that is smaller than its neighbours' is a parking orbit for spares.
  const fullSize = usualSize(layers.flat());
  const shells = stacked.filter((planes) => planes.length > 1 || planes[0].members.length >= fullSize);
  joinStrays(orbits, shells.flat());
  return shells;
}

function continues(shell: Plane[], layer: Plane[]): boolean {
  return (
    !(isLaidOut(shell) && isLaidOut(layer)) &&
    layer[0].altitudeKm - shell[shell.length - 1].altitudeKm <= LAYER_STEP_KM &&
    layer.every((plane) => shell.every((other) => apartDeg(plane.nodeDeg, other.nodeDeg) > DISTINCT_PLANES_DEG))
  );
}
