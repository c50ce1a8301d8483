import type { CatalogueEntry } from "../../orbits/catalogue.js";
import type { MeanElements } from "../../orbits/constellation.js";

export interface ElementFile {
  /** In the file's order; a satellite may have several. */
  entries: CatalogueEntry[];
  warnings: string[];
  /** Whether other files name these satellites by their places in this one, as with Hypatia's tles.txt. */
  numbered?: boolean;
}

/** One way of writing element sets. `text` has been through `decodeText`, and `source` names it in messages. */
export interface ElementFormat {
  name: string;
  recognises(text: string): boolean;
  parse(text: string, source: string): ElementFile;
}

/** Times before the first satellite, or far ahead, are slips of the pen. */
export const FIRST_YEAR = 1957;
export const LAST_YEAR = 2199;

export function isPlausibleTime(unixMs: number): boolean {
  return unixMs >= Date.UTC(FIRST_YEAR, 0) && unixMs < Date.UTC(LAST_YEAR + 1, 0);
}

/** What makes these elements no orbit at all, or null. */
export function elementsFault(elements: MeanElements): string | null {
  if (!isPlausibleTime(elements.epochMs)) return `the epoch must be in the years ${FIRST_YEAR} to ${LAST_YEAR}.`;
  const ranges: [name: string, value: number, least: number, most: number, unit: string][] = [
    ["mean motion", elements.meanMotionRevPerDay, 0.01, 20, " revolutions a day"],
    ["eccentricity", elements.eccentricity, 0, 0.9999999, ""],
    ["inclination", elements.inclinationDeg, 0, 180, "°"],
    ["ascending node", elements.ascendingNodeDeg, -360, 360, "°"],
    ["argument of perigee", elements.argumentOfPerigeeDeg, -360, 360, "°"],
    ["mean anomaly", elements.meanAnomalyDeg, -360, 360, "°"],
  ];
  for (const [name, value, least, most, unit] of ranges) {
    if (!(value >= least && value <= most)) return `the ${name} is ${value}, but must be ${least} to ${most}${unit}.`;
  }
  return null;
}
