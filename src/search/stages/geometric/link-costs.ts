import { linkKey } from "../../../links/link-list.js";
import { GEOMETRIC_COSTS } from "../../../tuning/geometric.js";
import type { Move } from "../../core/move.js";
import type { Topology } from "../../topology/topology.js";
import { Course, cosine, type GeometricCosts } from "./costs.js";

const { held } = GEOMETRIC_COSTS;

/** The geometric cost of each link of a topology, kept up as moves are made. */
export class LinkCosts {
  /** By satellite, the courses of its links in the topology's order, and the cost of each one's angles there. */
  private readonly courses: Course[];
  private readonly angleCosts: Float32Array;
  private readonly usable = new Map<number, number>();

  constructor(
    readonly topology: Topology,
    private readonly costs: GeometricCosts,
  ) {
    this.courses = Array.from({ length: topology.satellites * topology.terminals }, () => new Course());
    this.angleCosts = new Float32Array(this.courses.length);
    for (let satellite = 0; satellite < topology.satellites; satellite++) this.update(satellite);
  }

  /** Sets `course` to that of a link, and returns the link's cost apart from its angles. */
  trace(course: Course, a: number, b: number): number {
    const { horizon } = this.costs;
    if (!horizon.linksMayEndEarly) return held + this.costs.trace(course, a, b);
    const moments = this.usable.get(linkKey(a, b)) ?? Math.max(1, horizon.momentsLasted(a, b));
    this.usable.set(linkKey(a, b), moments);
    return held + this.costs.trace(course, a, b, moments);
  }

  /** The cost of a new link's angles at one end, with all links there but the one to `dropped`. */
  anglesAt(satellite: number, course: Course, sign: number, dropped: number): number {
    const { topology } = this;
    let sum = 0;
    for (let nth = 0; nth < topology.degree(satellite); nth++) {
      if (topology.neighbour(satellite, nth) === dropped) continue;
      sum += this.costs.angleCost(satellite, course, sign, this.courses[satellite * topology.terminals + nth]);
    }
    return sum;
  }

  /** All that a link of the topology costs. */
  costOf(a: number, b: number): number {
    const at = this.placeOf(a, b);
    return held + this.courses[at].cost + this.angleCosts[at] + this.angleCosts[this.placeOf(b, a)];
  }

  /** Of some neighbours of a satellite, the one whose link points most nearly along a course. */
  mostAlong(satellite: number, neighbours: number[], course: Course, sign: number): number | undefined {
    let best: number | undefined;
    let bestCosine: number = -Infinity;
    for (const neighbour of neighbours) {
      const along = sign * cosine(course, this.courses[this.placeOf(satellite, neighbour)], 0);
      if (along > bestCosine) {
        best = neighbour;
        bestCosine = along;
      }
    }
    return best;
  }

  /** Call it once the topology has made the move. */
  follow(move: Move): void {
    for (const satellite of new Set([...move.drops, ...move.adds])) this.update(satellite);
  }

  private placeOf(satellite: number, neighbour: number): number {
    let nth = 0;
    while (this.topology.neighbour(satellite, nth) !== neighbour) nth++;
    return satellite * this.topology.terminals + nth;
  }

  private update(satellite: number): void {
    const { topology, courses, angleCosts } = this;
    const first = satellite * topology.terminals;
    const degree = topology.degree(satellite);
    for (let nth = 0; nth < degree; nth++) {
      this.trace(courses[first + nth], satellite, topology.neighbour(satellite, nth));
    }
    for (let nth = 0; nth < degree; nth++) {
      const neighbour = topology.neighbour(satellite, nth);
      angleCosts[first + nth] = this.anglesAt(satellite, courses[first + nth], 1, neighbour);
    }
  }
}
