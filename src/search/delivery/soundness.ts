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

/**
 * A function that says whether a topology, having just dropped these flat pairs, keeps the rules on the whole network
 * as well as it did at the start.
 */
export function soundnessOf(topology: Topology): (drops: number[]) => boolean {
  const { candidates, satellites } = topology;
  const { redundant, setupS } = candidates.rules;
  const countWeakPoints = (): number => (redundant ? weakPoints(satellites, topology.links()).length : 0);
  const maxWeakPoints = countWeakPoints();
  const lasting = new Map<number, boolean>();
  // Links that outlast the state must hold the network together while the next state's are acquired.
  const lasts: LinkTest = (a, b) => {
    if (!lasting.has(linkKey(a, b))) lasting.set(linkKey(a, b), candidates.lasts(a, b));
    return lasting.get(linkKey(a, b)) === true;
  };
  return (drops) => {
    for (let at = 0; at < drops.length; at += 2) {
      const a = drops[at];
      const b = drops[at + 1];
      if (!areJoined(topology, a, b, setupS !== undefined && lasts(a, b) ? lasts : () => true)) return false;
    }
    return drops.length === 0 || countWeakPoints() <= maxWeakPoints;
  };
}
