// Sets with one number are one satellite's history, unless a generator gave that number to several satellites.

import { offsetDeg } from "../grouping/clusters.js";
import { meanAltitudeKm } from "../grouping/mean-orbit.js";
import { DAY_S } from "../period.js";
import { DEGREES_PER_RADIAN } from "../vector.js";
import type { CatalogueEntry } from "./catalogue.js";
import { Sgp4Orbit } from "./sgp4.js";

/** How far two sets of one satellite may differ at one epoch, and how much more for each day between them. */
const INCLINATION_DEG = { atOnce: 0.2, perDay: 0.05 };
const ALTITUDE_KM = { atOnce: 5, perDay: 200 };
const NODE_DEG = { atOnce: 0.1, perDay: 2 };
const PHASE_DEG = { atOnce: 0.1, perDay: 20 };
/** A satellite on its way to a high orbit changes it by far more in one burn. */
const TRANSFER_ECCENTRICITY = 0.1;
/** Manoeuvres can put a satellite anywhere in its shell, so only sets this close in time are compared by position. */
const MAX_COMPARED_DAYS = { sameName: 10 / 1440, noName: 2 / 24 };
/** Sets that nothing but their orbits ties together get no more leeway than this much time gives. */
const MAX_UNRELATED_DAYS = 0.25;
/** What catalogues call a satellite until it is identified. */
const PLACEHOLDER = /^(TBA|OBJECT [A-Z]+$|UNKNOWN|\d*$|\d{4}-\d{3}[A-Z]+$)/;

function stateOf(entry: CatalogueEntry, index: number) {
  const { elements, name } = entry;
  const orbit = new Sgp4Orbit(elements, elements.epochMs);
  const plainName = name.toUpperCase().replace(/ [([].*/, "");
  return {
    index,
    isNumbered: entry.id !== "",
    name: PLACEHOLDER.test(plainName) ? "" : plainName,
    days: elements.epochMs / 1000 / DAY_S,
    inTransfer: elements.eccentricity > TRANSFER_ECCENTRICITY,
    altitudeKm: meanAltitudeKm(orbit),
    inclinationDeg: elements.inclinationDeg,
    sinInclination: Math.sin(elements.inclinationDeg / DEGREES_PER_RADIAN),
    cosInclination: Math.cos(elements.inclinationDeg / DEGREES_PER_RADIAN),
    nodeDeg: elements.ascendingNodeDeg,
    pastNodeDeg: elements.argumentOfPerigeeDeg + elements.meanAnomalyDeg,
    rates: orbit.ratesDegPerDay,
  };
}
type State = ReturnType<typeof stateOf>;

function isWithin(off: number, { atOnce, perDay }: typeof NODE_DEG, days: number): boolean {
  return Math.abs(off) <= atOnce + perDay * days;
}

function mayBeOneSatellite(earlier: State, later: State): boolean {
  const days = later.days - earlier.days;
  const areNamed = earlier.name !== "" && later.name !== "";
  const areUnrelated = !later.isNumbered || (areNamed && earlier.name !== later.name);
  const isHistory = !areUnrelated && days > MAX_COMPARED_DAYS[areNamed ? "sameName" : "noName"];
  if (isHistory && (earlier.inTransfer || later.inTransfer)) return true;
  const leewayDays = areUnrelated ? Math.min(days, MAX_UNRELATED_DAYS) : days;
  if (!isWithin(later.inclinationDeg - earlier.inclinationDeg, INCLINATION_DEG, leewayDays)) return false;
  if (!isWithin(later.altitudeKm - earlier.altitudeKm, ALTITUDE_KM, leewayDays)) return false;
  if (isHistory) return true;

  const nodeDriftDeg = (days * (earlier.rates.node + later.rates.node)) / 2;
  const phaseDriftDeg = (days * (earlier.rates.pastNode + later.rates.pastNode)) / 2;
  const nodeOffDeg = offsetDeg(later.nodeDeg, earlier.nodeDeg + nodeDriftDeg);
  if (!isWithin(nodeOffDeg * later.sinInclination, NODE_DEG, leewayDays)) return false;
  const phaseDeg = later.pastNodeDeg + nodeOffDeg * later.cosInclination;
  return isWithin(offsetDeg(phaseDeg, earlier.pastNodeDeg + phaseDriftDeg), PHASE_DEG, leewayDays);
}

/** The indices of each satellite's sets, in order of each satellite's first. */
function splitHistories(states: State[]): number[][] {
  const histories: { newest: State; indices: number[] }[] = [];
  for (const state of states.toSorted((a, b) => a.days - b.days)) {
    const fitting = histories.filter(({ newest }) => mayBeOneSatellite(newest, state));
    const history = fitting.find(({ newest }) => newest.name === state.name) ?? fitting[0];
    if (history) {
      history.newest = state;
      history.indices.push(state.index);
    } else histories.push({ newest: state, indices: [state.index] });
  }
  return histories.map(({ indices }) => indices.sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]);
}

/**
 * The same entries, with one id for each satellite: its number, or else its name, with `-2`, `-3` and so on for
 * further satellites that have the same. `shared` lists those numbers and names.
 */
export function identifySatellites(given: CatalogueEntry[]): { entries: CatalogueEntry[]; shared: string[] } {
  const groups = new Map<string, number[]>();
  for (const [index, { id, name }] of given.entries())
    groups.get(id || name)?.push(index) ?? groups.set(id || name, [index]);
  const entries = [...given];
  const shared = [] as string[];
  const taken = new Set(groups.keys());
  for (const [label, indices] of groups) {
    const histories = indices.length > 1 ? splitHistories(indices.map((at) => stateOf(given[at], at))) : [indices];
    if (label && histories.length > 1) shared.push(label);
    let copy = label ? 1 : 0;
    for (const history of histories) {
      let id = label;
      if (!label || history !== histories[0]) while (taken.has(id)) id = `${label || "sat"}-${++copy}`;
      taken.add(id);
      for (const at of history)
        entries[at] = { ...given[at], id, name: given[at].name === given[at].id ? id : given[at].name };
    }
  }
  return { entries, shared };
}
