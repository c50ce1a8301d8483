import { areEqual } from "../../links/link-list.js";
import { InputError } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import type { Constellation } from "../../orbits/constellation.js";
import { Positions } from "../../orbits/positions.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { trafficOf } from "../../traffic/kinds.js";

export interface ComparedPlan {
  label: string;
  folder: string;
  record: PlanRecord;
}

/** A plan keeps only its own span of an ephemeris, so two plans of one are known by how they begin. */
function motionOf(constellation: Constellation): unknown {
  if (constellation.orbits.kind !== "ephemeris") return constellation.orbits;
  const positions = new Positions(constellation);
  return [0, 1].map((timeS) => [...positions.temeKm(timeS)]);
}

/** What must be equal for two plans' measures to measure the same thing. Names of scenarios and satellites need not be. */
const SHARED: [what: string, partOf: (problem: Problem) => unknown][] = [
  ["constellations: their numbers of satellites differ", ({ constellation }) => constellation.satellites.length],
  ["constellations: their orbits differ", ({ constellation }) => motionOf(constellation)],
  [
    "constellations: they start at different times, so over different ground",
    ({ constellation }) => constellation.startMs,
  ],
  ["demand: their demand.distance differs", ({ demand }) => demand.distance],
  ["demand: their levels differ", ({ demand }) => demand.grid],
];

/** Differences that a comparison may well be about, but that its reader must know of. */
const NOTED: [what: string, partOf: (problem: Problem) => unknown][] = [
  ["have different spans or lengths of state, so their means cover different times", ({ span }) => span],
  ["follow different link rules; see each plan.json", ({ rules }) => rules],
];

/** Refuses plans that cannot be compared, and returns cautions about those that can. */
export function checkComparable([first, ...others]: ComparedPlan[]): string[] {
  const differences = (parts: typeof SHARED) =>
    parts.flatMap(([what, partOf]) => {
      const expected = JSON.stringify(partOf(first.record.problem));
      const other = others.find(({ record }) => JSON.stringify(partOf(record.problem)) !== expected);
      return other ? [{ what, other }] : [];
    });
  const [refusal] = differences(SHARED);
  if (refusal) {
    throw new InputError(
      `${first.folder} and ${refusal.other.folder} are plans of different ${refusal.what}. ` +
        "Their measures cannot be compared. Plan both from one scenario.",
    );
  }
  const designs = [first, ...others].flatMap(({ record }) => Object.keys(trafficOf(record.problem).design));
  const ofTraffic: typeof NOTED = [...new Set(designs)].map((what) => [
    what,
    (problem) => trafficOf(problem).design[what],
  ]);
  return differences([...NOTED, ...ofTraffic]).map(({ what, other }) => `${first.label} and ${other.label} ${what}.`);
}

/** Why the plans' measures under their own traffic do not measure the same thing; null where they do. */
export function whyTrafficDiffers([first, ...others]: ComparedPlan[]): string | null {
  const ours = trafficOf(first.record.problem);
  for (const { label, record } of others) {
    const theirs = trafficOf(record.problem);
    if (theirs.measures !== ours.measures) {
      return `${first.label} was planned for demand ${ours.measures.title} and ${label} for demand ${theirs.measures.title}`;
    }
    const parts = Object.keys({ ...ours.identity, ...theirs.identity });
    const what = parts.find((part) => !areAlike(ours.identity[part], theirs.identity[part]));
    if (what) return `${first.label} and ${label} were planned for demand with different ${what}`;
  }
  return null;
}

/** A matrix or a raster can hold millions of numbers, too many to compare as text. */
const areAlike = (one: unknown, other: unknown): boolean =>
  one instanceof Float64Array && other instanceof Float64Array
    ? areEqual(one, other)
    : JSON.stringify(one) === JSON.stringify(other);
