import { linkKey } from "../../links/link-list.js";
import { weakPoints } from "../../links/weak-points.js";
import type { Topology } from "../topology/topology.js";

type LinkTest = (a: number, b: number) => boolean;

/** Whether links that pass the test join two satellites. It searches from both, so it seldom goes far. */
function areJoined(topology: Topology, a: number, b: number, passes: LinkTest): boolean {
  const sides = [a, b].map((end) => ({ seen: new Set([end]), queue: [end] }));
  for (let at = 0; at < Math.min(sides[0].queue.length, sides[1].queue.length); at++) {
    for (const [side, { seen, queue }] of sides.entries()) {
      for (let nth = 0; nth < topology.degree(queue[at]); nth++) {
        const other = topology.neighbour(queue[at], nth);
        if (seen.has(other) || !passes(queue[at], other)) continue;
        if (sides[1 - side].seen.has(other)) return true;
        seen.add(other);
        queue.push(other);
      }
    }
  }
  return false;
}

/** Tells whether a topology that is being edited keeps the rules on the whole network as well as it did at the start. */
export class Connectivity {
  private readonly maxWeakPoints: number;
  private readonly lasting = new Map<number, boolean>();

  constructor(private readonly topology: Topology) {
    this.maxWeakPoints = this.countWeakPoints();
  }

  /** For a topology that has just dropped these flat pairs. */
  holdsWithout(drops: number[]): boolean {
    const { topology, lasts } = this;
    const hasSetup = topology.candidates.rules.setupS !== undefined;
    for (let at = 0; at < drops.length; at += 2) {
      const a = drops[at];
      const b = drops[at + 1];
      // Links that outlast the state must hold the network together while the next state's are acquired.
      if (!areJoined(topology, a, b, hasSetup && lasts(a, b) ? lasts : () => true)) return false;
    }
    return drops.length === 0 || this.countWeakPoints() <= this.maxWeakPoints;
  }

  private readonly lasts: LinkTest = (a, b) => {
    const lasts = this.lasting.get(linkKey(a, b)) ?? this.topology.candidates.lasts(a, b);
    this.lasting.set(linkKey(a, b), lasts);
    return lasts;
  };

  private countWeakPoints(): number {
    const { candidates, satellites } = this.topology;
    return candidates.rules.redundant ? weakPoints(satellites, this.topology.links()).length : 0;
  }
}
