import { loadScenario } from "../../src/formats/scenario/load.js";
import type { Constellation } from "../../src/orbits/constellation.js";
import { Positions } from "../../src/orbits/positions.js";
import { inputFiles } from "./input-files.js";

/** Loads a file's text as a scenario's orbits, with more keys under `constellation`. */
export const loadOrbits = (text: string, keys = {}, time = {}) =>
  loadScenario({ constellation: { elements: inputFiles({ "fleet.txt": text }), ...keys }, time });

/** For each shell, the number of satellites in each plane. */
export const planeSizes = ({ shells, satellites }: Pick<Constellation, "shells" | "satellites">): number[][] =>
  shells.map(({ planes }, shell) =>
    Array.from(
      { length: planes },
      (_, plane) => satellites.filter(({ place }) => place?.shell === shell && place.plane === plane).length,
    ),
  );

/** The largest error in any Earth-fixed coordinate, at eleven times. */
export function maxErrorKm(found: Constellation, recomputed: Constellation, untilS: number): number {
  const [ours, theirs] = [new Positions(found), new Positions(recomputed)];
  const errorsKm = Array.from({ length: 11 }, (_, step) => {
    const expected = theirs.ecefKm((step * untilS) / 10);
    return [...ours.ecefKm((step * untilS) / 10)].map((km, at) => Math.abs(km - expected[at]));
  });
  return Math.max(...errorsKm.flat());
}
