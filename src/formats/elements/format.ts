import type { MeanElements } from "../../orbits/constellation.js";
import type { CatalogueEntry } from "../../orbits/elements/catalogue.js";
import { FIRST_YEAR, isPlausibleTime, LAST_YEAR } from "../input/date.js";

/** An id or a name is empty where the file has none. */
export interface ElementEntry extends CatalogueEntry {
  /** Whether its epoch counts from the plan's start. */
  undated?: boolean;
}

export interface ElementFile {
  /** In the file's order; a satellite may have several. */
  entries: ElementEntry[];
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

export { FIRST_YEAR, isPlausibleTime, LAST_YEAR };

/** What makes these elements no orbit at all, or null. */
export function elementsFault(elements: MeanElements): string | null {
  if (!isPlausibleTime(elements.epochMs)) return `the epoch must be in the years ${FIRST_YEAR} to ${LAST_YEAR}.`;
  const ranges: [name: string, value: number, min: number, max: number, unit: string][] = [
    ["mean motion", elements.meanMotionRevPerDay, 0.01, 20, " revolutions a day"],
    ["eccentricity", elements.eccentricity, 0, 0.9999999, ""],
    ["inclination", elements.inclinationDeg, 0, 180, "°"],
    ["ascending node", elements.ascendingNodeDeg, -360, 360, "°"],
    ["argument of perigee", elements.argumentOfPerigeeDeg, -360, 360, "°"],
    ["mean anomaly", elements.meanAnomalyDeg, -360, 360, "°"],
  ];
  for (const [name, value, min, max, unit] of ranges) {
    if (!(value >= min && value <= max)) return `the ${name} is ${value}, but must be ${min} to ${max}${unit}.`;
  }
  return null;
}
