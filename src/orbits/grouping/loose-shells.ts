// The tight tolerances of station-kept fleets in low orbit tear other fleets apart. Those are grouped a second time.
import { median, splitOnLine } from "./clusters.js";
import { membersOf, type Plane } from "./find-planes.js";
import { findLoosePlanes, spacingsDeg, widthDeg } from "./loose-planes.js";
import type { MeanOrbit } from "./mean-orbit.js";

/** Above this, the Sun and the Moon tilt each plane differently, and no drag makes an operator hold the altitude. */
const HIGH_ORBIT_KM = 5000;
/** The gaps that part two shells, and how far a satellite may be from its shell's altitude. */
const LOW = { inclinationGapDeg: 0.5, altitudeGapKm: 10, reachKm: 15 };
const HIGH = { inclinationGapDeg: 3, altitudeGapKm: 100, reachKm: 200 };
/** A smaller share of the satellites of one inclination is their spares. */
const MIN_FLEET_SHARE = 0.2;
/** A shell this large that meets the tight tolerances is no accident. */
const LARGE_SHELL = 100;
const TIGHT = { widthDeg: 1, offKm: 0.5 };
const MOSTLY = 0.85;

const isLarge = (planes: Plane[]) => membersOf(planes).length >= LARGE_SHELL;
const isHigh = (orbits: MeanOrbit[]) => median(orbits.map((orbit) => orbit.altitudeKm)) > HIGH_ORBIT_KM;

/** `tight` with a loose shell in place of those that are only pieces of it. */
export function withLooseShells(orbits: MeanOrbit[], tight: Plane[][]): Plane[][] {
  let shells = tight;
  // Judged by bands of altitude, so that a fleet on the boundary is not cut in two.
  const high = new Set(
    splitOnLine(orbits, (orbit) => orbit.altitudeKm, HIGH.altitudeGapKm)
      .filter(isHigh)
      .flat(),
  );
  for (const limits of [LOW, HIGH]) {
    const regime = orbits.filter((orbit) => high.has(orbit) === (limits === HIGH));
    for (const fleet of splitOnLine(regime, (orbit) => orbit.inclinationDeg, limits.inclinationGapDeg)) {
      const inFleet = new Set(fleet);
      const large = tight.filter((planes) => isLarge(planes) && inFleet.has(planes[0].members[0]));
      for (const group of splitOnLine(fleet, (orbit) => orbit.altitudeKm, limits.altitudeGapKm)) {
        const inGroup = new Set(group);
        const pieces = shells.filter((planes) => membersOf(planes).some((orbit) => inGroup.has(orbit)));
        const placed = new Set(membersOf(pieces.flat()));
        // In low orbit, what flies beside a larger shell is its spares and its new satellites. In high orbit it is another fleet.
        const isMinor =
          group.length < MIN_FLEET_SHARE * fleet.length || large.some((planes) => !pieces.includes(planes));
        if (limits === LOW && isMinor) continue;
        if ([...placed].some((orbit) => !inGroup.has(orbit))) continue;
        const middleKm = median(group.map((orbit) => orbit.altitudeKm));
        const near = group.filter(
          (orbit) => placed.has(orbit) || Math.abs(orbit.altitudeKm - middleKm) <= limits.reachKm,
        );
        const loose = findLoosePlanes(near);
        if (isBetter(loose, pieces, near)) shells = [...shells.filter((planes) => !pieces.includes(planes)), loose];
      }
    }
  }
  return shells;
}

/** Evenly spaced planes of one size, as a design has. */
function isRegular(planes: Plane[]): boolean {
  const spacings = spacingsDeg(planes);
  const size = planes[0].members.length;
  return (
    planes.length > 1 &&
    size > 2 &&
    planes.every(({ members }) => members.length === size) &&
    Math.max(...spacings) <= 1.1 * Math.min(...spacings)
  );
}

function isTight(planes: Plane[]): boolean {
  const offKm = planes.flatMap(({ members, altitudeKm }) =>
    members.map((orbit) => Math.abs(orbit.altitudeKm - altitudeKm)),
  );
  return median(planes.map(widthDeg)) <= TIGHT.widthDeg && median(offKm) <= TIGHT.offKm;
}

function isBetter(loose: Plane[], pieces: Plane[][], group: MeanOrbit[]): boolean {
  const [inLoose, inPieces] = [loose, pieces.flat()].map((planes) => membersOf(planes).length);
  if (inLoose === 0 || inLoose < MOSTLY * inPieces) return false;
  if (pieces.length === 1 && pieces[0].length === loose.length) {
    // Beside planes that are held tightly, the few satellites left over are on their way in or out.
    const isHeldTightly = !isHigh(group) && inPieces >= MOSTLY * inLoose && isTight(loose);
    if (inLoose <= inPieces || isHeldTightly) return false;
  }
  const sure = pieces.filter((planes) => isRegular(planes) || isLarge(planes));
  if (sure.length === 0 || (isHigh(group) && (pieces.length > 1 || inLoose > inPieces))) return true;
  if (sure.length > 1) return false;
  const [shell] = sure;
  const share = membersOf(shell).length / group.length;
  // Large fleets always have satellites on the move, so only loose planes that leave none out can be truer.
  if (isLarge(shell) && !isRegular(shell))
    return share < 0.5 || (inLoose === group.length && loose.length <= shell.length);
  // A design may gain part-filled planes.
  return share < MOSTLY || loose.length > shell.length;
}
