import type { Constellation } from "./constellation.js";
import { EARTH_RADIUS_KM, MU_KM3_S2 } from "./earth.js";

export const DAY_S = 86_400;
/** How far along its orbit a satellite may be from its first position after a system period. */
export const SYSTEM_PERIOD_TOLERANCE_DEG = 0.1;
/** Given enough days, any orbit comes within the tolerance by chance. */
export const MAX_SYSTEM_PERIOD_DAYS = 10;

export function altitudeToPeriodS(altitudeKm: number): number {
  return 2 * Math.PI * Math.sqrt((EARTH_RADIUS_KM + altitudeKm) ** 3 / MU_KM3_S2);
}

export function periodToAltitudeKm(periodS: number): number {
  return Math.cbrt(MU_KM3_S2 * (periodS / 2 / Math.PI) ** 2) - EARTH_RADIUS_KM;
}

/** The least common multiple of 24 h and every shell's orbit. Null if there is none, as for element sets and J2. */
export function systemPeriodS({ orbits }: Constellation): number | null {
  if (orbits.kind !== "walker" || orbits.shells.some(({ j2 }) => j2)) return null;
  for (let days = 1; days <= MAX_SYSTEM_PERIOD_DAYS; days++) {
    const turns = orbits.shells.map(({ altitudeKm }) => (days * DAY_S) / altitudeToPeriodS(altitudeKm));
    if (turns.every((turn) => 360 * Math.abs(turn - Math.round(turn)) <= SYSTEM_PERIOD_TOLERANCE_DEG)) {
      return days * DAY_S;
    }
  }
  return null;
}

/** Per shell, the longest state that Zhai et al. (2023) allow in equation 2: period / satellites in a plane. */
export function longestStatesS({ shells, satellites }: Constellation): number[] {
  const perPlane = shells.map(() => 1);
  for (const { place } of satellites) {
    if (place) perPlane[place.shell] = Math.max(perPlane[place.shell], place.slot + 1);
  }
  return shells.map(({ altitudeKm }, shell) => altitudeToPeriodS(altitudeKm) / perPlane[shell]);
}
