import { linkKey } from "../../../links/link-list.js";
import { SpatialIndex } from "../../../links/spatial-index.js";
import type { Topology } from "../../topology/topology.js";
import type { SearchContext } from "../individual.js";
import { canMake, changeIn, type Move } from "../moves/move.js";
import { CostedTopology } from "./costed-topology.js";
import { Course, type GeometricCosts } from "./costs.js";

/** A satellite is tried with this many partners, the cheapest within so many ideal lengths. */
const PARTNERS = 50;
const PARTNER_LENGTHS = 1.5;
const FIRST_TEMPERATURE = 0.2;
const LAST_TEMPERATURE = 0.02;
/** The temperature and the price of a new link are set anew this many times. */
const ROUNDS = 100;
const PRICE_STEP = 1.06;
/** The price aims to have half of the new links made at once, and all by this progress. */
const ALL_MADE = 0.82;

function partnersOf({ candidates }: SearchContext, costs: GeometricCosts): (satellite: number) => Uint16Array {
  const radiusKm = Math.min(candidates.rateReachKm, PARTNER_LENGTHS * costs.ideal.lengthKm);
  const index = new SpatialIndex(candidates.geometry.boundaryKm(candidates.state), radiusKm);
  const lists: Uint16Array[] = new Array(candidates.satellites);
  const course: Course = new Course();
  function cheapestFor(satellite: number): Uint16Array {
    // The cost stands above the partner in one number, which sorts fast.
    const keys = Int32Array.from(index.near(satellite, radiusKm)).map(
      (other) => (Math.min(32_000, 1000 * costs.follow(course, satellite, other)) << 16) | other,
    );
    const partners: number[] = [];
    for (const key of keys.sort()) {
      if (candidates.allows(satellite, key & 0xffff) && partners.push(key & 0xffff) === PARTNERS) break;
    }
    return Uint16Array.from(partners);
  }
  return (satellite) => (lists[satellite] ??= cheapestFor(satellite));
}

/**
 * Lowers a topology's geometric cost by simulated annealing, in so many steps for each satellite. It ends with at most
 * `most` new links, or as many as it had, and keeps those that are locked. Nothing is routed.
 */
export function anneal(
  context: SearchContext,
  topology: Topology,
  costs: GeometricCosts,
  { steps, most, locked }: { steps: number; most: number; locked: ReadonlySet<number> },
): void {
  const { candidates, changeCosts, random, budget } = context;
  const costed = new CostedTopology(topology, costs);
  const partners = partnersOf(context, costs);
  const first = new Course();
  const second = new Course();
  const isNew = (a: number, b: number): number => Number(changeCosts.isNew(a, b));
  let newLinks = changeCosts.newLinks(topology.links());
  let price = most === Infinity ? 0 : 1;

  /** a gives up b and links to c, which gives up d. Then b and d link to each other, where that pays. */
  function step(a: number, c: number, allowedRise: number): void {
    let rise = costed.follow(first, a, c);
    const b = topology.displaced(a, c, (blockers) => costed.mostAlong(a, blockers, first, 1));
    const d = topology.displaced(c, a, (blockers) => costed.mostAlong(c, blockers, first, -1));
    if (b === undefined || d === undefined || (b >= 0 && b === d)) return;
    rise += costed.anglesAt(a, first, 1, b) + costed.anglesAt(c, first, -1, d);
    if (b >= 0) rise -= costed.costOf(a, b);
    if (d >= 0) rise -= costed.costOf(c, d);
    let closing = b >= 0 && d >= 0 && !topology.has(b, d) ? costed.follow(second, b, d) : 0;
    if (closing < 0) closing += costed.anglesAt(b, second, 1, a) + costed.anglesAt(d, second, -1, c);
    if (rise + Math.min(0, closing) - 2 * price > allowedRise) return;

    const move: Move = { drops: [...(b >= 0 ? [a, b] : []), ...(d >= 0 ? [c, d] : [])], adds: [a, c] };
    if (closing < 0 && closing + price * isNew(b, d) < 0 && candidates.allows(b, d)) {
      move.adds.push(b, d);
      rise += closing;
    }
    const added = changeIn(move, isNew);
    if (rise + price * added > allowedRise || (added > 0 && newLinks + added > most)) return;
    if (changeIn(move, (x, y) => Number(locked.has(linkKey(x, y)))) < 0 || !canMake(topology, move)) return;
    costed.make(move);
    newLinks += added;
  }

  const all = [...Array(topology.satellites).keys()];
  const isUnsettled = (a: number): boolean =>
    topology.spareTerminals(a) > 0 || topology.chosenNeighbours(a).some((b) => isNew(a, b));
  let turn = 0;
  let unsettled = all;
  for (let round = 0; round < ROUNDS && !(round > ROUNDS / 10 && budget.overdue); round++) {
    const done = round / ROUNDS;
    const temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** done;
    price *= newLinks > most * Math.min(0.99, 0.5 + (0.5 * done) / ALL_MADE) ? PRICE_STEP : 1 / PRICE_STEP;
    if (round % 5 === 0) unsettled = all.filter(isUnsettled);
    for (let left = (steps * all.length) / ROUNDS; left > 0; left--, turn++) {
      // Every other step is at a satellite that can change without a further new link.
      const a = turn % 2 && unsettled.length > 0 ? random.pick(unsettled) : (turn >> 1) % all.length;
      const c = random.pick(partners(a));
      if (c !== undefined && !topology.has(a, c)) step(a, c, -temperature * Math.log(1 - random.fraction()));
    }
  }
}
