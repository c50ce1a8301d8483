import type { LinkList } from "../model/rules.js";

/** A single loss that would cut some satellites off. */
export interface WeakPoint {
  /** The satellite lost. Null for the one link of a pair; any other link that splits a network ends at such a satellite. */
  satellite: number | null;
  /** The smaller side of the cut. */
  side(): number[];
}

/** One for each piece that the loss of one satellite would cut from its part (Hopcroft and Tarjan, 1973). */
export function weakPoints(satellites: number, links: LinkList): WeakPoint[] {
  // Each satellite's ends, as a list threaded through `nextEnd`; −1 ends it.
  const firstEnd = new Int32Array(satellites).fill(-1);
  const nextEnd = new Int32Array(links.length);
  for (let at = 0; at < links.length; at++) {
    nextEnd[at] = firstEnd[links[at]];
    firstEnd[links[at]] = at;
  }
  // When each was reached, counted from 1, and the earliest satellite that its subtree links to.
  const reached = new Int32Array(satellites);
  const earliest = new Int32Array(satellites);
  let count = 0;
  const found: WeakPoint[] = [];

  for (let root = 0; root < satellites; root++) {
    if (reached[root] > 0) continue;
    const order = [root];
    const path = [root];
    const start = count;
    reached[root] = earliest[root] = ++count;
    while (path.length > 0) {
      const here = path[path.length - 1];
      const end = firstEnd[here];
      if (end >= 0) {
        firstEnd[here] = nextEnd[end];
        const there = links[end ^ 1];
        if (reached[there] === 0) {
          reached[there] = earliest[there] = ++count;
          order.push(there);
          path.push(there);
        } else earliest[here] = Math.min(earliest[here], reached[there]);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent === undefined) break;
      earliest[parent] = Math.min(earliest[parent], earliest[here]);
      const from = reached[here] - start - 1;
      const to = order.length;
      // The root's first subtree has nothing but the root to be cut from.
      if (earliest[here] < reached[parent] || from === 1) continue;
      found.push({ satellite: parent, side: () => smallerSide(order, from, to, parent) });
    }
    if (order.length === 2) found.push({ satellite: null, side: () => order.slice(1) });
  }
  return found;
}

function smallerSide(part: number[], from: number, to: number, lost: number): number[] {
  if (2 * (to - from) < part.length) return part.slice(from, to);
  return part.filter((satellite, at) => (at < from || at >= to) && satellite !== lost);
}
