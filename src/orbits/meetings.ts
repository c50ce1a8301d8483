import type { Constellation, WalkerShell } from "./constellation.js";
import { distanceKm } from "./earth.js";
import { altitudeToPeriodS } from "./period.js";
import { Positions } from "./positions.js";

/** Satellites that come this close count as meeting at one point. */
export const MEETING_KM = 0.1;

type Pair = [number, number];

/** Two satellites that meet: at any time in a Walker design, at the start for element sets. Null if none do. */
export function findMeeting(constellation: Constellation): Pair | null {
  const { orbits } = constellation;
  if (orbits.kind !== "walker") return coincidingPair(new Positions(constellation).temeKm(0));
  // J2 turns a shell as a whole, so the same satellites of it meet as would without.
  const shells = orbits.shells.map((shell) => ({ ...shell, j2: false }));
  return walkerMeeting(shells, new Positions({ ...constellation, orbits: { kind: "walker", shells } }));
}

function walkerMeeting(shells: WalkerShell[], positions: Positions): Pair | null {
  const startKm = positions.temeKm(0);
  const quarterKm = new Float64Array(startKm.length);
  let end = 0;
  const ranges = shells.map(({ planes, perPlane, altitudeKm }) => {
    const first = end;
    end += planes * perPlane;
    const quarterS = altitudeToPeriodS(altitudeKm) / 4;
    for (let index = first; index < end; index++) positions.propagate(index, quarterS, quarterKm, 3 * index);
    return { first, end, altitudeKm };
  });
  for (const [shell, own] of ranges.entries()) {
    for (const other of ranges.slice(shell)) {
      if (Math.abs(own.altitudeKm - other.altitudeKm) > MEETING_KM) continue;
      // Within a shell, symmetry lets the first satellite stand for all.
      for (let a = own.first; a < (other === own ? own.first + 1 : own.end); a++) {
        for (let b = Math.max(a + 1, other.first); b < other.end; b++) {
          if (closestSquaredKm2(startKm, quarterKm, a, b) < MEETING_KM ** 2) return [a, b];
        }
      }
    }
  }
  return null;
}

/**
 * On circles of one period, the offset between two satellites is p cos ωt + q sin ωt, with p the offset at the
 * start and q a quarter turn later. Its least square is the smaller eigenvalue of their Gram matrix.
 */
function closestSquaredKm2(startKm: Float64Array, quarterKm: Float64Array, a: number, b: number): number {
  let pp = 0;
  let qq = 0;
  let pq = 0;
  for (let axis = 0; axis < 3; axis++) {
    const p = startKm[3 * a + axis] - startKm[3 * b + axis];
    const q = quarterKm[3 * a + axis] - quarterKm[3 * b + axis];
    pp += p * p;
    qq += q * q;
    pq += p * q;
  }
  return (pp + qq) / 2 - Math.sqrt(((pp - qq) / 2) ** 2 + pq * pq);
}

/** Docked vehicles are published with the same elements. */
function coincidingPair(positionsKm: Float64Array): Pair | null {
  const xKm = (index: number) => positionsKm[3 * index];
  const alongX = Array.from({ length: positionsKm.length / 3 }, (_, index) => index).sort((a, b) => xKm(a) - xKm(b));
  for (const [at, a] of alongX.entries()) {
    for (let next = at + 1; next < alongX.length && xKm(alongX[next]) - xKm(a) < MEETING_KM; next++) {
      const b = alongX[next];
      if (distanceKm(positionsKm, a, b) < MEETING_KM) return [Math.min(a, b), Math.max(a, b)];
    }
  }
  return null;
}
