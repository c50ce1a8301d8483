// Among thousands of satellites, routing can place only a few links a state. The geometric rule places the rest.
import { usualSightKm } from "../../../links/segment.js";
import type { DemandMap } from "../../../model/demand.js";
import { EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import type { Topology } from "../../topology/topology.js";
import type { SearchContext } from "../individual.js";
import { anneal } from "./anneal.js";
import { GeometricCosts, type Ideal } from "./costs.js";
import { EVEN_LOADS, loadMapOf } from "./load-map.js";

/** From this many satellites on, a climb cannot place all of a state's new links. */
export const MIN_RULE_SATELLITES = 3000;
/** Nor can it from this many on, where a state's work allows fewer than so many full scorings. */
const MIN_HURRIED_SATELLITES = 1000;
const MIN_CLIMB_SCORINGS = 7;

export const needsRule = (satellites: number, workOfState: number): boolean =>
  satellites >= (workOfState < MIN_CLIMB_SCORINGS * satellites ** 2 ? MIN_HURRIED_SATELLITES : MIN_RULE_SATELLITES);

/** The ideal length by default, as a share of the longest link and, in a sparse fleet, in distances between satellites. */
const REACH_SHARE = 0.272;
const SPACINGS = 4;
const MAX_REACH_SHARE = 0.55;

/**
 * The rule's settings by how much paths count beside load, 1 being the default; between two rows they are interpolated.
 * Long links save hops, and so load. For short paths, links may be short, and quiet regions get nearly the care of busy ones.
 */
const BY_PATH_SHARE = [
  { pathShare: 0.1, lengthFactor: 1.5, tooShort: 60, loadPower: 1 },
  { pathShare: 1, lengthFactor: 1, tooShort: 60, loadPower: 1 },
  { pathShare: 6, lengthFactor: 0.85, tooShort: 18, loadPower: 0.25 },
];

/** For each satellite: in a state that follows another, and in each of a first state's two passes. */
const STEPS = 35;
const FIRST_STEPS = [20, 100];

function settingsOf(
  { candidates: { rateReachKm, satellites, geometry, state, rules } }: SearchContext,
  pathShare: number,
): Ideal & { loadPower: number } {
  const usual = BY_PATH_SHARE[1];
  const end = BY_PATH_SHARE[pathShare < 1 ? 0 : 2];
  const toward = Math.min(1, Math.log(pathShare) / Math.log(end.pathShare));
  const between = (name: keyof typeof usual): number => usual[name] + toward * (end[name] - usual[name]);
  const spacingKm = EARTH_RADIUS_KM * Math.sqrt((4 * Math.PI) / satellites);
  const reachKm = Math.min(rateReachKm, usualSightKm(geometry.boundaryKm(state), rules.grazingAltitudeKm));
  const usualKm = Math.max(REACH_SHARE * reachKm, SPACINGS * spacingKm);
  const lengthKm = Math.min(MAX_REACH_SHARE * reachKm, between("lengthFactor") * usualKm);
  return { lengthKm, tooShort: between("tooShort"), loadPower: between("loadPower") };
}

/** Rewires a topology by the rule, up to `most` new links in all. */
export async function followRule(
  context: SearchContext,
  topology: Topology,
  { pathShare, most, locked }: { pathShare: number; most: number; locked: ReadonlySet<number> },
): Promise<void> {
  const { candidates, traffic, random } = context;
  const { loadPower, ...ideal } = settingsOf(context, pathShare);
  function rewire(loads: DemandMap, steps: number): void {
    const costs = new GeometricCosts(
      candidates,
      ideal,
      loads.map((row) => row.map((load) => load ** loadPower)),
    );
    anneal(context, topology, costs, { steps, most, locked });
  }
  const isFirst = topology.chosenLinks().length === 0;
  if (isFirst) rewire(EVEN_LOADS, FIRST_STEPS[0]);
  const links = topology.links();
  const loads = await traffic[0].roughLoads(links, random);
  rewire(loadMapOf(candidates.geometry.boundaryKm(candidates.state), links, loads), isFirst ? FIRST_STEPS[1] : STEPS);
}
