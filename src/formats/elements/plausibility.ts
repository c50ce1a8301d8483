// Signs that a table of elements does not say what its author meant.

import type { MeanElements } from "../../orbits/constellation.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { median } from "../../orbits/grouping/clusters.js";
import { DAY_S, periodToAltitudeKm } from "../../orbits/period.js";
import type { Layout } from "../input/row.js";
import { INCLINATION } from "./columns.js";

const STEPS: [name: string, ms: number][] = [
  ["day", 1000 * DAY_S],
  ["minute", 60_000],
  ["second", 1000],
];

/** A design has one round epoch. Measured sets each have their own, to the microsecond unless something cut them. */
export function epochWarnings(sets: MeanElements[], resolutionMs: number, source: string): string[] {
  const epochsMs = [...new Set(sets.map(({ epochMs }) => epochMs))];
  const areMultiples = (stepMs: number) => epochsMs.every((epochMs) => epochMs % stepMs === 0);
  // A spreadsheet may pad what it has cut with zeros, which shows in many epochs that are otherwise irregular.
  const isPadded = (stepMs: number) => epochsMs.length >= 3 && areMultiples(stepMs) && !areMultiples(5 * stepMs);
  const isCut = (stepMs: number) =>
    stepMs > 1000
      ? resolutionMs === stepMs || (stepMs === 60_000 && isPadded(stepMs))
      : resolutionMs <= stepMs && isPadded(stepMs);
  const coarse: [string, number] = [`${Number((resolutionMs / 1000).toPrecision(3))} s`, resolutionMs];
  const cut = STEPS.find(([, ms]) => isCut(ms)) ?? (resolutionMs > 1000 ? coarse : null);
  const isMeasured = epochsMs.length > 1 || sets.some((set) => set.bstarPerEarthRadius !== 0);
  if (!cut || !isMeasured) return [];
  const [step, stepMs] = cut;
  const periodS = DAY_S / median(sets.map((set) => set.meanMotionRevPerDay));
  const radiusKm = EARTH_RADIUS_KM + periodToAltitudeKm(periodS);
  const km = radiusKm * Math.min(2, (Math.PI * stepMs) / 1000 / periodS);
  return [
    `${source}: the epochs are cut to the ${step}, as a spreadsheet does, which moves satellites by about ` +
      `${Number(km.toPrecision(2))} km. Use the file as it was downloaded.`,
  ];
}

export function radianWarnings(sets: MeanElements[], layout: Layout): string[] {
  const areSmall = (set: MeanElements) =>
    [2 * set.inclinationDeg, set.ascendingNodeDeg, set.meanAnomalyDeg].every((angle) => Math.abs(angle) <= 6.3);
  if (sets.length < 3 || !sets.every(areSmall) || /deg|rad|°/i.test(layout.require(INCLINATION).name)) return [];
  return [
    `${layout.source}: the angles are read as degrees, but all are under 2π. For radians, end their names in _rad.`,
  ];
}
