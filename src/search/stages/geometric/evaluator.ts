import type { Candidates } from "../../../links/candidates.js";
import { SpatialIndex } from "../../../links/spatial-index.js";
import type { Random } from "../../../model/random.js";
import { ANNEALING } from "../../../tuning/geometric.js";
import type { Evaluator } from "../../core/evaluator.js";
import type { Displace, Move } from "../../core/move.js";
import { NONE, relink, withSecondLink } from "../../core/move.js";
import type { Neighbourhood } from "../../core/neighbourhood.js";
import { Course, type GeometricCosts } from "./costs.js";
import { LinkCosts } from "./link-costs.js";

/** A move, with what it adds to the geometric cost, and how much of a rise its random draw lets pass. */
interface GeometricMove extends Move {
  rise: number;
  allowedRise: number;
}

/** A function that gives a satellite's cheapest partners, each list found when it is first asked for. */
function partnersOf(candidates: Candidates, costs: GeometricCosts): (satellite: number) => Uint16Array {
  const radiusKm = Math.min(candidates.rateReachKm, ANNEALING.partnerLengths * costs.ideal.lengthKm);
  const index = new SpatialIndex(candidates.geometry.boundaryKm(candidates.state), radiusKm);
  const lists: Uint16Array[] = new Array(candidates.satellites);
  const course = new Course();
  function cheapestFor(satellite: number): Uint16Array {
    // Each number holds a cost in its upper half and a partner in its lower half, since plain numbers sort fast.
    const keys = Int32Array.from(index.near(satellite, radiusKm)).map(
      (other) => (Math.min(32_000, 1000 * costs.trace(course, satellite, other)) << 16) | other,
    );
    const partners: number[] = [];
    for (const key of keys.sort()) {
      if (candidates.allows(satellite, key & 0xffff)) partners.push(key & 0xffff);
      if (partners.length === ANNEALING.partners) break;
    }
    return Uint16Array.from(partners);
  }
  return (satellite) => (lists[satellite] ??= cheapestFor(satellite));
}

/** Prices moves by lengths and angles alone, for simulated annealing. Nothing is routed. */
export class GeometricEvaluator implements Evaluator<GeometricMove> {
  /** The caller sets these before each round. */
  temperature = 0;
  newLinkPrice = 1;
  stepsPerRound = 0;

  private readonly linkCosts: LinkCosts;
  private readonly partners: (satellite: number) => Uint16Array;
  /** Those of the link that a move adds, and of any second one. */
  private readonly course = new Course();
  private readonly secondCourse = new Course();
  /** The satellites that can change without a further new link. */
  private unsettled: number[] = [];
  private step = 0;

  constructor(
    private readonly neighbourhood: Neighbourhood,
    costs: GeometricCosts,
    private readonly random: Random,
  ) {
    this.linkCosts = new LinkCosts(neighbourhood.topology, costs);
    this.partners = partnersOf(neighbourhood.topology.candidates, costs);
  }

  findUnsettled(): void {
    const { topology, changes } = this.neighbourhood;
    this.unsettled = [...Array(topology.satellites).keys()].filter(
      (a) => topology.spareTerminals(a) > 0 || topology.chosenNeighbours(a).some((b) => changes.isNew(a, b)),
    );
  }

  *moves(): Generator<GeometricMove> {
    for (let left = this.stepsPerRound; left > 0; left--) {
      const move = this.draw();
      if (move) yield move;
    }
  }

  price(move: GeometricMove): number {
    return move.rise + this.newLinkPrice * this.neighbourhood.changes.takenBy(move) - move.allowedRise;
  }

  onMade(move: GeometricMove): void {
    this.linkCosts.follow(move);
  }

  /** Steps go to every satellite in turn, and every other one to an unsettled satellite. */
  private draw(): GeometricMove | null {
    const { random, unsettled } = this;
    const { topology } = this.neighbourhood;
    const step = this.step++;
    const satellite = step % 2 && unsettled.length > 0 ? random.pick(unsettled) : (step >> 1) % topology.satellites;
    const partner = random.pick(this.partners(satellite));
    if (partner === undefined || topology.has(satellite, partner)) return null;
    return this.moveFor(satellite, partner, -this.temperature * Math.log(1 - random.fraction()));
  }

  /** Each end gives up the link that points most nearly the same way. The course is from the first end. */
  private displaceFrom(first: number): Displace {
    const { topology } = this.neighbourhood;
    return (own, other) =>
      this.linkCosts.mostAlong(own, topology.blockers(own, other), this.course, own === first ? 1 : -1);
  }

  /** Links a to c, and the ends b and d that they free to each other where that pays. Null where it has no chance. */
  private moveFor(a: number, c: number, allowedRise: number): GeometricMove | null {
    const { linkCosts, course, secondCourse, newLinkPrice } = this;
    const { topology, changes } = this.neighbourhood;
    let rise = linkCosts.trace(course, a, c);
    const move = relink(topology, a, c, this.displaceFrom(a));
    if (!move) return null;
    const { freedByFirst: b, freedBySecond: d } = move;
    if (b !== NONE && b === d) return null;
    rise += linkCosts.anglesAt(a, course, 1, b) + linkCosts.anglesAt(c, course, -1, d);
    if (b !== NONE) rise -= linkCosts.costOf(a, b);
    if (d !== NONE) rise -= linkCosts.costOf(c, d);

    let secondCost = b !== NONE && d !== NONE && !topology.has(b, d) ? linkCosts.trace(secondCourse, b, d) : 0;
    if (secondCost < 0)
      secondCost += linkCosts.anglesAt(b, secondCourse, 1, a) + linkCosts.anglesAt(d, secondCourse, -1, c);
    // At best the move gives back two new links.
    if (rise + Math.min(0, secondCost) - 2 * newLinkPrice > allowedRise) return null;

    const pays = secondCost < 0 && secondCost + newLinkPrice * Number(changes.isNew(b, d)) < 0;
    const swap = pays ? withSecondLink(topology, move, b, d) : null;
    const { drops, adds } = swap ?? move;
    return { drops, adds, rise: swap ? rise + secondCost : rise, allowedRise };
  }
}
